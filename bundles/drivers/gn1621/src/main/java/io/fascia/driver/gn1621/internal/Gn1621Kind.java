package io.fascia.driver.gn1621.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.Layered;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.TextDisplay;
import io.fascia.driver.gn1621.Gn1621;
import io.fascia.driver.gn1621.Setup;
import io.fascia.driver.gn1621.Setup.Bias;
import io.fascia.driver.gn1621.Setup.Duty;
import io.fascia.driver.gn1621.Setup.Oscillator;
import io.fascia.driver.gn1621.Setup.Power;
import io.fascia.driver.gn1621.Setup.Timer;
import io.fascia.driver.holtek.SerialPins;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.segments.DigitDisplay;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.gn1621-NAME.cfg}. */
@Component(service = Kind.class)
public final class Gn1621Kind implements Kind<Gn1621Settings> {
    static final String NAME = "gn1621";

    private static final String UNKNOWN_GLASS = "unknown";

    private static final Key<Path> GLASS = Key.withDefault(
            "glass",
            Types.path(),
            "pdc-6x1",
            "pdc-6x1, sonoff, or the path of a segment map. With unknown, fascia lcd-map finds a map.");
    private static final Key<Optional<Pin>> CS = Key.optional(
            SerialPins.CS, Types.pin(), "The pin of the chip select. With spi, leave it out to use SPI's own.");
    static final Key<Optional<Pin>> IRQ = Key.optional(
            "irq", Types.pin(), "The pin on the chip's IRQ output, for applications that follow its timer.");
    private static final Key<Integer> RATE = SerialPins.rateKey(125, 500);
    private static final Key<Bias> BIAS = Key.withDefault(
            "bias",
            Types.choice(List.of(Bias.values()), bias -> bias == Bias.HALF ? "1/2" : "1/3"),
            "1/3",
            "The bias that the glass is made for.");
    private static final Key<Duty> DUTY = Key.withDefault(
            "duty",
            Types.choice(List.of(Duty.values()), duty -> "1/" + duty.commons()),
            "1/4",
            "The duty that the glass is made for: 1/4 for a glass with four commons.");
    private static final Key<Oscillator> OSCILLATOR = Key.withDefault(
            "oscillator",
            Types.choice(Oscillator.class),
            "rc",
            "The system clock: the chip's own, a 32.768 kHz crystal, or 256 kHz from outside.");
    private static final Key<Power> POWER = Key.withDefault(
            "power",
            Types.choice(Power.class),
            "on",
            "blank darkens the glass; down also stops the oscillator, and with it tone and timer.");
    private static final Key<Timer> TIMER = Key.withDefault(
            "timer",
            Types.choice(Timer.class),
            "off",
            "What IRQ puts out: a square wave, a watchdog that the driver clears, or one that an application clears.");
    private static final Key<Integer> TIMER_HZ = Key.withDefault(
            "timer.hz",
            Types.choice(Setup.TIMER_RATES, String::valueOf),
            "1",
            "The rate of the time base. The watchdog runs out after four of its periods.");

    public Gn1621Kind() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "A segment LCD, with its buzzer, on a GN1621, HT1621 or TM1621.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                GLASS,
                CS,
                SerialPins.WR,
                SerialPins.DATA,
                SerialPins.RD,
                IRQ,
                Backlight.PIN,
                Backlight.ACTIVE_LOW,
                Backlight.ON,
                DeviceKeys.SPI,
                RATE,
                BIAS,
                DUTY,
                OSCILLATOR,
                POWER,
                TIMER,
                TIMER_HZ,
                DeviceKeys.REFRESH);
    }

    @Override
    public Gn1621Settings read(Values values) {
        if (!values.has(CS) && !values.has(DeviceKeys.SPI)) {
            values.reject(CS, "is missing; give the pin of the chip select");
        }
        SerialPins pins = SerialPins.read(values);
        Glass glass = glass(values);
        glass.doubts().forEach(doubt -> values.warn(GLASS, doubt));
        var setup = new Setup(
                values.get(BIAS),
                values.get(DUTY),
                values.get(OSCILLATOR),
                values.get(POWER),
                values.get(TIMER),
                values.get(TIMER_HZ));
        if (setup.duty().commons() < glass.commons()) {
            values.reject(
                    DUTY,
                    "leaves part of the glass dark; it has " + glass.commons() + " commons, so use 1/"
                            + glass.commons());
        }
        if (setup.power() == Power.DOWN && setup.timer() != Timer.OFF) {
            values.reject(TIMER, "cannot run while power is down; use power = blank, or timer = off");
        }
        return new Gn1621Settings(
                glass,
                values.get(CS),
                pins,
                values.get(IRQ),
                Backlight.read(values),
                values.get(RATE),
                setup,
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Gn1621Settings settings) {
        List<Line> own = new ArrayList<>();
        settings.select().map(SerialPins::select).ifPresent(own::add);
        // IRQ is an open drain.
        settings.irq().ifPresent(pin -> own.add(new Line(IRQ.name(), pin, Line.Role.WATCHED_INPUT, Line.Idle.HIGH)));
        settings.backlight().line().ifPresent(own::add);
        return Optional.of(settings.pins()
                .wiring(id, own, settings.protocol(), settings.glass().bonds()));
    }

    @Override
    public List<Offer> offers(ComponentId id, Gn1621Settings settings) {
        return capabilities(settings.glass()).stream()
                .map(capability -> new Offer(capability, id.name()))
                .toList();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Gn1621Settings settings) {
        return settings.glass().isUnknown()
                ? List.of()
                : List.of(new Declaration(
                        id.name(), new DigitDisplay(settings.glass().rows())));
    }

    static List<Class<? extends Named>> capabilities(Glass glass) {
        return List.of(
                Gn1621.class,
                Device.class,
                Layered.class,
                Buzzer.class,
                glass.isUnknown() ? PixelMatrix.class : TextDisplay.class);
    }

    private static Glass glass(Values values) {
        Path path = values.get(GLASS);
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (SegmentMap.BUILT_IN.contains(name)) {
            return SegmentMap.builtIn(name);
        }
        if (name.equals(UNKNOWN_GLASS)) {
            return Glass.UNKNOWN;
        }
        if (!name.contains(".") && !name.contains("/")) {
            throw values.abandon(
                    GLASS,
                    Wording.quote(path.toString()) + " is not " + String.join(", ", SegmentMap.BUILT_IN) + ", "
                            + UNKNOWN_GLASS + ", or the path of a segment map such as glass.csv");
        }
        return values.attachment(GLASS, path, SegmentMap::read);
    }
}
