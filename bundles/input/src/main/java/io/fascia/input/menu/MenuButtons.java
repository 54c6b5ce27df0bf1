package io.fascia.input.menu;

import io.fascia.api.signal.Observation;
import io.fascia.kit.app.FollowedSignal;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Turns the signals of the buttons into presses. A press goes from a good 0 to a good other value. */
final class MenuButtons {
    private static final Duration REPEAT_AFTER = Duration.ofMillis(500);
    private static final Duration REPEAT_EVERY = Duration.ofMillis(100);

    private final Set<String> released = new HashSet<>();
    private Optional<String> repeating = Optional.empty();
    private long nextRepeat;

    /** Takes a button's new state, and answers whether that is a press. Any change ends a repeat. */
    boolean isPressed(FollowedSignal button) {
        Observation state = button.observation();
        boolean pressed = released.remove(button.name()) && state.value().orElse(0) != 0;
        if (state.value().orElse(1) == 0) {
            released.add(button.name());
        }
        repeating = Optional.empty();
        return pressed;
    }

    void repeat(String button, long now) {
        repeating = Optional.of(button);
        nextRepeat = now + REPEAT_AFTER.toNanos();
    }

    void endRepeat() {
        repeating = Optional.empty();
    }

    /** The button that is held, if it is time for it to act again. */
    Optional<String> takeRepeat(long now) {
        if (repeating.isEmpty() || now - nextRepeat < 0) {
            return Optional.empty();
        }
        nextRepeat = now + REPEAT_EVERY.toNanos();
        return repeating;
    }

    Optional<Duration> untilRepeat(long now) {
        return repeating.map(button -> Duration.ofNanos(nextRepeat - now));
    }
}
