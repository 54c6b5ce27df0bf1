package io.fascia.driver.max7219.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.PixelMatrix;
import io.fascia.driver.max7219.Max7219;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Orientation;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.max7219-NAME.cfg}. */
@Component(service = Kind.class)
public final class Max7219Kind implements Kind<Max7219Settings> {
    private static final Key<BoardStyle> BOARD = Key.withDefault(
            "board",
            Types.choice(BoardStyle.class),
            "fc16",
            "What each chip drives: an 8x8 block of an FC-16 board, a single generic 8x8 module, or eight digits.");
    private static final Key<Integer> CHIPS = Key.withDefault(
            "chips", Types.whole(1, 32), "1", "How many chips are chained. A board of 32x8 LEDs has 4.");
    static final Key<Optional<Pin>> LOAD = Key.optional(
            "load",
            Types.pin(),
            "The pin of LOAD, which boards call CS. With spi and no load, it is the chip select of spi.");
    static final Key<Optional<Pin>> CLK = Key.optional("clk", Types.pin(), "The pin of CLK. Required without spi.");
    static final Key<Optional<Pin>> DIN = Key.optional("din", Types.pin(), "The pin of DIN. Required without spi.");
    static final Key<Integer> BRIGHTNESS =
            Key.withDefault("brightness", Types.whole(1, Max7219.BRIGHTEST), "8", "How bright the LEDs are.");
    private static final Key<Integer> RATE = Key.withDefault(
            "rate.khz", Types.whole(1, 10_000), "1000", "The highest clock rate. Lower it for long wires.");

    public Max7219Kind() {}

    @Override
    public String name() {
        return "max7219";
    }

    @Override
    public String summary() {
        return "An LED matrix or seven-segment digits on a chain of MAX7219 chips.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                BOARD,
                CHIPS,
                LOAD,
                CLK,
                DIN,
                DeviceKeys.SPI,
                BRIGHTNESS,
                Orientation.ROTATION,
                Orientation.MIRROR,
                MatrixText.FONT,
                MatrixText.ROWS,
                MatrixText.SCROLL_SPEED,
                RATE,
                DeviceKeys.REFRESH);
    }

    @Override
    public Max7219Settings read(Values values) {
        List<Line> lines = lines(values);
        int hertz = 1000 * values.get(RATE);
        return new Max7219Settings(
                values.get(BOARD) == BoardStyle.DIGITS_8 ? digits(values) : matrix(values),
                lines,
                values.get(DeviceKeys.SPI).map(node -> node.link(hertz, !values.has(LOAD))),
                hertz,
                values.get(BRIGHTNESS),
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Max7219Settings settings) {
        return Optional.of(new Wiring(
                id,
                settings.lines(),
                settings.spi(),
                Optional.empty(),
                settings.boards().fitted()));
    }

    @Override
    public List<Offer> offers(ComponentId id, Max7219Settings settings) {
        var text = new Offer(Max7219.class, id.name());
        return settings.boards() instanceof MatrixBoards
                ? List.of(text, new Offer(PixelMatrix.class, id.name()))
                : List.of(text);
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Max7219Settings settings) {
        return List.of(new Declaration(id.name(), settings.boards().description()));
    }

    /** CLK and DIN can be shared: the chips shift all that passes, but every frame fills the whole chain before LOAD. */
    private static List<Line> lines(Values values) {
        boolean spi = values.has(DeviceKeys.SPI);
        for (Key<?> key : spi ? List.of(CLK, DIN) : List.of(LOAD, CLK, DIN)) {
            if (spi && values.has(key)) {
                values.reject(key, "cannot be used with spi, which takes its place; remove one of them");
            } else if (!spi && !values.has(key)) {
                values.reject(key, "is missing; give its pin, or use spi in place of load, clk and din");
            }
        }
        List<Line> lines = new ArrayList<>();
        values.get(LOAD).ifPresent(pin -> lines.add(new Line(LOAD.name(), pin, Line.Role.OUTPUT, Line.Idle.HIGH)));
        values.get(CLK).ifPresent(pin -> lines.add(new Line(CLK.name(), pin, Line.Role.SHARED_CLOCK, Line.Idle.LOW)));
        values.get(DIN).ifPresent(pin -> lines.add(new Line(DIN.name(), pin, Line.Role.SHARED_DATA, Line.Idle.LOW)));
        return List.copyOf(lines);
    }

    private static MatrixBoards matrix(Values values) {
        int chips = values.get(CHIPS);
        Orientation orientation = Orientation.read(values);
        return new MatrixBoards(
                values.get(BOARD),
                chips,
                orientation,
                MatrixText.read(values, MatrixBoards.height(chips, orientation)));
    }

    private static DigitBoards digits(Values values) {
        Stream.of(Orientation.ROTATION, Orientation.MIRROR, MatrixText.FONT, MatrixText.SCROLL_SPEED)
                .filter(values::has)
                .forEach(key -> values.reject(key, "is only for a matrix, not for board = digits-8; remove it"));
        int chips = values.get(CHIPS);
        int rows = values.get(MatrixText.ROWS).orElse(1);
        if (chips % rows != 0) {
            throw values.abandon(
                    MatrixText.ROWS,
                    "is " + rows + ", but chips is " + chips + "; every row needs the same number of boards");
        }
        return new DigitBoards(chips, rows);
    }
}
