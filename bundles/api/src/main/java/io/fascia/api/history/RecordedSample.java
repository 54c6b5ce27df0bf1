package io.fascia.api.history;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import java.time.Instant;
import java.util.Optional;

/**
 * A signal in one interval, or at one change of a state or a text.
 *
 * @param time the end of the interval, or the moment of the change
 * @param values empty if no good number was seen
 * @param quality the worst that was seen. A line must not be drawn through a sample that is not good
 * @param text of a signal that holds only text
 */
public record RecordedSample(Instant time, Optional<Numbers> values, Quality quality, Optional<String> text) {
    /** The last, the lowest and the highest good value. */
    public record Numbers(double last, double min, double max) {
        Numbers then(Numbers later) {
            return new Numbers(later.last, Math.min(min, later.min), Math.max(max, later.max));
        }
    }

    public static RecordedSample of(Observation seen, Instant time) {
        if (seen.value().isEmpty()) {
            return new RecordedSample(time, Optional.empty(), seen.quality(), seen.text());
        }
        double value = seen.value().getAsDouble();
        return new RecordedSample(
                time, Optional.of(new Numbers(value, value, value)), seen.quality(), Optional.empty());
    }

    /** Marks a time in which nothing was recorded. */
    public static RecordedSample gap(Instant time) {
        return new RecordedSample(time, Optional.empty(), Quality.STALE, Optional.empty());
    }

    /** One sample for this one and a later one. It loses no peak and no dead spell. */
    public RecordedSample then(RecordedSample later) {
        return new RecordedSample(
                later.time,
                values.map(own -> later.values.map(own::then).orElse(own)).or(later::values),
                quality.compareTo(later.quality) >= 0 ? quality : later.quality,
                later.text.or(this::text));
    }

    public RecordedSample at(Instant other) {
        return new RecordedSample(other, values, quality, text);
    }
}
