package io.fascia.kit.formula;

import io.fascia.kit.app.DailySpan;
import io.fascia.kit.settings.Place;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One part of a formula, with the parts below it. */
sealed interface Expression {
    /** The place of a part that the user did not write as a formula. */
    int NOWHERE = -1;

    /** Where it is written, counted from 0. */
    int at();

    default List<Expression> children() {
        return List.of();
    }

    default boolean givesText(Predicate<String> isTextSignal) {
        return false;
    }

    /** This part and all below it, each after its children. */
    default List<Expression> parts() {
        List<Expression> parts = new ArrayList<>();
        collect(this, parts);
        return parts;
    }

    default Place placeIn(Place formula) {
        return at() == NOWHERE
                ? formula
                : new Place(formula.file(), formula.line(), formula.key() + ": " + Token.place(at()));
    }

    private static void collect(Expression part, List<Expression> parts) {
        for (Expression child : part.children()) {
            collect(child, parts);
        }
        parts.add(part);
    }

    /** A part that names a signal. */
    sealed interface SignalUse extends Expression {
        String name();
    }

    record Constant(int at, BigDecimal value) implements Expression {}

    /** Only an argument of a function with a memory. */
    record Period(int at, Duration length) implements Expression {}

    record Quoted(int at, String text) implements Expression {
        @Override
        public boolean givesText(Predicate<String> isTextSignal) {
            return true;
        }
    }

    record SignalValue(int at, String name) implements SignalUse {
        @Override
        public boolean givesText(Predicate<String> isTextSignal) {
            return isTextSignal.test(name);
        }
    }

    record IsGood(int at, String name) implements SignalUse {}

    record AlarmCount(int at, FormulaInputs.AlarmState state, Optional<String> alarm) implements Expression {}

    record During(int at, DailySpan span) implements Expression {}

    record Negation(int at, Expression operand) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(operand);
        }
    }

    record Operation(int at, Infix operator, Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(left, right);
        }
    }

    record Choice(int at, Expression condition, Expression ifTrue, Expression ifFalse) implements Expression {
        @Override
        public List<Expression> children() {
            return List.of(condition, ifTrue, ifFalse);
        }

        @Override
        public boolean givesText(Predicate<String> isTextSignal) {
            return ifTrue.givesText(isTextSignal) || ifFalse.givesText(isTextSignal);
        }
    }

    record Call(int at, NumberFunction function, List<Expression> children) implements Expression {}

    record Recall(int at, MemoryCall call) implements Expression {
        @Override
        public List<Expression> children() {
            return Stream.concat(Stream.of(call.input()), call.reset().stream())
                    .map(Formula::root)
                    .toList();
        }
    }
}
