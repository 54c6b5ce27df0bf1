package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.TextDisplay;
import java.util.List;

/**
 * A matrix as its viewer sees it. It is tiled with equal boards, and split into equal rows of text.
 *
 * @param colours those that it can light, the default one first
 */
public record Screen(int width, int height, int boardWidth, int boardHeight, int rows, List<Colour> colours) {
    public Screen {
        if (rows < 1 || rows > mostRows(height)) {
            throw new IllegalArgumentException(rows + " rows of text do not fit in " + height + " pixels");
        }
        colours = List.copyOf(colours);
    }

    /** How many rows of the large font a matrix of that height holds. */
    public static int usualRows(int height) {
        return Math.max(1, height / Font.LARGE.height());
    }

    /** How many rows of the small font it holds. */
    public static int mostRows(int height) {
        return height / Font.SMALL.height();
    }

    /** As {@link TextDisplay#fits}. */
    public boolean fits(int row, String text) {
        return row >= 0
                && row < rows
                && Font.LARGE.covers(text)
                && letter(text, true).width() <= width;
    }

    int rowHeight() {
        return height / rows;
    }

    Lettering letter(String text, boolean colonsLit) {
        return Lettering.fitted(text, colonsLit, width, rowHeight());
    }

    /** What lights for a wanted colour. */
    Colour ink(Colour wanted) {
        return wanted == Colour.OFF || colours.contains(wanted) ? wanted : colours.get(0);
    }
}
