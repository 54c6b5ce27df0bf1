package io.fascia.kit.time;

import java.time.Duration;
import java.time.Instant;

/**
 * Both clocks at one moment. Two readings show whether the calendar was set between them, as it is some time after the
 * boot of a controller that has no real-time clock.
 */
public record ClockReading(Instant calendar, long nanos) {
    private static final Duration SMALLEST_STEP = Duration.ofSeconds(2);

    public static ClockReading of(Time time) {
        while (true) {
            var reading = new ClockReading(time.now(), time.nanos());
            // A pause of the process between the two clocks would pass for a step.
            if (Duration.between(reading.calendar, time.now()).abs().compareTo(SMALLEST_STEP.dividedBy(2)) < 0) {
                return reading;
            }
        }
    }

    /** By the steady clock. */
    public Duration since(ClockReading earlier) {
        return Duration.ofNanos(nanos - earlier.nanos);
    }

    /** How far the calendar was set forward in between; negative if back, and zero for less than two seconds. */
    public Duration stepSince(ClockReading earlier) {
        Duration step = Duration.between(earlier.calendar, calendar).minus(since(earlier));
        return step.abs().compareTo(SMALLEST_STEP) < 0 ? Duration.ZERO : step;
    }
}
