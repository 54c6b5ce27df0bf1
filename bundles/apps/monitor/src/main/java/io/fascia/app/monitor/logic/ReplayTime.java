package io.fascia.app.monitor.logic;

import io.fascia.kit.time.Time;
import java.time.Instant;

/**
 * The time as alarms see it. While changes are judged it is the moment of each change, so that a trip during an update
 * has its true length and its true time. It never runs backwards. For one thread at a time.
 */
public final class ReplayTime implements Time {
    private final Time real;
    private boolean replaying;
    private long position;

    public ReplayTime(Time real) {
        this.real = real;
        this.position = real.nanos();
    }

    /** Lets the next replay begin at an earlier moment, at which a predecessor left off. */
    public void rewindTo(long nanos) {
        position = nanos;
    }

    /** Holds the time at this moment, or where it was last held if that is later. */
    public void holdAt(long nanos) {
        replaying = true;
        position = nanos - position > 0 ? nanos : position;
    }

    /** Holds the time where it was last held. */
    public void hold() {
        replaying = true;
    }

    public void release() {
        replaying = false;
    }

    @Override
    public Instant now() {
        return replaying ? real.now().minusNanos(real.nanos() - position) : real.now();
    }

    @Override
    public long nanos() {
        return replaying ? position : real.nanos();
    }
}
