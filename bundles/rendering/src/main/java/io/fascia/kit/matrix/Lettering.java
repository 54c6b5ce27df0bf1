package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.Text;
import io.fascia.kit.matrix.Font.Glyph;
import io.fascia.kit.text.Bars;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text set in one font, with a dark column between its glyphs.
 *
 * @param scale how many pixels wide and high each dot of the font is
 */
record Lettering(List<Glyph> glyphs, int scale, int height) {
    private static final int SHORTEST_BAR = 5;

    static Lettering of(String text, Font font) {
        return new Lettering(font.spell(text, true), 1, font.height());
    }

    /** Its bars fill the width. */
    private static Lettering of(Text text, Font font, int scale, int width) {
        int bars = text.bars().size();
        int taken = new Lettering(font.spell(text.text(), true), 1, font.height()).width();
        int gaps = taken == 0 ? bars - 1 : bars;
        int room = Math.max(bars * SHORTEST_BAR, width / scale - taken - gaps);
        List<List<Glyph>> parts = Bars.interleave(
                text,
                room,
                piece -> font.spell(piece, text.colonsLit()),
                (bar, length) -> List.of(font.bar(bar, length)));
        return new Lettering(parts.stream().flatMap(List::stream).toList(), scale, scale * font.height());
    }

    /** The tallest lettering that fits the box; if none is narrow enough, the tallest of all, to be scrolled. */
    static Lettering fitted(Text text, int width, int height) {
        List<Lettering> tallestFirst = Stream.of(Font.LARGE, Font.SMALL)
                .flatMap(font -> IntStream.rangeClosed(1, height / font.height())
                        .mapToObj(scale -> of(text, font, scale, width)))
                .sorted(Comparator.comparingInt(Lettering::height).reversed())
                .toList();
        return tallestFirst.stream()
                .filter(lettering -> lettering.width() <= width)
                .findFirst()
                .orElse(tallestFirst.get(0));
    }

    int width() {
        return scale
                * Math.max(
                        0, glyphs.stream().mapToInt(glyph -> glyph.width() + 1).sum() - 1);
    }

    void draw(Pixels.Builder canvas, int left, int top, Colour ink) {
        int pen = left;
        for (Glyph glyph : glyphs) {
            for (int x = 0; x < scale * glyph.width(); x++) {
                for (int y = 0; y < height; y++) {
                    if (glyph.isLit(x / scale, y / scale)) {
                        canvas.set(pen + x, top + y, ink);
                    }
                }
            }
            pen += scale * (glyph.width() + 1);
        }
    }
}
