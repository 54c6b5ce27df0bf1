package io.fascia.kit.formula;

import io.fascia.kit.app.DailySpan;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A function's name with its arguments, as written. It checks that they fit each other. */
record FunctionCall(Token name, List<Formula> arguments) {
    private static final Duration SHORTEST_PERIOD = Duration.ofSeconds(1);
    private static final Duration LONGEST_PERIOD = Duration.ofDays(31);

    private static final List<String> KNOWN = Stream.of(
                    Stream.of("IF", "GOOD", "DURING"),
                    Stream.of(NumberFunction.values()).map(Enum::name),
                    Stream.of(FormulaInputs.AlarmState.values()).map(Enum::name),
                    Stream.of(MemoryCall.Type.values()).map(Enum::name))
            .flatMap(names -> names)
            .toList();

    Expression toExpression(boolean withMemory) throws InvalidValueException {
        return switch (function()) {
            case "IF" -> choice();
            case "GOOD" -> isGood();
            case "DURING" -> during();
            case "ACTIVE", "UNACKED" -> alarmCount();
            case "AVERAGE", "RATE", "TOTAL", "COUNT", "ONTIME" -> recall(withMemory);
            case "NOW", "BAR" -> throw mistake(function() + " works only in a template, alone between { and }");
            default -> numberFunction();
        };
    }

    private Expression choice() throws InvalidValueException {
        requireCount(2, 3, "IF(condition, if true, if false)");
        Expression ifFalse = arguments.size() == 3 ? argument(2) : new Expression.Constant(name.at(), BigDecimal.ZERO);
        return new Expression.Choice(name.at(), argument(0), argument(1), ifFalse);
    }

    private Expression isGood() throws InvalidValueException {
        if (arguments.size() == 1 && argument(0) instanceof Expression.SignalValue signal) {
            return new Expression.IsGood(signal.at(), signal.name());
        }
        throw mistake("GOOD takes the name of one signal, as in GOOD(pressure)");
    }

    private Expression during() throws InvalidValueException {
        if (arguments.size() == 1 && argument(0) instanceof Expression.Quoted quoted) {
            try {
                return new Expression.During(
                        name.at(), DailySpan.TYPE.parse(quoted.text().strip()));
            } catch (InvalidValueException wrong) {
                throw Token.mistake(quoted.at(), String.valueOf(wrong.getMessage()));
            }
        }
        throw mistake("write DURING(\"22:00-06:00\"), with the quotes");
    }

    private Expression alarmCount() throws InvalidValueException {
        var state = FormulaInputs.AlarmState.valueOf(function());
        if (arguments.isEmpty()) {
            return new Expression.AlarmCount(name.at(), state, Optional.empty());
        }
        if (arguments.size() == 1 && argument(0) instanceof Expression.SignalValue alarm) {
            return new Expression.AlarmCount(alarm.at(), state, Optional.of(alarm.name()));
        }
        if (arguments.size() == 1 && argument(0) instanceof Expression.Quoted alarm) {
            return new Expression.AlarmCount(alarm.at(), state, Optional.of(alarm.text()));
        }
        throw mistake(function() + " takes the name of one alarm, or nothing to count all alarms");
    }

    private Expression recall(boolean withMemory) throws InvalidValueException {
        if (!withMemory) {
            throw mistake(function()
                    + " has a memory, and works only in a formula list; give it a name there, and use that name here");
        }
        var type = MemoryCall.Type.valueOf(function());
        MemoryCall call =
                switch (type) {
                    case AVERAGE, RATE -> {
                        requireCount(2, 2, function() + "(x, 30s)");
                        yield new MemoryCall(type, arguments.get(0), period(), Optional.empty());
                    }
                    case TOTAL -> {
                        requireCount(2, 3, "TOTAL(x, 1h) or TOTAL(x, 1h, reset)");
                        yield new MemoryCall(
                                type,
                                arguments.get(0),
                                period(),
                                arguments.stream().skip(2).findFirst());
                    }
                    case COUNT, ONTIME -> {
                        requireCount(1, 2, function() + "(condition) or " + function() + "(condition, reset)");
                        yield new MemoryCall(
                                type,
                                arguments.get(0),
                                Duration.ZERO,
                                arguments.stream().skip(1).findFirst());
                    }
                };
        return new Expression.Recall(name.at(), call);
    }

    private Duration period() throws InvalidValueException {
        if (argument(1) instanceof Expression.Period period
                && period.length().compareTo(SHORTEST_PERIOD) >= 0
                && period.length().compareTo(LONGEST_PERIOD) <= 0) {
            return period.length();
        }
        throw Token.mistake(
                argument(1).at(),
                function() + " needs a time from " + Durations.format(SHORTEST_PERIOD) + " to "
                        + Durations.format(LONGEST_PERIOD) + " here, with its unit, such as 30s");
    }

    private Expression numberFunction() throws InvalidValueException {
        if (!KNOWN.contains(function())) {
            throw mistake(Wording.quote(name.text()) + " is not a function; " + remedyForUnknown());
        }
        var function = NumberFunction.valueOf(function());
        if (!function.takes(arguments.size())) {
            throw wrongCount(function.usage());
        }
        return new Expression.Call(
                name.at(), function, arguments.stream().map(Formula::root).toList());
    }

    private String remedyForUnknown() {
        return function().contains("-")
                ? Tokenizer.MINUS_ADVICE
                : Wording.nearest(function(), KNOWN)
                        .map(near -> "did you mean " + near + "?")
                        .orElse("use one of " + String.join(", ", KNOWN));
    }

    private void requireCount(int fewest, int most, String usage) throws InvalidValueException {
        if (arguments.size() < fewest || arguments.size() > most) {
            throw wrongCount(usage);
        }
    }

    private InvalidValueException wrongCount(String usage) {
        return mistake(function() + " cannot have " + arguments.size()
                + (arguments.size() == 1 ? " argument" : " arguments") + "; write " + usage);
    }

    private String function() {
        return name.text().toUpperCase(Locale.ROOT);
    }

    private Expression argument(int index) {
        return arguments.get(index).root();
    }

    private InvalidValueException mistake(String message) {
        return Token.mistake(name.at(), message);
    }
}
