package io.fascia.driver.el5625.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaReference;
import io.fascia.driver.el5625.El5625.Oscillator;
import io.fascia.driver.el5625.Trim;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.gamma.Profiles;
import io.fascia.kit.gamma.VcomLimits;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.el5625-NAME.cfg}. */
@Component(service = Kind.class)
public final class El5625Kind implements Kind<El5625Settings> {
    private static final double HIGHEST_SUPPLY = 18;

    static final Key<Optional<Pin>> ENA = Key.optional(
            "ena", Types.pin(), "The pin of the chip select. With spi, leave it out to use the SPI device's own.");
    static final Key<Optional<Pin>> SCLK =
            Key.optional("sclk", Types.pin(), "The pin of the clock. Required without spi.");
    static final Key<Optional<Pin>> SDI =
            Key.optional("sdi", Types.pin(), "The pin of the data input. Required without spi.");
    static final Key<Optional<Pin>> RESET = Key.optional(
            "reset", Types.pin(), "The pin of RESET. It stays high unless an application asks for a reset.");
    static final Key<Integer> RATE = Key.withDefault(
            "rate.khz",
            Types.whole(10, 5000),
            "1000",
            "The fastest rate of the clock, in kHz. Long cables and slow level shifters need a lower one.");
    static final Key<Double> VREFH =
            Key.required("vrefh", Types.number(0, HIGHEST_SUPPLY), "The voltage on REFH, the top of the scale.");
    static final Key<Double> VREFL =
            Key.required("vrefl", Types.number(0, HIGHEST_SUPPLY), "The voltage on REFL, which code 0 gives.");
    static final Key<Oscillator> OSCILLATOR = Key.withDefault(
            "oscillator",
            Types.choice(Oscillator.class),
            "internal",
            "What clocks the refresh of the outputs: the chip's own oscillator, or a clock on EXT_OSC.");
    static final Key<Trim> TRIM = Key.withDefault(
            "trim.mv",
            Types.number(-103.03, 198.94).map(Trim::nearest),
            "0",
            "The trim of the band gap in millivolts. The nearest of the chip's 32 trims is used.");

    public El5625Kind() {}

    @Override
    public String name() {
        return "el5625";
    }

    @Override
    public String summary() {
        return "An EL5625 gamma reference: 18 channels and VCOM.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                ENA,
                SCLK,
                SDI,
                DeviceKeys.SPI,
                RATE,
                RESET,
                VREFH,
                VREFL,
                Profiles.KEY,
                VcomLimits.MIN,
                VcomLimits.MAX,
                OSCILLATOR,
                TRIM,
                DeviceKeys.REFRESH);
    }

    @Override
    public El5625Settings read(Values values) {
        checkPins(values);
        double vrefh = values.get(VREFH);
        double vrefl = values.get(VREFL);
        if (vrefh <= vrefl) {
            throw values.abandon(VREFH, "is not above vrefl; give the higher of the two voltages here");
        }
        GammaLayout layout = El5625Settings.layout(vrefh, vrefl);
        VcomLimits limits = VcomLimits.read(values, layout.vcom());
        El5625Settings.supplyWarning(values.get(TRIM)).ifPresent(warning -> values.warn(TRIM, warning));
        int hertz = 1000 * values.get(RATE);
        return new El5625Settings(
                Stream.of(
                                line(values, ENA, Line.Role.OUTPUT, Line.Idle.HIGH),
                                line(values, RESET, Line.Role.OUTPUT, Line.Idle.HIGH),
                                line(values, SCLK, Line.Role.SHARED_CLOCK, Line.Idle.LOW),
                                line(values, SDI, Line.Role.SHARED_DATA, Line.Idle.LOW))
                        .flatMap(Optional::stream)
                        .toList(),
                values.get(DeviceKeys.SPI).map(node -> node.link(hertz, !values.has(ENA))),
                hertz,
                vrefh,
                vrefl,
                values.get(OSCILLATOR),
                values.get(TRIM),
                values.has(OSCILLATOR) || values.has(TRIM),
                limits,
                Profiles.attached(values, layout, limits),
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, El5625Settings settings) {
        Map<String, String> fitted = Map.of(
                VREFH.name(), Double.toString(settings.vrefh()), VREFL.name(), Double.toString(settings.vrefl()));
        return Optional.of(new Wiring(id, settings.lines(), settings.spi(), Optional.empty(), fitted));
    }

    @Override
    public List<Offer> offers(ComponentId id, El5625Settings settings) {
        return List.of(new Offer(GammaReference.class, id.name()));
    }

    private static void checkPins(Values values) {
        if (values.has(DeviceKeys.SPI)) {
            Stream.of(SCLK, SDI)
                    .filter(values::has)
                    .forEach(key ->
                            values.reject(key, "cannot be used with spi, which takes its place; remove one of them"));
        } else {
            Stream.of(ENA, SCLK, SDI)
                    .filter(key -> !values.has(key))
                    .forEach(key -> values.reject(key, "is missing; give its pin, or use spi in its place"));
        }
    }

    private static Optional<Line> line(Values values, Key<Optional<Pin>> key, Line.Role role, Line.Idle idle) {
        return values.get(key).map(pin -> new Line(key.name(), pin, role, idle));
    }
}
