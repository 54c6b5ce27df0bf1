package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Text;
import io.fascia.kit.text.Repertoire;
import java.util.List;

/**
 * A matrix as its viewer sees it. It is tiled with equal boards, and split into equal rows of text.
 *
 * @param colours those that it can light, the default one first
 */
public record Screen(
        int width, int height, int boardWidth, int boardHeight, int rows, List<Colour> colours, Typeface typeface)
        implements DisplayDescription {
    public Screen {
        if (rows < 1 || rows > height / typeface.leastHeight()) {
            throw new IllegalArgumentException(rows + " rows of text do not fit in " + height + " pixels");
        }
        colours = List.copyOf(colours);
    }

    /** With the built-in letters. */
    public Screen(int width, int height, int boardWidth, int boardHeight, int rows, List<Colour> colours) {
        this(width, height, boardWidth, boardHeight, rows, colours, Typeface.BUILT_IN);
    }

    /** How many rows of the large font a matrix of that height holds. */
    public static int usualRows(int height) {
        return Math.max(1, height / Font.LARGE.height());
    }

    /** How many rows of the small font it holds. */
    public static int mostRows(int height) {
        return height / Font.SMALL.height();
    }

    @Override
    public boolean fits(int row, String text) {
        return row >= 0
                && text.length() <= Text.MAX_LENGTH
                && repertoire().covers(text)
                && hasRoomFor(Text.of(row, text, Text.Align.LEFT));
    }

    @Override
    public boolean hasRoomFor(Text text) {
        return text.row() < rows && letter(text).width() <= width;
    }

    @Override
    public String missingCharacters(String text) {
        return repertoire().missing(text);
    }

    int rowHeight() {
        return height / rows;
    }

    Lettering letter(Text text) {
        return Lettering.fitted(text, typeface, width, rowHeight());
    }

    /** What lights for a wanted colour. */
    Colour ink(Colour wanted) {
        return wanted == Colour.OFF || colours.contains(wanted) ? wanted : colours.get(0);
    }

    private Repertoire repertoire() {
        return typeface.fontsFor(rowHeight()).get(0).repertoire();
    }
}
