package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.kit.matrix.Font.Glyph;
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
    static Lettering of(String text, boolean colonsLit, Font font, int scale) {
        return new Lettering(font.spell(text, colonsLit), scale, scale * font.height());
    }

    /** The tallest lettering that fits the box; if none is narrow enough, the tallest of all, to be scrolled. */
    static Lettering fitted(String text, boolean colonsLit, int width, int height) {
        List<Lettering> tallestFirst = Stream.of(Font.LARGE, Font.SMALL)
                .flatMap(font -> IntStream.rangeClosed(1, height / font.height())
                        .mapToObj(scale -> of(text, colonsLit, font, scale)))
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
