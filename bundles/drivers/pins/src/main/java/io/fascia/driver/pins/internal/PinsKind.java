package io.fascia.driver.pins.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.driver.pins.PinBank;
import io.fascia.driver.pins.internal.PinsSettings.Level;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.pins-NAME.cfg}. */
@Component(service = Kind.class)
public final class PinsKind implements Kind<PinsSettings> {
    static final Key<List<Pin>> PINS = Key.required(
            "pins", Types.list(Types.pin(), Wiring.MAX_LINES), "The pin of each channel, from channel 0 on.");
    private static final Key<Level> ACTIVE = Key.withDefault(
            "active",
            Types.choice(Level.class),
            "high",
            "The level that switches an output on. Many relay boards need low.");
    private static final Key<Boolean> RELAYS = Key.withDefault(
            "relays",
            Types.flag(),
            "no",
            "Whether the outputs switch relays. Then no test switches them, and what would flash is steadily on.");

    public PinsKind() {}

    @Override
    public String name() {
        return "pins";
    }

    @Override
    public String summary() {
        return "A lamp bank on plain outputs, such as a stack light or relays.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PINS, ACTIVE, RELAYS);
    }

    @Override
    public PinsSettings read(Values values) {
        List<Pin> pins = values.get(PINS);
        pins.stream()
                .filter(pin -> Collections.frequency(pins, pin) > 1)
                .findFirst()
                .ifPresent(pin -> values.reject(PINS, "names pin " + pin + " twice; give each channel its own pin"));
        return new PinsSettings(pins, values.get(ACTIVE), values.get(RELAYS));
    }

    /** Each line is taken at its level for "off", so nothing is on for an instant at the start. */
    @Override
    public Optional<Wiring> wiring(ComponentId id, PinsSettings settings) {
        Line.Idle off = settings.active() == Level.HIGH ? Line.Idle.LOW : Line.Idle.HIGH;
        List<Line> lines = settings.pins().stream()
                .map(pin -> new Line(PINS.name(), pin, Line.Role.OUTPUT, off))
                .toList();
        return Optional.of(new Wiring(
                id, lines, Optional.empty(), Optional.empty(), Map.of(ACTIVE.name(), Types.label(settings.active()))));
    }

    @Override
    public List<Offer> offers(ComponentId id, PinsSettings settings) {
        return List.of(new Offer(PinBank.class, id.name()));
    }

    @Override
    public List<Declaration> declarations(ComponentId id, PinsSettings settings) {
        return List.of(new Declaration(id.name(), settings.description()));
    }
}
