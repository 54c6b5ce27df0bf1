package io.fascia.driver.hd44780.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Wiring;
import io.fascia.driver.hd44780.Hd44780;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.hd44780-NAME.cfg}. */
@Component(service = Kind.class)
public final class Hd44780Kind implements Kind<Hd44780Settings> {
    private static final Key<Integer> I2C =
            Key.required("i2c", Types.whole(0, 65_535), "The number of the I2C bus: 1 for /dev/i2c-1.");
    private static final Key<Integer> ADDRESS = Key.withDefault(
            "address",
            ValueType.of("0x20 to 0x27, or 0x38 to 0x3F", Hd44780Kind::parseAddress),
            "0x27",
            "The backpack's address. With no bridge soldered, a PCF8574 has 0x27 and a PCF8574A has 0x3F.");
    private static final Key<Integer> COLUMNS =
            Key.withDefault("columns", Types.whole(8, 40), "16", "How many characters a row has.");
    private static final Key<Integer> ROWS =
            Key.withDefault("rows", Types.choice(List.of(1, 2, 4), String::valueOf), "2", "How many rows it has.");
    private static final Key<CharacterRom> ROM = Key.withDefault(
            "rom",
            Types.choice(CharacterRom.class),
            "a00",
            "The chip's own characters: a00 is the usual Japanese set, a02 the European one.");
    static final Key<Boolean> BACKLIGHT =
            Key.withDefault("backlight", Types.flag(), "yes", "Whether the backlight is on.");

    public Hd44780Kind() {}

    @Override
    public String name() {
        return "hd44780";
    }

    @Override
    public String summary() {
        return "A character LCD with an HD44780, behind a PCF8574 on I2C.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(I2C, ADDRESS, COLUMNS, ROWS, ROM, BACKLIGHT, DeviceKeys.REFRESH);
    }

    @Override
    public Hd44780Settings read(Values values) {
        var layout = new LcdLayout(values.get(COLUMNS), values.get(ROWS), values.get(ROM));
        if (layout.columns() * layout.rows() > LcdLayout.MOST_CHARACTERS) {
            values.reject(
                    COLUMNS,
                    "is " + layout.columns() + ", but one HD44780 holds only " + LcdLayout.MOST_CHARACTERS
                            + " characters; with " + layout.rows() + " rows, use at most "
                            + LcdLayout.MOST_CHARACTERS / layout.rows());
        }
        return new Hd44780Settings(
                new I2cLink(values.get(I2C), values.get(ADDRESS)),
                layout,
                values.get(BACKLIGHT),
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Hd44780Settings settings) {
        Map<String, String> fitted = Map.of(
                COLUMNS.name(), Integer.toString(settings.layout().columns()),
                ROWS.name(), Integer.toString(settings.layout().rows()),
                ROM.name(), Types.label(settings.layout().rom()));
        return Optional.of(new Wiring(id, List.of(), Optional.empty(), Optional.of(settings.i2c()), fitted));
    }

    @Override
    public List<Offer> offers(ComponentId id, Hd44780Settings settings) {
        return List.of(new Offer(Hd44780.class, id.name()));
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Hd44780Settings settings) {
        return List.of(new Declaration(id.name(), settings.layout()));
    }

    /** Only a PCF8574's addresses are taken, so that a slip cannot write to an EEPROM or a clock. */
    private static Optional<Integer> parseAddress(String text) {
        return IntStream.concat(IntStream.rangeClosed(0x20, 0x27), IntStream.rangeClosed(0x38, 0x3F))
                .filter(address -> text.equalsIgnoreCase("0x" + Integer.toHexString(address))
                        || text.equals(Integer.toString(address)))
                .boxed()
                .findFirst();
    }
}
