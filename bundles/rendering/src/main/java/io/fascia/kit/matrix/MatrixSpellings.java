package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import java.util.ArrayList;
import java.util.List;

/** The ways in which a text can look on a matrix, for those who read one. */
public final class MatrixSpellings {
    private MatrixSpellings() {}

    /** The text in each font and size, as high as a row and as wide as it needs. */
    public static List<Pixels> of(Screen screen, String text) {
        List<Pixels> spellings = new ArrayList<>();
        int height = screen.rowHeight();
        for (Font font : screen.typeface().fontsFor(height)) {
            for (int scale = 1;
                    scale * font.height() <= height
                            && font.repertoire().missing(text).isEmpty();
                    scale++) {
                var lettering = new Lettering(font.spell(text, true), font, scale);
                Pixels.Builder row = Pixels.builder(Math.max(1, lettering.width()), height);
                lettering.draw(row, 0, (height - lettering.height()) / 2, Colour.RED);
                spellings.add(row.build());
            }
        }
        return spellings;
    }
}
