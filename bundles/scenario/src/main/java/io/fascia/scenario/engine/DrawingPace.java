package io.fascia.scenario.engine;

import io.fascia.api.Subscription;
import io.fascia.kit.offline.SteppedClock;
import io.fascia.kit.time.Scheduler;
import java.time.Duration;

/**
 * The scheduler of the drivers, and of the applications that only draw. Nobody looks at the chips in the middle of a
 * long wait, and hours of flashing and scrolling are slow to play. So there these are stepped only once a minute.
 */
final class DrawingPace implements Scheduler {
    /** At each end of a wait. It covers a refresh, which finds a missing chip, and the alarm that follows. */
    private static final long EXACT_NANOS = Duration.ofSeconds(30).toNanos();

    private static final long MINUTE_NANOS = Duration.ofMinutes(1).toNanos();

    private final SteppedClock clock;
    private long unwatchedFrom;
    private long unwatchedUntil;

    DrawingPace(SteppedClock clock) {
        this.clock = clock;
    }

    /** Says that nobody will look for this long. */
    void unwatchedFor(Duration wait) {
        unwatchedFrom = clock.nanos() + EXACT_NANOS;
        unwatchedUntil = clock.nanos() + wait.toNanos() - EXACT_NANOS;
    }

    @Override
    public Subscription after(Duration delay, Runnable task) {
        long due = clock.nanos() + delay.toNanos();
        if (due > unwatchedFrom && due < unwatchedUntil) {
            due = Math.min(unwatchedUntil, due + Math.floorMod(unwatchedFrom - due, MINUTE_NANOS));
        }
        return clock.after(Duration.ofNanos(due - clock.nanos()), task);
    }
}
