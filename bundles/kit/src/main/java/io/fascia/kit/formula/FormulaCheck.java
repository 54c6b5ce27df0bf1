package io.fascia.kit.formula;

import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Checks a formula against what the other files declare of their signals and alarms. */
final class FormulaCheck {
    private final Place place;
    private final CrossCheck panel;

    FormulaCheck(Place place, CrossCheck panel) {
        this.place = place;
        this.panel = panel;
    }

    void check(Expression root, boolean needsNumber) {
        if (needsNumber) {
            requireNumber(root);
        }
        for (Expression part : root.parts()) {
            OperandRules.numberOperands(part).forEach(this::requireNumber);
            if (part instanceof Expression.Operation operation
                    && operation.operator().takesText()) {
                checkComparison(operation.left(), operation.right());
                checkComparison(operation.right(), operation.left());
            } else if (part instanceof Expression.SignalValue signal && signal.at() != Expression.NOWHERE) {
                checkForSubtraction(signal);
            } else if (part instanceof Expression.AlarmCount count) {
                checkAlarm(count);
            } else if (part instanceof Expression.Call call && call.function() == NumberFunction.TABLE) {
                checkOrder(call.children());
            }
        }
    }

    private void requireNumber(Expression operand) {
        if (operand.givesText(this::holdsText)) {
            String subject = operand instanceof Expression.SignalValue signal
                    ? Wording.quote(signal.name()) + " holds a text"
                    : "this gives a text";
            error(operand, subject + ", and a number is needed here; compare it with a text, as in order = \"A12\"");
        }
    }

    /** A comparison of a text with what is never that text would be false for ever, with no sign of it. */
    private void checkComparison(Expression text, Expression other) {
        if (!text.givesText(this::holdsText) || other.givesText(this::holdsText)) {
            return;
        }
        if (!(other instanceof Expression.SignalValue signal)) {
            error(other, "this number is compared with a text, and is never equal to it");
            return;
        }
        description(signal.name()).ifPresent(description -> {
            if (description.states().isEmpty()) {
                error(
                        text,
                        Wording.quote(signal.name())
                                + " is a number with no states; compare it with a number, or give it states");
            } else if (text instanceof Expression.Quoted quoted
                    && description.stateNumber(quoted.text()).isEmpty()) {
                error(
                        text,
                        Wording.quote(quoted.text()) + " is not a state of " + Wording.quote(signal.name()) + "; "
                                + Wording.remedy(
                                        quoted.text(), description.states().values()));
            }
        });
    }

    private void checkForSubtraction(Expression.SignalValue signal) {
        String name = signal.name();
        if (description(name).isPresent()) {
            return;
        }
        for (int minus = name.indexOf('-'); minus > 0; minus = name.indexOf('-', minus + 1)) {
            String left = name.substring(0, minus);
            String right = name.substring(minus + 1);
            if (description(left).isPresent() && (description(right).isPresent() || right.matches("[0-9.]+"))) {
                error(
                        signal,
                        "no signal is called " + Wording.quote(name) + "; " + Tokenizer.MINUS_ADVICE + ": " + left
                                + " - " + right);
                return;
            }
        }
    }

    private void checkAlarm(Expression.AlarmCount count) {
        if (!AlarmNames.areAllDeclared(panel)) {
            return;
        }
        List<AlarmNames> lists = panel.all(AlarmNames.KEY, AlarmNames.class);
        if (lists.isEmpty()) {
            error(count, count.state() + " needs a monitor; add a file such as fascia.monitor-panel.cfg");
            return;
        }
        count.alarm()
                .filter(alarm -> !AlarmNames.isBuiltIn(alarm)
                        && lists.stream().noneMatch(list -> list.names().contains(alarm)))
                .ifPresent(alarm -> error(
                        count,
                        Monitors.describeMissing(
                                alarm,
                                lists.stream()
                                        .flatMap(list -> list.names().stream())
                                        .toList())));
    }

    private void checkOrder(List<Expression> arguments) {
        for (int at = 3; at < arguments.size(); at += 2) {
            Optional<BigDecimal> before = constant(arguments.get(at - 2));
            Optional<BigDecimal> x = constant(arguments.get(at));
            if (before.isPresent() && x.isPresent() && x.get().compareTo(before.get()) <= 0) {
                error(arguments.get(at), "the points of TABLE must have rising x values; put them in order");
            }
        }
    }

    private static Optional<BigDecimal> constant(Expression part) {
        if (part instanceof Expression.Negation negation) {
            return constant(negation.operand()).map(BigDecimal::negate);
        }
        return part instanceof Expression.Constant constant ? Optional.of(constant.value()) : Optional.empty();
    }

    private boolean holdsText(String signal) {
        return description(signal).filter(SignalDescription::holdsText).isPresent();
    }

    private Optional<SignalDescription> description(String signal) {
        return panel.find(signal, SignalDescription.class);
    }

    private void error(Expression part, String message) {
        panel.error(new Problem(part.placeIn(place), message));
    }
}
