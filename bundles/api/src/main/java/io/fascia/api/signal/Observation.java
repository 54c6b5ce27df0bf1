package io.fascia.api.signal;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A signal at one moment, with its text. A good one has a number, a text, or a number with its state's text. One that
 * is not good has neither, so a dead value cannot be shown by mistake.
 *
 * @param time when the value was taken, or when it was found bad
 * @param reason why it is not good; empty if it is
 */
public record Observation(
        OptionalDouble value, Optional<String> text, String unit, Instant time, Quality quality, String reason) {

    public Observation {
        if ((value.isPresent() || text.isPresent()) != (quality == Quality.GOOD) || !Double.isFinite(value.orElse(0))) {
            throw new IllegalArgumentException("a " + quality + " observation cannot hold " + value + " and " + text);
        }
    }

    /** The reading, with the text of its state if it has one. */
    public static Observation of(Reading reading, SignalDescription description) {
        OptionalDouble value = reading.value();
        Optional<String> text = value.isPresent() ? description.stateText(value.getAsDouble()) : Optional.empty();
        return new Observation(value, text, reading.unit(), reading.time(), reading.quality(), reading.reason());
    }

    public static Observation ofText(String text, Instant time) {
        return new Observation(OptionalDouble.empty(), Optional.of(text), "", time, Quality.GOOD, "");
    }

    public boolean isGood() {
        return quality == Quality.GOOD;
    }

    /** For those who need a number, a pure text is bad. */
    public Reading asReading() {
        return isGood() && value.isEmpty()
                ? Reading.bad(unit, time, "holds a text, not a number")
                : new Reading(value, unit, time, quality, reason);
    }
}
