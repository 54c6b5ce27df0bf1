package io.fascia.signal.sensors;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.Scaling;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.source.SourceKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.sensor-NAME.cfg}. */
@Component(service = Kind.class)
public final class SensorKind implements SourceKind<SensorKind.Settings> {
    private static final double WAVE_LIMIT = 1e9;

    private static final Key<Optional<String>> W1 =
            Key.optional("w1", OneWire.TYPE, "A 1-Wire thermometer, by its id.");
    private static final Key<Optional<KernelChannel>> HWMON = Key.optional(
            "hwmon",
            KernelChannel.type("lm75/temp1"),
            "An input of a hardware monitoring chip: NAME/INPUT, each a name or a label.");
    private static final Key<Optional<String>> THERMAL =
            Key.optional("thermal", Types.name(), "A thermal zone, by its type, such as cpu-thermal.");
    private static final Key<Optional<KernelChannel>> IIO = Key.optional(
            "iio",
            KernelChannel.type("ads1015/voltage0"),
            "A channel of an Industrial I/O device: NAME/CHANNEL, each a name or a label.");
    private static final Key<Optional<Path>> FILE = Key.optional("file", Types.path(), "A file that holds one number.");
    private static final Key<Optional<Pin>> GPIO = Key.optional("gpio", Types.pin(), "An input pin, read as 0 or 1.");
    private static final Key<Optional<Wave.Shape>> WAVE =
            Key.optional("wave", Types.choice(Wave.Shape.class), "The shape of made-up values, for demos.");
    private static final List<Key<?>> SOURCES = List.of(W1, HWMON, THERMAL, IIO, FILE, GPIO, WAVE);

    private static final Key<Duration> POLL = Key.withDefault(
            "poll", Types.duration(Duration.ofMillis(10), Duration.ofHours(1)), "1s", "How often the source is read.");
    private static final Key<Path> SYSFS =
            Key.withDefault("sysfs", Types.path(), "/sys", "Where the kernel's sysfs is mounted.");
    private static final Key<Optional<Duration>> MAX_AGE = Key.optional(
            "max.age",
            Types.duration(Duration.ofMillis(100), Duration.ofDays(30)),
            "A file that is not rewritten for this long is stale; without it, a file never is.");
    private static final Key<Level> ACTIVE =
            Key.withDefault("active", Types.choice(Level.class), "high", "The level at which a pin reads as 1.");
    private static final Key<Pull> PULL =
            Key.withDefault("pull", Types.choice(Pull.class), "as-is", "The pin's built-in resistor.");
    private static final Key<Duration> DEBOUNCE = Key.withDefault(
            "debounce",
            Types.duration(Duration.ZERO, Duration.ofSeconds(2)),
            "20ms",
            "How long a pin must stand still to count.");
    private static final Key<Boolean> EDGES = Key.withDefault(
            "edges",
            Types.flag(),
            "yes",
            "Whether a pin reports changes at once. Say no for a pin that has no interrupt; it is then only polled.");
    private static final Key<Double> WAVE_LOW =
            Key.withDefault("wave.low", Types.number(-WAVE_LIMIT, WAVE_LIMIT), "18", "A wave's lowest value.");
    private static final Key<Double> WAVE_HIGH =
            Key.withDefault("wave.high", Types.number(-WAVE_LIMIT, WAVE_LIMIT), "24", "A wave's highest value.");
    private static final Key<Duration> WAVE_PERIOD = Key.withDefault(
            "wave.period",
            Types.duration(Duration.ofMillis(100), Duration.ofDays(1)),
            "1m",
            "How long a wave takes to rise and fall.");

    public SensorKind() {}

    record Settings(SensorInput source, Duration poll, Calibration calibration) {
        SignalDefinition signal(String name) {
            return new SignalDefinition(name, calibration.signal(), source.describe());
        }
    }

    private enum Level {
        HIGH,
        LOW
    }

    private enum Pull {
        UP,
        DOWN,
        AS_IS
    }

    @Override
    public String name() {
        return "sensor";
    }

    @Override
    public String summary() {
        return "One signal, named as the sensor is, from the kernel, a file or a pin.";
    }

    @Override
    public List<Key<?>> keys() {
        return SignalKeys.join(
                List.of(
                        W1,
                        HWMON,
                        THERMAL,
                        IIO,
                        FILE,
                        GPIO,
                        WAVE,
                        POLL,
                        SYSFS,
                        MAX_AGE,
                        ACTIVE,
                        PULL,
                        DEBOUNCE,
                        EDGES,
                        WAVE_LOW,
                        WAVE_HIGH,
                        WAVE_PERIOD),
                SignalKeys.READING);
    }

    @Override
    public Settings read(Values values) {
        checkCombinations(values);
        // A file is looked at often enough to be found stale soon after it is.
        Duration poll = values.get(MAX_AGE)
                .map(age -> Durations.shorter(values.get(POLL), age.dividedBy(2)))
                .orElse(values.get(POLL));
        var calibration = new Calibration(SignalKeys.read(values), SignalKeys.isScaled(values));
        SensorInput source = source(values, calibration.signal().scaling());
        if (source.isTemperature()) {
            calibration.doubtAboutTemperature().ifPresent(doubt -> values.warn(SignalKeys.UNIT, doubt));
        }
        return new Settings(source, poll, calibration);
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Settings settings) {
        return Optional.of(settings.source().lines())
                .filter(lines -> !lines.isEmpty())
                .map(lines -> Wiring.of(id, lines));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, Settings settings) {
        return List.of(settings.signal(id.name()));
    }

    private static void checkCombinations(Values values) {
        List<Key<?>> given = SOURCES.stream().filter(values::has).toList();
        given.stream()
                .skip(1)
                .forEach(key ->
                        values.reject(key, "cannot go with " + given.get(0).name() + "; a sensor has one source"));
        Map.of(
                        FILE, List.of(MAX_AGE),
                        GPIO, List.of(ACTIVE, PULL, DEBOUNCE, EDGES),
                        WAVE, List.of(WAVE_LOW, WAVE_HIGH, WAVE_PERIOD))
                .forEach((source, keys) -> keys.stream()
                        .filter(key -> values.has(key) && !given.isEmpty() && !values.has(source))
                        .forEach(
                                key -> values.reject(key, "has a meaning only with " + source.name() + "; remove it")));
        if (values.get(WAVE_LOW) > values.get(WAVE_HIGH)) {
            values.reject(
                    values.has(WAVE_HIGH) ? WAVE_HIGH : WAVE_LOW,
                    "leaves wave.high below wave.low; set both, in order");
        }
    }

    private static SensorInput source(Values values, Scaling scaling) {
        Path sysfs = values.resolve(values.get(SYSFS));
        return values.get(W1)
                .<SensorInput>map(id -> new OneWire(sysfs, id))
                .or(() -> values.get(HWMON).map(channel -> new Hwmon(sysfs, channel)))
                .or(() -> values.get(THERMAL).map(type -> new ThermalZone(sysfs, type)))
                .or(() -> values.get(IIO).map(channel -> new Iio(sysfs, channel, !IioCorrections.areIn(scaling))))
                .or(() -> values.get(FILE).map(file -> new NumberFile(values.resolve(file), values.get(MAX_AGE))))
                .or(() -> values.get(GPIO).map(pin -> contact(values, pin)))
                .or(() -> values.get(WAVE)
                        .map(shape ->
                                new Wave(shape, values.get(WAVE_LOW), values.get(WAVE_HIGH), values.get(WAVE_PERIOD))))
                .orElseThrow(() -> values.abandon(
                        FILE,
                        "is missing; a sensor needs one source: "
                                + Wording.oneOf(SOURCES.stream().map(Key::name).toList())));
    }

    private static GpioInput contact(Values values, Pin pin) {
        Line.Idle bias =
                switch (values.get(PULL)) {
                    case UP -> Line.Idle.HIGH;
                    case DOWN -> Line.Idle.LOW;
                    case AS_IS -> Line.Idle.UNBIASED;
                };
        Line.Role role = values.get(EDGES) ? Line.Role.WATCHED_INPUT : Line.Role.INPUT;
        return new GpioInput(
                new Line(GPIO.name(), pin, role, bias), values.get(ACTIVE) == Level.LOW, values.get(DEBOUNCE));
    }
}
