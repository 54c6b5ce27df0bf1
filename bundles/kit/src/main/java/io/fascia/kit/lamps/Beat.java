package io.fascia.kit.lamps;

import io.fascia.api.display.Lamp;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A place in the two-second cycle that all flashing follows. It comes from the calendar's clock, so lamps on different
 * chains, in different runtimes, and before and after a swap, flash together.
 */
record Beat(long millis) {
    static final int TICK_MILLIS = 250;

    private static final int SLOW_MILLIS = 4 * TICK_MILLIS;
    private static final int CYCLE_MILLIS = 2 * SLOW_MILLIS;

    static Beat at(Instant now) {
        return new Beat(now.toEpochMilli());
    }

    boolean isLit(Lamp lamp) {
        if (lamp.winking()) {
            return Math.floorMod(millis, CYCLE_MILLIS) < TICK_MILLIS;
        }
        return switch (lamp.flash()) {
            case STEADY -> true;
            case SLOW -> isFirstHalf(SLOW_MILLIS);
            case FAST -> isFirstHalf(TICK_MILLIS);
            case INTERMITTENT -> isFirstHalf(SLOW_MILLIS) && isFirstHalf(TICK_MILLIS);
        };
    }

    Optional<Duration> untilChange(Lamp lamp) {
        if (lamp.winking()) {
            return untilNext(isLit(lamp) ? TICK_MILLIS : CYCLE_MILLIS);
        }
        return switch (lamp.flash()) {
            case STEADY -> Optional.empty();
            case SLOW -> untilNext(SLOW_MILLIS);
            case FAST -> untilNext(TICK_MILLIS);
            case INTERMITTENT -> untilNext(isFirstHalf(SLOW_MILLIS) ? TICK_MILLIS : SLOW_MILLIS);
        };
    }

    private boolean isFirstHalf(int halfMillis) {
        return Math.floorMod(millis, 2 * halfMillis) < halfMillis;
    }

    private Optional<Duration> untilNext(int stepMillis) {
        return Optional.of(Duration.ofMillis(stepMillis - (long) Math.floorMod(millis, stepMillis)));
    }
}
