package io.fascia.kit.host;

import io.fascia.api.status.State;
import io.fascia.kit.settings.Durations;
import java.time.Duration;

/**
 * How a step ended.
 *
 * @param next the longest time until the next step
 */
public record Outcome(State state, String reason, Duration next) {
    private static final Duration WHEN_WOKEN = Duration.ofHours(1);

    public static Outcome ok() {
        return ok("");
    }

    public static Outcome ok(String doing) {
        return new Outcome(State.OK, doing, WHEN_WOKEN);
    }

    public static Outcome waiting(String reason) {
        return new Outcome(State.WAITING, reason, WHEN_WOKEN);
    }

    public static Outcome fault(String reason) {
        return new Outcome(State.FAULT, reason, WHEN_WOKEN);
    }

    /** Brings the next step forward, if it was to come later. */
    public Outcome againWithin(Duration delay) {
        return new Outcome(state, reason, Durations.shorter(next, delay));
    }
}
