package io.fascia.app.monitor.panel;

import io.fascia.kit.input.Debouncer;
import java.time.Duration;
import java.util.List;

/** One button. Only a change to pressed is a press, so a stuck button does nothing. */
final class PushButton {
    private final Debouncer contact;
    private boolean pressed;
    private long pressedSince;
    private boolean everReleased;

    /** A button that is found pressed was not pressed for us. */
    PushButton(Duration debounce, boolean closed, long now) {
        contact = new Debouncer(debounce, closed);
        pressed = closed;
        pressedSince = now;
        everReleased = !closed;
    }

    /** Takes the edges and the readings of its pin, from any thread. */
    Debouncer contact() {
        return contact;
    }

    /** Whether it was pressed since the last call. */
    boolean takePress(long now) {
        List<Boolean> changes = contact.takeChanges(now);
        for (boolean closed : changes) {
            pressed = closed;
            pressedSince = now;
            everReleased |= !closed;
        }
        return changes.contains(true);
    }

    boolean isHeldForLessThan(Duration time, long now) {
        return pressed && everReleased && now - pressedSince < time.toNanos();
    }

    boolean isHeldForMoreThan(Duration time, long now) {
        return pressed && now - pressedSince > time.toNanos();
    }
}
