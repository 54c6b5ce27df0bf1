package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.bus.cfg}. They are here because the Linux bus and the simulator both read them. */
@Component(service = Kind.class)
public final class BusKind implements Kind<BusKind.Settings> {
    public static final String PID = PID_PREFIX + "bus";
    /** As {@code gpio.chip}: the header's chip on boards where that is known not to be the first; else the first. */
    public static final String AUTOMATIC_CHIP = "auto";

    public static final String FIRST_CHIP = "gpiochip0";
    public static final ComponentId ID = new ComponentId("bus", "bus");

    private static final Key<String> GPIO_CHIP = Key.withDefault(
            "gpio.chip",
            Types.name(),
            AUTOMATIC_CHIP,
            "The GPIO chip of pins that name none: its name, path or label. auto is the header of a Raspberry Pi 5, and elsewhere gpiochip0.");
    private static final Key<String> PROVIDER = Key.withDefault(
            "provider",
            Types.name(),
            "linux",
            "The id of a Pi4J provider, from a plugin in deploy/ or a service, to use for GPIO in place of Fascia's own.");
    private static final Key<Optional<Pin>> HEARTBEAT = Key.optional(
            "heartbeat",
            Types.pin(),
            "An output that toggles twice a second while the panel is truthful, for a watchdog relay or a PLC.");

    /** What a bus with no file runs on. */
    public static final Settings DEFAULTS = new Settings(
            GPIO_CHIP.whenAbsent().orElseThrow(), PROVIDER.whenAbsent().orElseThrow());

    public BusKind() {}

    /** The checked settings. */
    public record Settings(String gpioChip, String provider, Optional<Pin> heartbeat) {
        /** All that makes a board. The heartbeat only borrows a line from it. */
        public Settings(String gpioChip, String provider) {
            this(gpioChip, provider, Optional.empty());
        }
    }

    @Override
    public String name() {
        return ID.kind();
    }

    @Override
    public String summary() {
        return "The controller's GPIO, I2C and SPI.";
    }

    @Override
    public boolean isSingle() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(GPIO_CHIP, PROVIDER, HEARTBEAT);
    }

    @Override
    public Settings read(Values values) {
        return new Settings(values.get(GPIO_CHIP), values.get(PROVIDER), values.get(HEARTBEAT));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Settings settings) {
        return settings.heartbeat()
                .map(pin -> Wiring.of(id, List.of(new Line(HEARTBEAT.name(), pin, Line.Role.OUTPUT, Line.Idle.LOW))));
    }
}
