package io.fascia.app.monitor.panel;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The monitor's own pins.
 *
 * @param pressedHigh the level of a button that is pressed
 * @param soundingHigh the level at which the horn sounds
 */
public record PinSettings(
        Map<Button, Pin> buttons, boolean pressedHigh, Duration debounce, Optional<Pin> horn, boolean soundingHigh) {

    public static final String HORN_KEY = "horn";

    public PinSettings {
        buttons = Map.copyOf(buttons);
    }

    /** Empty if there are no pins. Each line rests at the level that does nothing. */
    public Optional<Wiring> wiring(ComponentId owner) {
        return wiring(owner, PinConnection.ButtonMode.EDGES);
    }

    /** The ways to connect, in the order in which to try them; none if there are no pins. */
    List<PinConnection.ButtonMode> modes() {
        if (buttons.isEmpty()) {
            return horn.isEmpty() ? List.of() : List.of(PinConnection.ButtonMode.EDGES);
        }
        List<PinConnection.ButtonMode> all = List.of(PinConnection.ButtonMode.values());
        return horn.isPresent() ? all : all.subList(0, all.size() - 1);
    }

    Optional<Wiring> wiring(ComponentId owner, PinConnection.ButtonMode mode) {
        Line.Role role = mode == PinConnection.ButtonMode.EDGES ? Line.Role.WATCHED_INPUT : Line.Role.INPUT;
        List<Line> lines = new ArrayList<>();
        for (Button button : Button.values()) {
            Optional.ofNullable(buttons.get(button))
                    .filter(pin -> mode != PinConnection.ButtonMode.ABSENT)
                    .map(pin -> new Line(button.key(), pin, role, opposite(pressedHigh)))
                    .ifPresent(lines::add);
        }
        horn.ifPresent(pin -> lines.add(new Line(HORN_KEY, pin, Line.Role.OUTPUT, opposite(soundingHigh))));
        return lines.isEmpty() ? Optional.empty() : Optional.of(Wiring.of(owner, lines));
    }

    private static Line.Idle opposite(boolean high) {
        return high ? Line.Idle.LOW : Line.Idle.HIGH;
    }
}
