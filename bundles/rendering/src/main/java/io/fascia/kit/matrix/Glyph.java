package io.fascia.kit.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One character's pixels, as equally long lines of {@code #} and {@code .}. */
record Glyph(List<String> lines) {
    static Glyph dark(int width, int height) {
        return new Glyph(Collections.nCopies(height, ".".repeat(width)));
    }

    int width() {
        return lines.get(0).length();
    }

    int height() {
        return lines.size();
    }

    /** A pixel outside the glyph is dark. */
    boolean isLit(int x, int y) {
        return x >= 0 && x < width() && y >= 0 && y < height() && lines.get(y).charAt(x) == '#';
    }

    /** This glyph with another one drawn over it, that far from its top left. What lies outside is lost. */
    Glyph with(Glyph other, int left, int top) {
        List<String> both = new ArrayList<>();
        for (int y = 0; y < height(); y++) {
            var line = new StringBuilder();
            for (int x = 0; x < width(); x++) {
                line.append(isLit(x, y) || other.isLit(x - left, y - top) ? '#' : '.');
            }
            both.add(line.toString());
        }
        return new Glyph(both);
    }
}
