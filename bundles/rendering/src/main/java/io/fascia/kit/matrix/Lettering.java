package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.Text;
import io.fascia.kit.text.Bars;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A text set in one font.
 *
 * @param scale how many pixels wide and high each dot of the font is
 */
record Lettering(List<Glyph> glyphs, Font font, int scale) {
    private static final int SHORTEST_BAR = 5;

    static Lettering of(String text, Font font) {
        return new Lettering(font.spell(text, true), font, 1);
    }

    /**
     * The largest lettering that fits the box; if none is narrow enough, the largest of all, to be scrolled. A text
     * is never made smaller at the cost of a letter or an accent.
     */
    static Lettering fitted(Text text, Typeface typeface, int width, int height) {
        List<Font> fonts = typeface.fontsFor(height);
        boolean exact = fonts.get(0).repertoire().covers(text.text());
        String missing = fonts.get(0).repertoire().missing(text.text());
        List<Lettering> largestFirst = fonts.stream()
                .filter(font -> exact
                        ? font.repertoire().covers(text.text())
                        : font.repertoire().missing(text.text()).equals(missing))
                .flatMap(font -> IntStream.rangeClosed(1, height / font.height())
                        .mapToObj(scale -> of(text, font, scale, width)))
                .sorted(Comparator.comparingInt(Lettering::figureHeight).reversed())
                .toList();
        return largestFirst.stream()
                .filter(lettering -> lettering.width() <= width)
                .findFirst()
                .orElse(largestFirst.get(0));
    }

    /** Its bars fill the width. */
    private static Lettering of(Text text, Font font, int scale, int width) {
        int bars = text.bars().size();
        int taken = bars == 0 ? 0 : of(text.text(), font).width();
        int gaps = font.gap() * (taken == 0 ? bars - 1 : bars);
        int room = Math.max(bars * SHORTEST_BAR, width / scale - taken - gaps);
        List<List<Glyph>> parts = Bars.interleave(
                text,
                room,
                piece -> font.spell(piece, text.colonsLit()),
                (bar, length) -> List.of(font.bar(bar, length)));
        return new Lettering(parts.stream().flatMap(List::stream).toList(), font, scale);
    }

    int width() {
        int dots = glyphs.stream().mapToInt(glyph -> glyph.width() + font.gap()).sum();
        return scale * Math.max(0, dots - font.gap());
    }

    int height() {
        return scale * font.height();
    }

    void draw(Pixels.Builder canvas, int left, int top, Colour ink) {
        int pen = left;
        for (Glyph glyph : glyphs) {
            for (int x = 0; x < scale * glyph.width(); x++) {
                for (int y = 0; y < height(); y++) {
                    if (glyph.isLit(x / scale, y / scale)) {
                        canvas.set(pen + x, top + y, ink);
                    }
                }
            }
            pen += scale * (glyph.width() + font.gap());
        }
    }

    private int figureHeight() {
        return scale * font.figureHeight();
    }
}
