package io.fascia.testkit.contract;

import io.fascia.api.ComponentId;
import io.fascia.api.Picture;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Levels;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A made-up chip and its kind: eight lamps take the levels of eight lines when a ninth, the strobe, rises. */
public class EightLamps implements Kind<List<Pin>>, ChipModelFactory {
    static final String WIRING = "pins = 1,2,3,4,5,6,7,8,9";

    /** The line that the chip holds high. */
    static final int ALIVE = 9;

    static final int STROBE = 1 << 8;
    static final int SET_UP_NANOS = 50;

    private static final Key<List<Pin>> PINS = Key.required("pins", Types.list(Types.pin(), 9), "Nine pins.");

    @Override
    public String name() {
        return "eight";
    }

    @Override
    public String kind() {
        return name();
    }

    @Override
    public String summary() {
        return "Eight lamps.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PINS);
    }

    @Override
    public List<Pin> read(Values values) {
        return values.get(PINS);
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, List<Pin> pins) {
        List<Line> lines = Stream.concat(
                        pins.stream().map(pin -> new Line("pins", pin, Line.Role.OUTPUT, Line.Idle.LOW)),
                        Stream.of(new Line("alive", Pin.of(20), Line.Role.INPUT, Line.Idle.LOW)))
                .toList();
        return Optional.of(new Wiring(id, lines, Optional.empty(), Optional.empty(), Map.of("lamps", "8")));
    }

    @Override
    public List<Offer> offers(ComponentId id, List<Pin> pins) {
        return List.of(new Offer(LampBank.class, id.name()));
    }

    @Override
    public ChipModel create(Socket socket) {
        List<Wire> pins = socket.wires("pins");
        Wire alive = socket.wires("alive").get(0);
        long[] lit = socket.memory("lit", 8);
        return new ChipModel() {
            @Override
            public void powerUp() {
                alive.drive(true);
                IntStream.range(0, 8).forEach(lamp -> lit[lamp] = 0);
            }

            @Override
            public void react() {
                alive.drive(true);
                for (int lamp = 0; lamp < 8 && pins.get(8).rose(); lamp++) {
                    lit[lamp] = pins.get(lamp).isHigh() ? Levels.FULL : 0;
                    if (pins.get(lamp).steadyNanos() < SET_UP_NANOS) {
                        socket.violation("the strobe came too soon");
                    }
                }
            }

            @Override
            public Picture picture() {
                return new LampPicture(
                        IntStream.range(0, 8).mapToObj(lamp -> (int) lit[lamp]).toList(), Map.of());
            }
        };
    }
}
