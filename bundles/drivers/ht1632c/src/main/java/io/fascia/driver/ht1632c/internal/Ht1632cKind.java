package io.fascia.driver.ht1632c.internal;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Layered;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.TextDisplay;
import io.fascia.driver.holtek.SerialPins;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.driver.ht1632c.Ht1632c.Power;
import io.fascia.driver.ht1632c.internal.Ht1632cHardware.Clocking;
import io.fascia.driver.ht1632c.internal.Ht1632cHardware.Commons;
import io.fascia.kit.device.DeviceKeys;
import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Orientation;
import io.fascia.kit.matrix.Screen;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.ht1632c-NAME.cfg}. */
@Component(service = Kind.class)
public final class Ht1632cKind implements Kind<Ht1632cSettings> {
    static final String NAME = "ht1632c";
    private static final List<Class<? extends Named>> CAPABILITIES =
            List.of(Ht1632c.class, PixelMatrix.class, TextDisplay.class, Layered.class, Device.class);

    private static final int MOST_BOARDS = 16;
    private static final String BICOLOUR = Types.label(BoardType.SURE_32X16_BICOLOR);

    private static final ValueType<BoardType> KNOWN_BOARD = Types.choice(BoardType.class);
    private static final Key<Path> BOARD = Key.withDefault(
            "board",
            Types.path(),
            "sure-32x8",
            "The type of every board: " + String.join(", ", KNOWN_BOARD.choices()) + ", or the path of a pixel map.");
    private static final Key<Optional<List<Pin>>> CS = Key.optional(
            SerialPins.CS,
            Types.list(Types.pin(), MOST_BOARDS),
            "The chip select of each board, left to right and then row by row; one pin for a chain of bicolour boards."
                    + " Required, except for one plain board on the chip select of spi.");
    private static final Key<Optional<Pin>> CLK = Key.optional(
            SelectRegister.CLK, Types.pin(), "The clock of the select register. Required for bicolour boards only.");
    private static final Key<Optional<Integer>> BOARDS = Key.optional(
            "boards",
            Types.whole(1, MOST_BOARDS),
            "How many bicolour boards are chained; 1 if absent. Other boards are counted from cs.");
    private static final Key<Integer> ROWS =
            Key.withDefault("rows", Types.whole(1, MOST_BOARDS), "1", "In how many equal rows the boards are stacked.");
    private static final Key<Commons> COMMONS = Key.withDefault(
            "commons",
            Types.choice(Commons.class),
            "n-mos",
            "The COM outputs: p-mos for boards with transistors on their commons, as with the older HT1632.");
    private static final Key<Clocking> CLOCK = Key.withDefault(
            "clock",
            Types.choice(Clocking.class),
            "own",
            "The system clock: each chip's own; shared by the first chip; external, into the first chip; or all chips"
                    + " slave to another display.");
    static final Key<Integer> BRIGHTNESS =
            Key.withDefault("brightness", Types.whole(1, Ht1632c.BRIGHTEST), "16", "The LEDs' duty, in sixteenths.");
    static final Key<Boolean> BLINK =
            Key.withDefault("blink", Types.flag(), "no", "Whether the whole display blinks, twice a second.");
    static final Key<Power> POWER = Key.withDefault(
            "power", Types.choice(Power.class), "on", "Darkens the display with leds-off; down also stops its clock.");
    private static final Key<Integer> RATE =
            SerialPins.rateKey(Ht1632cHardware.FASTEST_KILOHERTZ, Ht1632cHardware.FASTEST_KILOHERTZ);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "An LED matrix made of one or more HT1632C boards.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                BOARD,
                CS,
                SerialPins.WR,
                SerialPins.DATA,
                SerialPins.RD,
                DeviceKeys.SPI,
                CLK,
                BOARDS,
                ROWS,
                Orientation.ROTATION,
                Orientation.MIRROR,
                COMMONS,
                CLOCK,
                BRIGHTNESS,
                BLINK,
                POWER,
                MatrixText.FONT,
                MatrixText.ROWS,
                MatrixText.SCROLL_SPEED,
                RATE,
                DeviceKeys.REFRESH);
    }

    @Override
    public Ht1632cSettings read(Values values) {
        if (!values.has(CS) && !values.has(DeviceKeys.SPI)) {
            values.reject(CS, "is missing; give the pin of each board's chip select, from left to right");
        }
        SerialPins pins = SerialPins.read(values);
        LedBoard board = board(values);
        List<Line> selects = board.hasSelectRegister() ? registerLines(values) : selectLines(values);
        int boards = board.hasSelectRegister() ? values.get(BOARDS).orElse(1) : countBoards(values, selects);
        var layout = new BoardLayout(board, boards, rows(values, boards), Orientation.read(values));
        return new Ht1632cSettings(
                new Ht1632cHardware(layout, selects, pins, values.get(RATE), values.get(COMMONS), values.get(CLOCK)),
                new DisplayControls(values.get(BRIGHTNESS), values.get(BLINK), values.get(POWER)),
                text(values, layout.height()),
                values.get(DeviceKeys.REFRESH));
    }

    @Override
    public Optional<Wiring> wiring(ComponentId id, Ht1632cSettings settings) {
        return Optional.of(settings.hardware().wiring(id));
    }

    @Override
    public List<Offer> offers(ComponentId id, Ht1632cSettings settings) {
        return CAPABILITIES.stream().map(type -> new Offer(type, id.name())).toList();
    }

    @Override
    public List<Declaration> declarations(ComponentId id, Ht1632cSettings settings) {
        return List.of(new Declaration(id.name(), settings.screen()));
    }

    private static LedBoard board(Values values) {
        Path path = values.get(BOARD);
        if (path.toString().contains(".") || path.toString().contains("/")) {
            return values.attachment(BOARD, path, PixelMap::read);
        }
        try {
            return KNOWN_BOARD.parse(path.toString());
        } catch (InvalidValueException unknown) {
            throw values.abandon(BOARD, unknown.getMessage() + "; for another board, give the path of a pixel map");
        }
    }

    private static List<Line> registerLines(Values values) {
        List<Pin> cs = values.require(CS, "give the pin that the first bicolour board's CS is wired to");
        if (cs.size() > 1) {
            values.reject(CS, "has " + cs.size() + " pins; bicolour boards are chained, so give one, and set boards");
        }
        Pin clk = values.require(CLK, "give the pin that the bicolour boards' CLK is wired to");
        return List.of(SerialPins.select(cs.get(0)), new Line(CLK.name(), clk, Line.Role.OUTPUT, Line.Idle.LOW));
    }

    private static List<Line> selectLines(Values values) {
        if (values.has(CLK)) {
            values.reject(CLK, "is only for board = " + BICOLOUR + "; on other boards the clock is wr");
        }
        return values.get(CS).orElse(List.of()).stream().map(SerialPins::select).toList();
    }

    private static int countBoards(Values values, List<Line> selects) {
        int boards = Math.max(1, selects.size());
        int stated = values.get(BOARDS).orElse(boards);
        if (stated != boards) {
            throw values.abandon(
                    BOARDS,
                    "is " + stated + ", but cs selects " + boards + "; give cs one pin for each board (only " + BICOLOUR
                            + " boards share one)");
        }
        return boards;
    }

    private static int rows(Values values, int boards) {
        int rows = values.get(ROWS);
        if (boards % rows != 0) {
            List<String> right = IntStream.rangeClosed(1, boards)
                    .filter(count -> boards % count == 0)
                    .mapToObj(Integer::toString)
                    .toList();
            throw values.abandon(
                    ROWS, "is " + rows + ", which does not divide the number of boards; use " + Wording.oneOf(right));
        }
        return rows;
    }

    private static MatrixText text(Values values, int height) {
        if (Screen.mostRows(height) == 0 && !values.has(MatrixText.FONT)) {
            throw values.abandon(
                    BOARD,
                    "makes a display of " + height
                            + " pixels in height, which is too low for text; check y in the pixel map, and rotation");
        }
        return MatrixText.read(values, height);
    }
}
