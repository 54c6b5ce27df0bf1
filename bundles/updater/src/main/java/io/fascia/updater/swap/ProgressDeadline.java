package io.fascia.updater.swap;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * A time-out that begins again with each step forward, so that slow work is not taken for a hang. A step counts only
 * the first time, since work that goes round in a circle is not getting anywhere. For any thread.
 */
final class ProgressDeadline {
    /** Ends work that finds new steps for ever. */
    static final Duration LONGEST = Duration.ofMinutes(1);

    private final Duration patience;
    private final LongSupplier nanos;
    private final long began;

    /** Only hash codes: the largest panel takes tens of thousands of steps, and to miss one does no harm. */
    private final Set<Integer> seen = new HashSet<>();

    private long lastStep;

    ProgressDeadline(Duration patience, LongSupplier nanos) {
        this.patience = patience;
        this.nanos = nanos;
        this.began = nanos.getAsLong();
        this.lastStep = began;
    }

    synchronized void reached(String step) {
        if (seen.add(step.hashCode())) {
            lastStep = nanos.getAsLong();
        }
    }

    synchronized boolean hasStalled() {
        return nanos.getAsLong() - lastStep >= patience.toNanos();
    }

    boolean isOver() {
        return hasStalled() || nanos.getAsLong() - began >= LONGEST.toNanos();
    }
}
