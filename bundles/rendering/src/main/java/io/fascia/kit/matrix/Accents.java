package io.fascia.kit.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts accents on the letters of a font whose small letters leave two lines free above them, and one below. */
final class Accents {
    private static final int LINES_ABOVE = 2;

    /** For each combining mark, its drawings: for a letter that is 3, 4 and 5 pixels wide. */
    private static final Map<Integer, String> ABOVE = Map.ofEntries(
            Map.entry(0x300, "#../.#. #.../.#.. .#.../..#.."), // grave
            Map.entry(0x301, "..#/.#. ...#/..#. ...#./..#.."), // acute
            Map.entry(0x302, ".#./#.# .##./#..# ..#../.#.#."), // circumflex
            Map.entry(0x303, ".##/##. .#.#/#.#. .##.#/#.##."), // tilde
            Map.entry(0x304, "###/... ####/.... #####/....."), // macron
            Map.entry(0x306, "#.#/### #..#/.##. #...#/.###."), // breve
            Map.entry(0x307, ".#./... .#../.... ..#../....."), // dot
            Map.entry(0x308, "#.#/... #..#/.... .#.#./....."), // diaeresis
            Map.entry(0x30A, "##./##. .##./.##. .###./.#.#."), // ring
            Map.entry(0x30B, "#.#/#.# .#.#/.#.# .#..#/#..#."), // double acute
            Map.entry(0x30C, "#.#/.#. .#.#/..#. .#.#./..#..")); // caron

    private static final Map<Integer, String> BELOW = Map.of(
            0x326, "#.. .#.. .#...", // comma
            0x327, ".#. ..#. ..#..", // cedilla
            0x328, "..# ...# ...##"); // ogonek

    private Accents() {}

    /** Empty if the mark has no drawing, or the letter no room for it. */
    static Optional<Glyph> add(Glyph letter, int mark) {
        int width = Math.max(3, letter.width());
        Glyph wide = Glyph.dark(width, letter.height()).with(letter, (width - letter.width()) / 2, 0);
        int tail = letter.height() - 1;
        if (BELOW.containsKey(mark) && !letter.lines().get(tail).contains("#")) {
            return Optional.of(wide.with(drawing(BELOW, mark, width), 0, tail));
        }
        if (!ABOVE.containsKey(mark)) {
            return Optional.empty();
        }
        Glyph accent = drawing(ABOVE, mark, width);
        Glyph body = isTall(wide) ? shortened(wide) : wide;
        // Without a gap, an o with a circumflex would look like an 8, and an i with an acute like an f.
        int touching = accent.lines().get(1).replace(".", "").length();
        boolean needsGap = touching > (letter.width() < 3 ? 0 : 1);
        return Optional.of((needsGap ? lowered(body) : body).with(accent, 0, 0));
    }

    private static Glyph drawing(Map<Integer, String> marks, int mark, int width) {
        String[] drawings = Objects.requireNonNull(marks.get(mark)).split(" ", -1);
        return new Glyph(List.of(drawings[width - 3].split("/", -1)));
    }

    private static boolean isTall(Glyph letter) {
        return letter.lines().stream().limit(LINES_ABOVE).anyMatch(line -> line.contains("#"));
    }

    /** A capital keeps its shape without its second line and its last but one. */
    private static Glyph shortened(Glyph letter) {
        return without(without(letter, letter.height() - 3), 2);
    }

    /** One line lower, if the letter has a line twice. */
    private static Glyph lowered(Glyph letter) {
        return IntStream.range(LINES_ABOVE, letter.height() - 2)
                .filter(y -> letter.lines().get(y).contains("#")
                        && letter.lines().get(y).equals(letter.lines().get(y + 1)))
                .mapToObj(y -> without(letter, y))
                .findFirst()
                .orElse(letter);
    }

    /** The lines above the one that goes move down. */
    private static Glyph without(Glyph letter, int line) {
        List<String> lines = new ArrayList<>(letter.lines());
        lines.remove(line);
        lines.add(0, ".".repeat(letter.width()));
        return new Glyph(lines);
    }
}
