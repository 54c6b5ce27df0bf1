package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.DeadInput;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Works a formula out once. */
final class Evaluator {

    private final FormulaInputs inputs;

    Evaluator(FormulaInputs inputs) {
        this.inputs = inputs;
    }

    /**
     * A number, a text, or a number with its state's text.
     *
     * @param origin how a message speaks of it
     */
    private record Value(Optional<BigDecimal> number, Optional<String> text, String unit, String origin) {
        static Value of(BigDecimal number) {
            return new Value(Optional.of(number), Optional.empty(), "", "");
        }

        BigDecimal asNumber() throws NotGoodException {
            return number.orElseThrow(
                    () -> new NotGoodException(Wording.quote(origin) + " is a text, and a number is needed"));
        }
    }

    Observation result(Expression root, boolean needsNumber) {
        Instant now = inputs.now().toInstant();
        try {
            Value value = value(root);
            OptionalDouble number = needsNumber || value.number.isPresent()
                    ? OptionalDouble.of(value.asNumber().doubleValue())
                    : OptionalDouble.empty();
            return new Observation(number, value.text, value.unit, now, Quality.GOOD, "");
        } catch (NotGoodException failure) {
            return new Observation(
                    OptionalDouble.empty(),
                    Optional.empty(),
                    "",
                    now,
                    failure.quality(),
                    String.valueOf(failure.getMessage()));
        }
    }

    private Value value(Expression part) throws NotGoodException {
        if (part instanceof Expression.SignalValue signal) {
            return signal(signal.name());
        }
        if (part instanceof Expression.Quoted quoted) {
            return new Value(Optional.empty(), Optional.of(quoted.text()), "", quoted.text());
        }
        if (part instanceof Expression.Choice choice) {
            return value(number(choice.condition()).signum() != 0 ? choice.ifTrue() : choice.ifFalse());
        }
        return Value.of(Decimals.bounded(compute(part)));
    }

    private BigDecimal number(Expression part) throws NotGoodException {
        return value(part).asNumber();
    }

    private BigDecimal compute(Expression part) throws NotGoodException {
        if (part instanceof Expression.Operation operation) {
            return operate(operation.operator(), value(operation.left()), value(operation.right()));
        }
        if (part instanceof Expression.Negation negation) {
            return number(negation.operand()).negate();
        }
        if (part instanceof Expression.Call call) {
            List<BigDecimal> arguments = new ArrayList<>();
            for (Expression argument : call.children()) {
                arguments.add(number(argument));
            }
            return call.function().apply(arguments);
        }
        if (part instanceof Expression.IsGood signal) {
            return Decimals.of(inputs.observe(signal.name()).isGood());
        }
        if (part instanceof Expression.During during) {
            return Decimals.of(during.span().contains(timeOfDay()));
        }
        if (part instanceof Expression.AlarmCount count) {
            return goodNumber(inputs.countAlarms(count.state(), count.alarm()));
        }
        if (part instanceof Expression.Recall recall) {
            return goodNumber(inputs.recall(recall.call()));
        }
        return ((Expression.Constant) part).value();
    }

    private static BigDecimal operate(Infix operator, Value left, Value right) throws NotGoodException {
        if (operator.takesText() && (left.number.isEmpty() || right.number.isEmpty())) {
            boolean equal = left.text.isPresent()
                    && right.text.filter(left.text.get()::equalsIgnoreCase).isPresent();
            return Decimals.of(equal == (operator == Infix.EQUAL));
        }
        return operator.apply(left.asNumber(), right.asNumber());
    }

    private Value signal(String name) throws NotGoodException {
        Observation seen = inputs.observe(name);
        if (!seen.isGood()) {
            throw new NotGoodException(seen.quality(), DeadInput.describe(name, seen));
        }
        Optional<BigDecimal> number = seen.value().isPresent()
                ? Optional.of(BigDecimal.valueOf(seen.value().getAsDouble()))
                : Optional.empty();
        return new Value(number, seen.text(), seen.unit(), name);
    }

    private LocalTime timeOfDay() throws NotGoodException {
        ZonedDateTime now = inputs.now();
        Optional<String> problem = CalendarTypes.problemWith(now.toInstant());
        if (problem.isPresent()) {
            throw new NotGoodException(problem.get());
        }
        return now.toLocalTime();
    }

    private static BigDecimal goodNumber(Observation seen) throws NotGoodException {
        if (!seen.isGood()) {
            throw new NotGoodException(seen.quality(), seen.reason());
        }
        return BigDecimal.valueOf(seen.value().orElseThrow());
    }
}
