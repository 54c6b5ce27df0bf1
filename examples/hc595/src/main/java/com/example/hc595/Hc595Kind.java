package com.example.hc595;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampBankDescription;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.hc595-NAME.cfg}. */
@Component
public final class Hc595Kind implements Kind<Hc595Kind.Settings> {
    private static final Key<Integer> CHIPS = Key.withDefault("chips", Types.whole(1, 32), "1", "The chain's length.");
    private static final Key<Pin> SER = Key.required("ser", Types.pin(), "The pin of the first chip's data input.");
    private static final Key<Pin> SRCLK = Key.required("srclk", Types.pin(), "The pin of the shift clock.");
    private static final Key<Pin> RCLK = Key.required("rclk", Types.pin(), "The pin of the latch clock.");

    record Settings(int channels, List<Line> lines, Duration refresh) {}

    @Override
    public String name() {
        return "hc595";
    }

    @Override
    public String summary() {
        return "A lamp bank on a chain of 74HC595 shift registers.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(CHIPS, SER, SRCLK, RCLK, DeviceKeys.REFRESH);
    }

    @Override
    public Settings read(Values values) {
        List<Line> lines = Stream.of(SER, SRCLK, RCLK)
                .map(key -> new Line(key.name(), values.get(key), Line.Role.OUTPUT, Line.Idle.LOW))
                .toList();
        return new Settings(8 * values.get(CHIPS), lines, values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Settings settings) {
        Map<String, String> fitted = Map.of("channels", Integer.toString(settings.channels()));
        return Optional.of(new Wiring(id, settings.lines(), Optional.empty(), Optional.empty(), fitted));
    }

    @Override
    public List<Offer> offers(ComponentId id, Settings settings) {
        return List.of(new Offer(LampBank.class, id.name()));
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Settings settings) {
        return List.of(new Declaration(id.name(), new LampBankDescription(settings.channels(), false)));
    }
}
