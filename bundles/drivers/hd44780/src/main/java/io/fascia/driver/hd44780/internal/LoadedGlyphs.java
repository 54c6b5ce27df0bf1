package io.fascia.driver.hd44780.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.kit.characters.CharacterGrid;
import io.fascia.kit.matrix.Typeface;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The glyphs that the driver can load for what the ROM lacks: the steps of a bar, and the matrix font's letters. */
final class LoadedGlyphs {
    /** How many the chip holds at a time. */
    static final int SLOTS = 8;

    static final int LINES = 8;

    private static final int WIDTH = 5;

    private LoadedGlyphs() {}

    /** The lines from the top, with the left dot in bit 4; empty if there is no such glyph. */
    static Optional<List<Integer>> dots(int character) {
        if (isBar(character)) {
            int columns = CharacterGrid.BAR_FILLINGS.indexOf(character);
            return Optional.of(Collections.nCopies(LINES, (1 << WIDTH) - (1 << (WIDTH - columns))));
        }
        return Typeface.BUILT_IN
                .glyph(character)
                .filter(glyph -> glyph.width() <= WIDTH)
                .map(glyph ->
                        IntStream.range(0, LINES).mapToObj(y -> line(glyph, y)).toList());
    }

    static boolean isBar(int character) {
        return CharacterGrid.BAR_FILLINGS.indexOf(character) > 0;
    }

    private static int line(Pixels glyph, int y) {
        int left = (WIDTH - glyph.width()) / 2;
        int line = 0;
        for (int x = 0; x < WIDTH; x++) {
            line = line << 1 | (glyph.at(x - left, y) == Colour.OFF ? 0 : 1);
        }
        return line;
    }
}
