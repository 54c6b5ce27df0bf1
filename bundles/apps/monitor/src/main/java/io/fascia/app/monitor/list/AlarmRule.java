package io.fascia.app.monitor.list;

import io.fascia.api.display.LampColour;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A row of the alarm list.
 *
 * @param offDelay how long the condition must be false before the alarm clears
 * @param suppress while this is true, the alarm is not raised
 */
public record AlarmRule(
        AlarmDefinition definition,
        String signal,
        AlarmCondition condition,
        Duration delay,
        Duration offDelay,
        Optional<Formula> suppress,
        Optional<LampColour> colour,
        Places places) {
    /** Hides the noise in a converted value's last digits. */
    private static final MathContext SHOWN_DIGITS = MathContext.DECIMAL32;

    /** Where the list has the cells that name something in another file. */
    public record Places(Place signal, Place limit, Place suppress, Place lamp) {}

    public String name() {
        return definition.name();
    }

    /** The signals without which it cannot be judged. */
    public Stream<String> essentialSignals() {
        return Stream.concat(Stream.of(signal), condition.limitSignal().stream());
    }

    /** All signals on which it depends. */
    public Stream<String> signals() {
        return Stream.concat(essentialSignals(), suppress.stream().flatMap(formula -> formula.signals().stream()))
                .distinct();
    }

    public List<Need> needs() {
        List<Need> needs = new ArrayList<>(List.of(new Need(Signal.class, signal, places.signal)));
        condition.limitSignal().ifPresent(name -> needs.add(new Need(Signal.class, name, places.limit)));
        suppress.ifPresent(formula -> needs.addAll(formula.needs(places.suppress)));
        return needs;
    }

    /** Finds a text where it needs a number, and mistakes in its formula. */
    public void crossCheck(CrossCheck panel) {
        if (condition.when() != AlarmCondition.When.BAD) {
            Formula.ofSignal(signal).crossCheckNumber(places.signal, panel);
        }
        condition.limitSignal().ifPresent(name -> Formula.ofSignal(name).crossCheckNumber(places.limit, panel));
        suppress.ifPresent(formula -> formula.crossCheckNumber(places.suppress, panel));
    }

    /**
     * Judges the signals as they are now, with no regard to suppression.
     *
     * @param grace the least time for which a lack of good readings is put up with
     */
    public ConditionResult judge(Function<String, Observation> signals, boolean active, Duration grace) {
        Observation seen = signals.apply(signal);
        if (condition.when() == AlarmCondition.When.BAD) {
            return seen.isGood()
                    ? ConditionResult.normal(offDelay, () -> describe(seen))
                    : ConditionResult.abnormal(delay.compareTo(grace) < 0 ? grace : delay, seen::reason);
        }
        OptionalDouble limit = condition
                .limitSignal()
                .map(name -> signals.apply(name).value())
                .orElse(OptionalDouble.of(condition.limit()));
        if (seen.value().isEmpty() || limit.isEmpty()) {
            return ConditionResult.UNKNOWN;
        }
        Supplier<String> detail = () ->
                describe(seen) + (condition.limitSignal().isPresent() ? ", limit " + format(limit.getAsDouble()) : "");
        return condition.holdsFor(seen.value().getAsDouble(), limit.getAsDouble(), active)
                ? ConditionResult.abnormal(delay, detail)
                : ConditionResult.normal(offDelay, detail);
    }

    /** A good observation, as the journal gives it. */
    public static String describe(Observation seen) {
        return seen.text().orElseGet(() -> (format(seen.value().orElseThrow()) + " " + seen.unit()).strip());
    }

    private static String format(double value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = value == Math.rint(value) ? exact : exact.round(SHOWN_DIGITS);
        return shown.stripTrailingZeros().toPlainString();
    }
}
