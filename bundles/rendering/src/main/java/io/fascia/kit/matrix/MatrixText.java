package io.fascia.kit.matrix;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.TextFiles;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The settings for text that every matrix has.
 *
 * @param scrollSpeed in pixels a second
 */
public record MatrixText(Typeface typeface, int rows, int scrollSpeed) {
    public static final Key<Optional<Path>> FONT =
            Key.optional("font", Types.path(), "A font file that ends in .bdf, in place of the built-in letters.");
    public static final Key<Optional<Integer>> ROWS = Key.optional(
            "text.rows",
            Types.whole(1, 100),
            "How many rows of text share the height; fewer rows get larger letters. If absent, one for every 8 pixels, or for each height of the font.");
    public static final Key<Integer> SCROLL_SPEED =
            Key.withDefault("scroll.speed", Types.whole(1, 100), "20", "How fast long text moves, in pixels a second.");

    /** Reads the three keys for a matrix that is so many pixels high. */
    public static MatrixText read(Values values, int height) {
        Typeface typeface = values.get(FONT).map(path -> readFont(values, path)).orElse(Typeface.BUILT_IN);
        int most = height / typeface.leastHeight();
        if (most == 0 && values.has(FONT)) {
            throw values.abandon(
                    FONT,
                    "is " + typeface.leastHeight() + " pixels high, but the display has only " + height
                            + "; use a smaller font");
        }
        int rows = values.get(ROWS).orElse(Math.max(1, height / typeface.usualHeight()));
        if (rows > most) {
            values.reject(ROWS, "is " + rows + ", but " + height + " pixels hold at most " + most);
        }
        return new MatrixText(typeface, Math.min(rows, most), values.get(SCROLL_SPEED));
    }

    private static Typeface readFont(Values values, Path path) {
        if (!TextFiles.isFont(path)) {
            throw values.abandon(FONT, "needs a file that ends in .bdf; convert other fonts with pcf2bdf or otf2bdf");
        }
        return values.attachment(FONT, path, Typeface::readBdf);
    }
}
