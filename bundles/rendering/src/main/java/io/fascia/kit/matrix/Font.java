package io.fascia.kit.matrix;

import io.fascia.api.display.Bar;
import io.fascia.kit.text.Bars;
import io.fascia.kit.text.Repertoire;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Glyphs of one height. */
final class Font {
    private static final DrawnGlyphs LARGE_GLYPHS = new DrawnGlyphs("large.txt");
    private static final DrawnGlyphs SMALL_GLYPHS = new DrawnGlyphs("small.txt");

    static final Font LARGE = new Font(8, 1, character -> DrawnGlyphs.withAccents(character, LARGE_GLYPHS::find));
    static final Font SMALL = new Font(6, 1, Font::small);

    /** The small font, with two lines above it for accents. */
    static final Font SMALL_WITH_ACCENTS = new Font(
            8,
            1,
            character -> DrawnGlyphs.withAccents(
                    character,
                    plain -> small(plain)
                            .map(glyph -> Glyph.dark(glyph.width(), 8).with(glyph, 0, 2))));

    private final int height;
    private final int gap;
    private final IntFunction<Optional<Glyph>> glyphs;
    private final Repertoire repertoire;

    /** The first and last line of the figures, which bars and blocks fill. */
    private final int top;

    private final int base;

    /**
     * Makes a font, which must have a zero.
     *
     * @param gap how many dark columns to put between glyphs
     */
    Font(int height, int gap, IntFunction<Optional<Glyph>> glyphs) {
        this.height = height;
        this.gap = gap;
        this.glyphs = glyphs;
        this.repertoire = new Repertoire(
                character -> character == ' ' || glyphs.apply(character).isPresent());
        List<Boolean> lit = glyphs.apply('0').orElseThrow().lines().stream()
                .map(line -> line.contains("#"))
                .toList();
        this.top = Math.max(0, lit.indexOf(true));
        this.base = Math.max(top, lit.lastIndexOf(true));
    }

    /** Includes the lines for tails. */
    int height() {
        return height;
    }

    int figureHeight() {
        return base - top + 1;
    }

    int gap() {
        return gap;
    }

    Repertoire repertoire() {
        return repertoire;
    }

    Optional<Glyph> glyph(int character) {
        return glyphs.apply(character);
    }

    /** From left to right. A character that has neither a glyph nor a stand-in becomes a solid block. */
    List<Glyph> spell(String text, boolean colonsLit) {
        List<Glyph> spelled = new ArrayList<>();
        for (int character : WritingDirection.leftToRight(repertoire.spell(text))
                .codePoints()
                .toArray()) {
            Optional<Glyph> found = glyph(character);
            int last = spelled.size() - 1;
            if (found.isEmpty()) {
                spelled.add(character == ' ' ? Glyph.dark(height / 3 + 1, height) : block());
            } else if (last >= 0 && Character.getType(character) == Character.NON_SPACING_MARK) {
                spelled.set(
                        last,
                        spelled.get(last)
                                .with(
                                        found.get(),
                                        spelled.get(last).width() - found.get().width(),
                                        0));
            } else {
                spelled.add(
                        character == ':' && !colonsLit ? Glyph.dark(found.get().width(), height) : found.get());
            }
        }
        return spelled;
    }

    /** As high as the figures, on a line that shows its whole length. An unknown bar is a dashed line. */
    Glyph bar(Bar bar, int room) {
        int width = gap == 0 ? room - 1 : room;
        Glyph dark = Glyph.dark(room, height);
        if (bar.share().isEmpty()) {
            return dark.with(new Glyph(List.of("##.".repeat(width).substring(0, width))), 0, (top + base) / 2);
        }
        return dark.with(solid(Bars.filled(bar, width), figureHeight()), 0, top).with(solid(width, 1), 0, base);
    }

    private Glyph block() {
        int width = height / 2;
        return Glyph.dark(width + 1 - gap, height).with(solid(width, figureHeight()), 0, top);
    }

    private static Glyph solid(int width, int lines) {
        return new Glyph(Collections.nCopies(lines, "#".repeat(width)));
    }

    /** Four lines are too few for Cyrillic's small letters, so capitals take their place. */
    private static Optional<Glyph> small(int character) {
        boolean cyrillic = Character.UnicodeBlock.CYRILLIC.equals(Character.UnicodeBlock.of(character));
        return SMALL_GLYPHS.find(cyrillic ? Character.toUpperCase(character) : character);
    }
}
