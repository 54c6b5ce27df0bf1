package io.fascia.driver.dm632c.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampBankDescription;
import io.fascia.driver.dm632c.Dm632c;
import io.fascia.driver.dm632c.Dm632c.PwmClock;
import io.fascia.driver.dm632c.internal.ChannelRange.Correction;
import io.fascia.driver.dm632c.internal.Dm632cSettings.Edge;
import io.fascia.driver.dm632c.internal.Dm632cSettings.OpenCheck;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.lamps.Dimming;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.dm632c-NAME.cfg}. */
@Component(service = Kind.class)
public final class Dm632cKind implements Kind<Dm632cSettings> {
    /** DAO follows DCK after about 37 ns and the next DAI needs 10 ns more; both must fit in half a period. */
    private static final int FASTEST_CHAIN_KILOHERTZ = 10_000;

    private static final int MOST_CHANNELS = Dm632c.MOST_CHIPS * Dm632c.CHANNELS_PER_CHIP;

    static final Key<Integer> CHIPS =
            Key.withDefault("chips", Types.whole(1, Dm632c.MOST_CHIPS), "1", "How many chips the chain has.");
    static final Key<Optional<Pin>> DCK =
            Key.optional("dck", Types.pin(), "The pin of the clock. Required without spi.");
    static final Key<Optional<Pin>> DAI =
            Key.optional("dai", Types.pin(), "The pin of the first chip's data input. Required without spi.");
    static final Key<Pin> LAT =
            Key.required("lat", Types.pin(), "The pin of the latch. An SPI chip select cannot serve as one.");
    static final Key<Optional<Pin>> DAO = Key.optional(
            "dao",
            Types.pin(),
            "The pin of the last chip's data output; with spi, write miso. "
                    + "With it, open LEDs, a broken chain and a loss of power are noticed.");
    static final Key<Edge> DAO_EDGE = Key.withDefault(
            "dao.edge",
            Types.choice(Edge.class),
            "rising",
            "The clock edge at which the chips' data outputs move: rising with SOMODE low, falling with it high.");
    static final Key<Optional<Pin>> SOMODE =
            Key.optional("somode", Types.pin(), "A pin that sets SOMODE to match dao.edge, if no strap does.");
    static final Key<Integer> RATE = Key.withDefault(
            "rate.khz",
            Types.whole(100, 25_000),
            "1000",
            "The fastest rate of the clock, in kHz. Long cables and slow level shifters need a lower one.");
    static final Key<PwmClock> PWM_CLOCK = Key.withDefault(
            "pwm.clock",
            Types.choice(PwmClock.class),
            "internal",
            "What times the PWM: the chip's own oscillator, or a clock that the board puts on GCK.");
    static final Key<Boolean> RELIGHT = Key.withDefault(
            "relight",
            Types.flag(),
            "yes",
            "Without dao: whether each refresh restarts the internal PWM clock. "
                    + "That is a short blink, and the only thing that relights a chip that has lost power.");
    static final Key<Integer> BRIGHTNESS = Key.withDefault(
            "brightness", Types.percent(1), "100%", "The dimmer for all lamps, as the eye judges brightness.");
    static final Key<Optional<List<Correction>>> CORRECTION = Key.optional(
            "correction",
            Types.list(Correction.TYPE, MOST_CHANNELS),
            "The share of their light that brighter lamps are cut to, such as 3:80%, 4-7:65%.");
    static final Key<OpenCheck> OPEN_CHECK = Key.withDefault(
            "open.check",
            Types.choice(OpenCheck.class),
            "lit",
            "With dao: how lit channels are tested for an open LED: as they are, with a short flash at the full level, or not at all.");
    static final Key<Optional<List<ChannelRange>>> UNUSED = Key.optional(
            "unused",
            Types.list(ChannelRange.TYPE, MOST_CHANNELS),
            "Channels that have no LED, such as 12-15. They are never reported as open.");

    public Dm632cKind() {}

    @Override
    public String name() {
        return "dm632c";
    }

    @Override
    public String summary() {
        return "A lamp bank on a chain of DM632C chips.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                CHIPS,
                DCK,
                DAI,
                LAT,
                DAO,
                DeviceKeys.SPI,
                RATE,
                DAO_EDGE,
                SOMODE,
                PWM_CLOCK,
                RELIGHT,
                BRIGHTNESS,
                CORRECTION,
                OPEN_CHECK,
                UNUSED,
                DeviceKeys.REFRESH);
    }

    @Override
    public Dm632cSettings read(Values values) {
        checkCombinations(values);
        warnOfDoubts(values);
        int hertz = 1000 * values.get(RATE);
        return new Dm632cSettings(
                values.get(CHIPS),
                lines(values),
                values.get(DeviceKeys.SPI).map(node -> node.link(hertz, true)),
                hertz,
                values.has(DAO),
                values.get(DAO_EDGE),
                values.get(PWM_CLOCK),
                values.get(RELIGHT),
                new Dimming(values.get(BRIGHTNESS), corrections(values)),
                values.get(OPEN_CHECK),
                values.get(UNUSED).orElse(List.of()).stream()
                        .flatMap(run -> within(values, UNUSED, run).boxed())
                        .collect(Collectors.toUnmodifiableSet()),
                values.get(DeviceKeys.REFRESH),
                values.place(DeviceKeys.SPI));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Dm632cSettings settings) {
        Map<String, String> fitted = Map.of(
                CHIPS.name(), Integer.toString(settings.chips()),
                PWM_CLOCK.name(), Types.label(settings.pwmClock()),
                DAO_EDGE.name(), Types.label(settings.daoEdge()),
                DAO.name(), settings.readsBack() ? "wired" : "open");
        return Optional.of(new Wiring(id, settings.lines(), settings.spi(), Optional.empty(), fitted));
    }

    @Override
    public List<Offer> offers(ComponentId id, Dm632cSettings settings) {
        return List.of(new Offer(LampBank.class, id.name()));
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Dm632cSettings settings) {
        return List.of(new Declaration(id.name(), new LampBankDescription(settings.channels(), false)));
    }

    @Override
    public void crossCheck(ComponentId id, Dm632cSettings settings, CrossCheck panel) {
        settings.spi()
                .ifPresent(
                        own -> panel.names(Wiring.class).stream()
                                .flatMap(name -> panel.all(name, Wiring.class).stream())
                                .filter(other -> !other.owner().equals(id)
                                        && other.spi()
                                                .filter(link -> link.bus() == own.bus())
                                                .isPresent())
                                .forEach(
                                        other -> panel.warn(
                                                new Problem(
                                                        settings.spiPlace(),
                                                        other.owner() + " is on SPI bus " + own.bus()
                                                                + " too; a DM632C has no chip select and takes in its data, so give the chain a bus or GPIO pins of its own"))));
    }

    private static void warnOfDoubts(Values values) {
        if (values.get(CHIPS) > 1 && values.get(RATE) > FASTEST_CHAIN_KILOHERTZ) {
            values.warn(
                    RATE,
                    "the datasheet's 25 MHz is for one chip; in a chain, use " + FASTEST_CHAIN_KILOHERTZ + " or less");
        }
        if (values.get(OPEN_CHECK) == OpenCheck.FULL && (values.get(BRIGHTNESS) < 100 || values.has(CORRECTION))) {
            values.warn(
                    OPEN_CHECK, "with full, a dimmed lamp flashes at the full level for an instant in each refresh");
        }
    }

    private static void checkCombinations(Values values) {
        boolean spi = values.has(DeviceKeys.SPI);
        for (Key<?> key : List.of(DCK, DAI)) {
            if (spi && values.has(key)) {
                values.reject(key, "cannot be used with spi, which takes its place; remove one of them");
            } else if (!spi && !values.has(key)) {
                values.reject(key, "is missing; give its pin, or use spi in place of dck and dai");
            }
        }
        if (!spi
                && values.get(DAO)
                        .filter(pin -> pin.line().equalsIgnoreCase("miso"))
                        .isPresent()) {
            values.reject(DAO, "can be miso only with spi; give its pin");
        }
        if (values.get(PWM_CLOCK) == PwmClock.EXTERNAL) {
            String reason = "pwm.clock = external, where the SOMODE pin carries the clock";
            if (values.has(SOMODE)) {
                values.reject(SOMODE, "cannot be used with " + reason + "; remove it");
            }
            if (values.get(DAO_EDGE) == Edge.FALLING) {
                values.reject(DAO_EDGE, "cannot be falling with " + reason + "; use rising");
            }
        }
    }

    private static List<Line> lines(Values values) {
        List<Line> lines = new ArrayList<>(List.of(output(LAT, values.get(LAT), Line.Idle.LOW)));
        values.get(DCK).ifPresent(pin -> lines.add(output(DCK, pin, Line.Idle.LOW)));
        values.get(DAI).ifPresent(pin -> lines.add(output(DAI, pin, Line.Idle.LOW)));
        Line.Idle somode = values.get(DAO_EDGE) == Edge.FALLING ? Line.Idle.HIGH : Line.Idle.LOW;
        values.get(SOMODE).ifPresent(pin -> lines.add(output(SOMODE, pin, somode)));
        if (!values.has(DeviceKeys.SPI)) {
            // Pulled down, a wire that has come off reads as a broken chain and not as noise.
            values.get(DAO).ifPresent(pin -> lines.add(new Line(DAO.name(), pin, Line.Role.INPUT, Line.Idle.LOW)));
        }
        return List.copyOf(lines);
    }

    private static Line output(Key<?> key, Pin pin, Line.Idle idle) {
        return new Line(key.name(), pin, Line.Role.OUTPUT, idle);
    }

    private static Map<Integer, Integer> corrections(Values values) {
        Map<Integer, Integer> percents = new HashMap<>();
        for (Correction correction : values.get(CORRECTION).orElse(List.of())) {
            within(values, CORRECTION, correction.channels()).forEach(channel -> {
                if (percents.put(channel, correction.percent()) != null) {
                    throw values.abandon(CORRECTION, "names channel " + channel + " twice; keep one of the two");
                }
            });
        }
        return percents;
    }

    private static IntStream within(Values values, Key<?> key, ChannelRange run) {
        int last = values.get(CHIPS) * Dm632c.CHANNELS_PER_CHIP - 1;
        if (run.last() > last) {
            throw values.abandon(
                    key, "names channel " + run.last() + "; use channels 0 to " + last + ", or raise chips");
        }
        return run.stream();
    }
}
