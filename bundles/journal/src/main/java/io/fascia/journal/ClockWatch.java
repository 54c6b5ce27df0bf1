package io.fascia.journal;

import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Notices that the system's time was set, by comparing it with the steady clock. */
final class ClockWatch {
    private static final Duration SMALLEST_STEP = Duration.ofSeconds(2);

    private final Time time;
    private Instant calendar;
    private long nanos;

    ClockWatch(Time time) {
        this.time = time;
        this.calendar = time.now();
        this.nanos = time.nanos();
    }

    /** The step since the last look. It has the later of its two times, so that it sorts after all events before it. */
    Optional<JournalBacklog.Recorded> look() {
        long before = time.nanos();
        Instant now = time.now();
        if (time.nanos() - before > SMALLEST_STEP.toNanos() / 2) {
            // The process was paused between the two clocks.
            return Optional.empty();
        }
        Instant expected = calendar.plusNanos(before - nanos).truncatedTo(ChronoUnit.MILLIS);
        calendar = now;
        nanos = before;
        Duration step = Duration.between(expected, now);
        if (step.abs().compareTo(SMALLEST_STEP) < 0) {
            return Optional.empty();
        }
        String size = Durations.format(step.abs().plusMillis(500).truncatedTo(ChronoUnit.SECONDS));
        JournalEntry entry = JournalEntry.of(JournalEntry.CLOCK_SET, JournalEntry.RUNTIME)
                .because("the time was set " + (step.isNegative() ? "back" : "forward") + " by " + size)
                .with("old", expected.toString())
                .with("new", now.truncatedTo(ChronoUnit.MILLIS).toString());
        return Optional.of(new JournalBacklog.Recorded(step.isNegative() ? expected : now, entry));
    }
}
