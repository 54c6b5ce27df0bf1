package io.fascia.input.writes;

import java.time.Duration;
import java.util.OptionalLong;

/** Lets a burst through at once, and after that one event in each interval. Times are on the steady clock. */
public final class RateLimit {
    private final long intervalNanos;
    private final long burstNanos;
    private OptionalLong emptyAt = OptionalLong.empty();

    public RateLimit(int burst, Duration interval) {
        this.intervalNanos = interval.toNanos();
        this.burstNanos = burst * intervalNanos;
    }

    /** Counts the event if it is allowed. */
    public synchronized boolean allows(long now) {
        long owed = Math.max(0, emptyAt.orElse(now) - now) + intervalNanos;
        if (owed > burstNanos) {
            return false;
        }
        emptyAt = OptionalLong.of(now + owed);
        return true;
    }
}
