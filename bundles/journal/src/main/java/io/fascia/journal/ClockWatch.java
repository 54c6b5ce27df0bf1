package io.fascia.journal;

import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/** Notices that the system's time was set, by comparing it with the steady clock. */
final class ClockWatch {
    private final Time time;
    private ClockReading last;

    ClockWatch(Time time) {
        this.time = time;
        this.last = ClockReading.of(time);
    }

    /** The step since the last look. It has the later of its two times, so that it sorts after all events before it. */
    Optional<JournalBacklog.Recorded> look() {
        ClockReading reading = ClockReading.of(time);
        Duration step = reading.stepSince(last);
        last = reading;
        if (step.isZero()) {
            return Optional.empty();
        }
        Instant now = reading.calendar();
        Instant expected = now.minus(step).truncatedTo(ChronoUnit.MILLIS);
        String size = Durations.format(step.abs().plusMillis(500).truncatedTo(ChronoUnit.SECONDS));
        JournalEntry entry = JournalEntry.of(JournalEntry.CLOCK_SET, JournalEntry.RUNTIME)
                .because("the time was set " + (step.isNegative() ? "back" : "forward") + " by " + size)
                .with("old", expected.toString())
                .with("new", now.truncatedTo(ChronoUnit.MILLIS).toString());
        return Optional.of(new JournalBacklog.Recorded(step.isNegative() ? expected : now, entry));
    }
}
