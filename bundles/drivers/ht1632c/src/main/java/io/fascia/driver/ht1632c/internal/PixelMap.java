package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A board of the user's own, from a list with one line for each LED.
 *
 * @param pins where each LED is connected
 */
record PixelMap(int width, int height, int commons, Map<Led, Crossing> pins) implements LedBoard {
    private static final int MOST_LEDS = 24 * 16;
    private static final int ROWS_WITH_16_COMMONS = 24;
    private static final int LONGEST_SIDE = 128;

    private static final Key<Integer> X =
            Key.required("x", Types.whole(0, LONGEST_SIDE - 1), "The pixel's column, from 0 at the left.");
    private static final Key<Integer> Y =
            Key.required("y", Types.whole(0, LONGEST_SIDE - 1), "The pixel's line, from 0 at the top.");
    private static final Key<Integer> ROW = Key.required("row", Types.whole(0, 31), "The chip's ROW pin.");
    private static final Key<Integer> COM = Key.required("com", Types.whole(0, 15), "The chip's COM pin.");
    private static final Key<Colour> COLOUR = Key.withDefault(
            "colour", Types.choice(List.of(Colour.RED, Colour.GREEN), Types::label), "red", "The LED's colour.");
    private static final Table TABLE = new Table("a pixel map", List.of(X, Y, ROW, COM, COLOUR), MOST_LEDS);

    record Led(int x, int y, Colour colour) {}

    record Crossing(int row, int com) {}

    private record Entry(Led led, Crossing pins, int line) {}

    static PixelMap read(TextFile file) throws RejectedException {
        List<Entry> entries = TABLE.read(file, PixelMap::entry);
        if (entries.isEmpty()) {
            throw file.rejection(1, "lists no LEDs; give a line with x, y, row and com for each");
        }
        int commons = entries.stream().anyMatch(entry -> entry.pins().com() >= 8) ? 16 : 8;
        for (Entry entry : entries) {
            if (commons == 16 && entry.pins().row() >= ROWS_WITH_16_COMMONS) {
                throw new RejectedException(List.of(new Problem(
                        new Place(file.name(), entry.line(), ROW.name()),
                        "is " + entry.pins().row() + ", but with a com above 7 the chip has only rows 0 to 23")));
            }
        }
        return new PixelMap(
                entries.stream().mapToInt(entry -> entry.led().x() + 1).max().orElseThrow(),
                entries.stream().mapToInt(entry -> entry.led().y() + 1).max().orElseThrow(),
                commons,
                entries.stream().collect(Collectors.toUnmodifiableMap(Entry::led, Entry::pins)));
    }

    @Override
    public List<Colour> colours() {
        List<Colour> colours =
                pins.keySet().stream().map(Led::colour).distinct().toList();
        return colours.size() == 1 ? colours : List.of(Colour.GREEN, Colour.RED, Colour.ORANGE);
    }

    @Override
    public int bit(int x, int y, Colour led) {
        Crossing crossing = pins.get(new Led(x, y, led));
        return crossing == null ? NO_LED : crossing.row() * commons + crossing.com();
    }

    /** Says what lies at each crossing, such as {@code ROW4.COM1 = 3 0 red}. */
    @Override
    public Map<String, String> fitted() {
        Map<String, String> fitted = new HashMap<>(Map.of("board", "own"));
        pins.forEach((led, crossing) -> fitted.put(
                "ROW" + crossing.row() + ".COM" + crossing.com(),
                led.x() + " " + led.y() + " " + Types.label(led.colour())));
        return fitted;
    }

    private static Entry entry(Row row) {
        var entry = new Entry(
                new Led(row.get(X), row.get(Y), row.get(COLOUR)), new Crossing(row.get(ROW), row.get(COM)), row.line());
        row.unique(Y, entry.led());
        row.unique(COM, entry.pins());
        return entry;
    }
}
