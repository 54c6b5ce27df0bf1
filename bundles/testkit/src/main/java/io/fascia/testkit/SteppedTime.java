package io.fascia.testkit;

import io.fascia.kit.offline.SteppedClock;
import java.time.Instant;

/** A {@link Rig}'s time, which moves only when told to. Users' scenarios run on the same clock. */
public final class SteppedTime extends SteppedClock {
    public SteppedTime(Instant now) {
        super(now);
    }
}
