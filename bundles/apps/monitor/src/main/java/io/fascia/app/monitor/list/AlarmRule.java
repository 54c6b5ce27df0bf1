package io.fascia.app.monitor.list;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.settings.Place;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;

/**
 * An alarm on a signal.
 *
 * @param place where the list names the signal
 */
public record AlarmRule(
        AlarmDefinition definition, String signal, AlarmCondition condition, Duration delay, Place place) {
    /** Hides the noise in a converted value's last digits. */
    private static final MathContext SHOWN_DIGITS = MathContext.DECIMAL32;

    public String name() {
        return definition.name();
    }

    /**
     * Judges a reading.
     *
     * @param grace the least time for which a lack of good readings is put up with
     */
    public ConditionResult judge(Reading reading, boolean active, Duration grace) {
        if (reading.quality() == Quality.GOOD) {
            return condition.holdsFor(reading.value().orElseThrow(), active)
                    ? ConditionResult.abnormal(delay, () -> describe(reading))
                    : ConditionResult.normal(() -> describe(reading));
        }
        return condition.when() == AlarmCondition.When.BAD
                ? ConditionResult.abnormal(delay.compareTo(grace) < 0 ? grace : delay, reading::reason)
                : ConditionResult.UNKNOWN;
    }

    private static String describe(Reading reading) {
        double value = reading.value().orElseThrow();
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal shown = value == Math.rint(value) ? exact : exact.round(SHOWN_DIGITS);
        return (shown.stripTrailingZeros().toPlainString() + " " + reading.unit()).strip();
    }
}
