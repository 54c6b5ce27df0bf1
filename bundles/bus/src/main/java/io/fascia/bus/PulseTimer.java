package io.fascia.bus;

import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;

/** Waits out a pulse: never too short, however fast the processor or coarse its clock. */
final class PulseTimer {
    /** A parked thread wakes about this late, so the last stretch is spun. */
    private static final long SPIN_NANOS = 100_000;

    private final LongSupplier clock;

    PulseTimer(LongSupplier clock) {
        this.clock = clock;
    }

    /** Counts from now, since a line may have moved at the very end of the call that moved it. */
    void hold(int nanos) {
        if (nanos <= 0) {
            return;
        }
        // A reading can be up to one tick old, and some boards tick once a microsecond: start with the next tick.
        long before = clock.getAsLong();
        long now = clock.getAsLong();
        while (now == before) {
            now = clock.getAsLong();
        }
        long end = now + nanos;
        for (long left = nanos; left > 0; left = end - clock.getAsLong()) {
            if (left > SPIN_NANOS) {
                LockSupport.parkNanos(left - SPIN_NANOS);
            }
        }
    }
}
