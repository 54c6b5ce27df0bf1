package io.fascia.kit.signal;

import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Collection;
import java.util.OptionalLong;

/**
 * Makes growing stale an event, with one timer for all signals of a source. A value that is renewed in time costs one
 * comparison, and the signals are looked through about once in a lifetime.
 */
final class ExpiryTimer {
    /** Keeps thousands of signals that expire one after the other from each causing a look through all. */
    private static final long SHORTEST_INTERVAL = Duration.ofMillis(20).toNanos();

    private final Collection<LiveSignal> signals;
    private final Scheduler scheduler;
    private final Time time;
    private volatile OptionalLong dueAt = OptionalLong.empty();
    private Subscription timer = () -> {};
    private boolean closed;

    /** The collection is a live view, safe to read from any thread. */
    ExpiryTimer(Collection<LiveSignal> signals, Scheduler scheduler, Time time) {
        this.signals = signals;
        this.scheduler = scheduler;
        this.time = time;
    }

    /** Sees to it that the signals are looked at no later than this time of the steady clock. */
    void lookBy(long deadline) {
        if (isLaterThan(deadline)) {
            schedule(deadline);
        }
    }

    synchronized void close() {
        closed = true;
        timer.close();
    }

    private boolean isLaterThan(long deadline) {
        OptionalLong due = dueAt;
        return due.isEmpty() || due.getAsLong() - deadline > 0;
    }

    private synchronized void schedule(long deadline) {
        if (!closed && isLaterThan(deadline)) {
            timer.close();
            dueAt = OptionalLong.of(deadline);
            timer = scheduler.after(Duration.ofNanos(deadline - time.nanos()), this::look);
        }
    }

    private void look() {
        synchronized (this) {
            timer.close();
            dueAt = OptionalLong.empty();
        }
        long now = time.nanos();
        signals.stream()
                .flatMapToLong(signal -> signal.expire().stream())
                .map(deadline -> deadline - now)
                .min()
                .ifPresent(left -> lookBy(now + Math.max(left, SHORTEST_INTERVAL)));
    }
}
