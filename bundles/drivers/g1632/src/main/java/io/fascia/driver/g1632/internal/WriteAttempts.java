package io.fascia.driver.g1632.internal;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Optional;

/** Limits how often a write that fails is repeated, since the outputs float each time. */
final class WriteAttempts {
    private static final int MOST_IN_A_ROW = 3;
    private static final Duration PAUSE = Duration.ofMinutes(5);

    private final Time time;
    private int failures;
    private long failedAt;
    private String reason = "";

    WriteAttempts(Time time) {
        this.time = time;
    }

    void failed(String why) {
        failures++;
        failedAt = time.nanos();
        reason = why;
    }

    /** After a success, a command or an edit. */
    void reset() {
        failures = 0;
    }

    /** Why no write may be tried now; empty if one may. */
    Optional<String> objection() {
        return failures >= MOST_IN_A_ROW && time.nanos() - failedAt < PAUSE.toNanos()
                ? Optional.of(
                        reason + "; it is tried again every " + Durations.format(PAUSE) + ", and at each gamma apply")
                : Optional.empty();
    }
}
