package io.fascia.kit.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns the edges of a bouncing contact into its changes. A level counts once it has lasted for the debounce time, and a
 * whole pulse counts even if nobody looked while it lasted. Times are on the steady clock. For any thread.
 */
public final class Debouncer {
    /** Even, so that dropping changes in pairs keeps the level right. */
    private static final int MOST_CHANGES = 1000;

    private final long debounceNanos;
    private boolean level;
    private long levelSince;
    private boolean settled;
    private int changes;

    /** The level at the start is no change. */
    public Debouncer(Duration debounce, boolean level) {
        this.debounceNanos = debounce.toNanos();
        this.level = level;
        this.settled = level;
    }

    /** Takes an edge. */
    public synchronized void moved(boolean next, long nanos) {
        settle(nanos);
        level = next;
        levelSince = nanos;
    }

    /** Takes a level that was read. It is an edge only if it differs from the last. */
    public synchronized void sampled(boolean found, long nanos) {
        if (found != level) {
            moved(found, nanos);
        }
    }

    /** The levels that it has settled at since the last call, in order. */
    public synchronized List<Boolean> takeChanges(long nanos) {
        settle(nanos);
        List<Boolean> levels = new ArrayList<>();
        for (; changes > 0; changes--) {
            levels.add(settled == (changes % 2 == 1));
        }
        return levels;
    }

    /** How soon the present level will count; empty if it does already. */
    public synchronized Optional<Duration> untilSettled(long nanos) {
        return level == settled
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, levelSince + debounceNanos - nanos)));
    }

    private void settle(long nanos) {
        if (level != settled && nanos - levelSince >= debounceNanos) {
            settled = level;
            changes += changes < MOST_CHANGES ? 1 : -1;
        }
    }
}
