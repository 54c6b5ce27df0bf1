package io.fascia.driver.gn1621.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The pin that switches a module's backlight.
 *
 * @param on whether the settings want it lit
 */
record Backlight(Optional<Pin> pin, boolean activeLow, boolean on) {
    static final Key<Optional<Pin>> PIN = Key.optional(
            "backlight", Types.pin(), "The pin that switches the backlight. It is lit while the glass is on.");
    static final Key<Boolean> ACTIVE_LOW = Key.withDefault(
            "backlight.active",
            Types.choice(List.of(false, true), low -> low ? "low" : "high"),
            "high",
            "The level that lights the backlight.");
    static final Key<Boolean> ON =
            Key.withDefault("backlight.on", Types.flag(), "yes", "With no, the backlight stays dark.");

    static Backlight read(Values values) {
        Stream.of(ACTIVE_LOW, ON)
                .filter(key -> values.has(key) && !values.has(PIN))
                .forEach(key ->
                        values.reject(key, "has no effect without backlight; give that pin, or remove this line"));
        return new Backlight(values.get(PIN), values.get(ACTIVE_LOW), values.get(ON));
    }

    Optional<Line> line() {
        return pin.map(
                wired -> new Line(PIN.name(), wired, Line.Role.OUTPUT, activeLow ? Line.Idle.HIGH : Line.Idle.LOW));
    }

    /** Adds nothing if there is no pin. */
    void set(Frame frame, Wiring wiring, boolean lit) {
        if (pin.isPresent()) {
            int mask = wiring.mask(PIN.name());
            frame.move(mask, lit == activeLow ? 0 : mask, 0);
        }
    }
}
