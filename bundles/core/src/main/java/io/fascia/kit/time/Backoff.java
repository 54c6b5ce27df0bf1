package io.fascia.kit.time;

import io.fascia.kit.settings.Durations;
import java.time.Duration;

/** The waits between tries of something that fails: each is twice the last, up to a limit. Not thread-safe. */
public final class Backoff {
    private final Duration first;
    private final Duration longest;
    private Duration next;

    public Backoff(Duration first, Duration longest) {
        this.first = Durations.shorter(first, longest);
        this.longest = longest;
        this.next = this.first;
    }

    /** How long to wait after a failure. */
    public Duration nextDelay() {
        Duration delay = next;
        next = Durations.shorter(next.multipliedBy(2), longest);
        return delay;
    }

    /** Call after a success. */
    public void reset() {
        next = first;
    }
}
