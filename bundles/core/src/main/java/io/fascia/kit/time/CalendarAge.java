package io.fascia.kit.time;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The age of something that has only its time stamp to show for it. The age is taken from the calendar once, and then
 * grows with the steady clock. It is taken again when the calendar is set, but never shrinks.
 *
 * @param age as of {@code judged}; empty if the stamp was in the future, where it proves nothing
 */
public record CalendarAge(Instant stamp, ClockReading judged, Optional<Duration> age) {
    /** File systems round their times, and senders' clocks are a little ahead. */
    private static final Duration TOLERANCE = Duration.ofSeconds(2);

    public static CalendarAge of(Instant stamp, ClockReading now) {
        Duration claimed = Duration.between(stamp, now.calendar());
        return new CalendarAge(
                stamp,
                now,
                claimed.plus(TOLERANCE).isNegative()
                        ? Optional.empty()
                        : Optional.of(claimed.isNegative() ? Duration.ZERO : claimed));
    }

    /** The same thing at a later time. */
    public CalendarAge at(ClockReading now) {
        Optional<Duration> grown = age.map(then -> then.plus(now.since(judged)));
        if (now.stepSince(judged).isZero()) {
            return new CalendarAge(stamp, now, grown);
        }
        Optional<Duration> anew = of(stamp, now).age();
        boolean older = anew.isPresent() && (grown.isEmpty() || anew.get().compareTo(grown.get()) > 0);
        return new CalendarAge(stamp, now, older ? anew : grown);
    }
}
