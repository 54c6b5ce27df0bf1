package io.fascia.app.monitor.panel;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The monitor's lines while it holds them, with the buttons on them. */
record PinConnection(PinSettings settings, Lease lease, ButtonMode mode, Map<Button, PushButton> buttons) {
    /** How the buttons are read, the best way first. */
    enum ButtonMode {
        EDGES,
        /** For a pin with no interrupt, as on many expanders. */
        POLLED,
        /** The buttons cannot be had at all, and the horn must work without them. */
        ABSENT
    }

    static PinConnection open(Surroundings surroundings, PinSettings settings, ButtonMode mode) throws IOException {
        Time time = surroundings.time();
        Lease lease =
                surroundings.lease(settings.wiring(surroundings.id(), mode).orElseThrow());
        Map<Button, PushButton> buttons = new EnumMap<>(Button.class);
        // The wiring has the buttons first, in this same order.
        for (Button button : new TreeSet<>(
                mode == ButtonMode.ABSENT ? Set.of() : settings.buttons().keySet())) {
            boolean closed = lease.isHigh(buttons.size()) == settings.pressedHigh();
            buttons.put(button, new PushButton(settings.debounce(), closed, time.nanos()));
        }
        List<PushButton> byLine = List.copyOf(buttons.values());
        lease.onEdge((line, high) -> {
            byLine.get(line).contact().moved(high == settings.pressedHigh(), time.nanos());
            surroundings.wake();
        });
        var connection = new PinConnection(settings, lease, mode, buttons);
        // A horn that outlived its monitor could not be silenced.
        lease.markSetUp(settings.horn().isPresent() ? connection.hornFrame(false) : new Frame());
        return connection;
    }

    /** Reads the buttons, and answers whether that worked. The edges of a GPIO chip that is unplugged just stop. */
    boolean read(Time time) {
        try {
            int line = 0;
            for (PushButton button : buttons.values()) {
                boolean closed = lease.isHigh(line++) == settings.pressedHigh();
                if (mode == ButtonMode.POLLED) {
                    button.contact().sampled(closed, time.nanos());
                }
            }
            return lease.isValid();
        } catch (IOException gone) {
            return false;
        }
    }

    Frame hornFrame(boolean on) {
        int mask = lease.wiring().mask(PinSettings.HORN_KEY);
        return new Frame().move(mask, on == settings.soundingHigh() ? mask : 0, 0);
    }
}
