package io.fascia.driver.g1632.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaMemory;
import io.fascia.api.gamma.GammaReference;
import io.fascia.api.gamma.Profile;
import io.fascia.driver.g1632.G1632;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.gamma.Profiles;
import io.fascia.kit.gamma.VcomLimits;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.g1632-NAME.cfg}. */
@Component(service = Kind.class)
public final class G1632Kind implements Kind<G1632Settings> {
    private static final Map<String, Integer> ADDRESSES = Map.of("0x74", 0x74, "116", 0x74, "0x75", 0x75, "117", 0x75);

    static final Key<Integer> I2C =
            Key.required("i2c", Types.whole(0, 65_535), "The number of the I2C bus: 1 for /dev/i2c-1.");
    static final Key<Integer> ADDRESS = Key.required(
            "address",
            ValueType.of("0x74 or 0x75", text -> Optional.ofNullable(ADDRESSES.get(text.toLowerCase(Locale.ROOT)))),
            "0x74 with A0 low; 0x75 with A0 high or open.");
    static final Key<Optional<Pin>> NWR =
            Key.optional("nwr", Types.pin(), "The pin of nWR, which is low only while the NVM is being written.");
    static final Key<Optional<Pin>> BANK_SEL =
            Key.optional("bank.sel", Types.pin(), "The pin of BANK_SEL. Without it, the board selects the bank.");
    static final Key<Bank> BANK = Key.withDefault(
            "bank", Types.choice(List.of(Bank.values()), Bank::name), "A", "With bank.sel: the bank on the outputs.");
    static final Key<Boolean> OUTPUTS = Key.withDefault(
            "outputs", Types.flag(), "on", "Whether the gamma outputs are driven; off lets them float.");
    static final Key<Boolean> THERMAL_SENSOR = Key.withDefault(
            "thermal.sensor",
            Types.flag(),
            "on",
            "Whether the chip shuts down when it overheats, until its next power-up.");
    static final Key<Integer> NVM_BUDGET = Key.withDefault(
            "nvm.budget",
            Types.whole(0, G1632.NVM_ENDURANCE),
            "80",
            "After how many writes of the NVM a store is refused unless it is forced.");

    static final Key<Boolean> FACTORY_CHECK = Key.withDefault(
            "factory.check",
            Types.flag(),
            "yes",
            "Whether a chip that Fascia has never written to is left alone if its curve is not monotonic.");

    public G1632Kind() {}

    @Override
    public String name() {
        return "g1632";
    }

    @Override
    public String summary() {
        return "A G1632 gamma reference: two banks of 14 channels, VCOM and a non-volatile memory.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                I2C,
                ADDRESS,
                VoltageKeys.STATIC_HI,
                NWR,
                BANK_SEL,
                BANK,
                Profiles.KEY,
                VcomLimits.MIN,
                VcomLimits.MAX,
                FACTORY_CHECK,
                VoltageKeys.AVDD,
                VoltageKeys.R1,
                VoltageKeys.R2,
                VoltageKeys.RSET,
                OUTPUTS,
                THERMAL_SENSOR,
                NVM_BUDGET,
                DeviceKeys.REFRESH);
    }

    @Override
    public G1632Settings read(Values values) {
        if (values.has(BANK) && !values.has(BANK_SEL)) {
            values.reject(BANK, "has no effect without bank.sel; give that pin, or remove bank");
        }
        GammaLayout layout = VoltageKeys.read(values);
        VcomLimits limits = VcomLimits.read(values, layout.vcom());
        Profile profile = Profiles.attached(values, layout, limits);
        // BANK_SEL is taken at its final level, so that a start never shows the other curve first.
        Line.Idle bankLevel = values.get(BANK) == Bank.B ? Line.Idle.HIGH : Line.Idle.LOW;
        return new G1632Settings(
                new I2cLink(values.get(I2C), values.get(ADDRESS)),
                Stream.concat(line(values, NWR, Line.Idle.HIGH), line(values, BANK_SEL, bankLevel))
                        .toList(),
                layout,
                limits,
                profile,
                values.get(FACTORY_CHECK),
                values.get(BANK),
                values.get(OUTPUTS),
                values.get(THERMAL_SENSOR),
                values.has(OUTPUTS) || values.has(THERMAL_SENSOR),
                values.get(NVM_BUDGET),
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, G1632Settings settings) {
        Map<String, String> fitted = new HashMap<>();
        fitted.put(
                "gamma.step", Double.toString(settings.layout().gamma().volts(1).orElseThrow()));
        settings.layout().vcom().transfer().ifPresent(vcom -> {
            fitted.put("vcom.highest", Double.toString(vcom.voltsAtZero()));
            fitted.put("vcom.step", Double.toString(vcom.voltsPerCode()));
        });
        return Optional.of(new Wiring(id, settings.lines(), Optional.empty(), Optional.of(settings.i2c()), fitted));
    }

    @Override
    public List<Offer> offers(ComponentId id, G1632Settings settings) {
        return List.of(new Offer(GammaReference.class, id.name()), new Offer(GammaMemory.class, id.name()));
    }

    private static Stream<Line> line(Values values, Key<Optional<Pin>> key, Line.Idle idle) {
        return values.get(key).map(pin -> new Line(key.name(), pin, Line.Role.OUTPUT, idle)).stream();
    }
}
