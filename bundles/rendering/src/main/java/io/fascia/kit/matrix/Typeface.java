package io.fascia.kit.matrix;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The letters of a display: the built-in ones in their sizes, or those of a user's font file. */
public final class Typeface {
    public static final Typeface BUILT_IN = new Typeface(List.of(Font.LARGE, Font.SMALL, Font.SMALL_WITH_ACCENTS), "");

    /** The usual one first. */
    private final List<Font> fonts;

    private final String source;

    private Typeface(List<Font> fonts, String source) {
        this.fonts = fonts;
        this.source = source;
    }

    /**
     * Reads a font in the Glyph Bitmap Distribution Format.
     *
     * @throws RejectedException with the line of the first mistake
     */
    public static Typeface readBdf(TextFile file) throws RejectedException {
        return new Typeface(List.of(BdfFile.read(file)), file.text());
    }

    /** How many pixels high a row of text usually is. */
    public int usualHeight() {
        return fonts.get(0).height();
    }

    /** How many pixels high a row of text must be. */
    public int leastHeight() {
        return fonts.stream().mapToInt(Font::height).min().orElseThrow();
    }

    /** A character at the usual height, in red; empty if there is no glyph for it. */
    public Optional<Pixels> glyph(int character) {
        Font font = fonts.get(0);
        return font.glyph(character).map(glyph -> {
            Pixels.Builder image = Pixels.builder(glyph.width(), glyph.height());
            new Lettering(List.of(glyph), font, 1).draw(image, 0, 0, Colour.RED);
            return image.build();
        });
    }

    /** Those that fit into a row of that height; the first has the most characters. */
    List<Font> fontsFor(int height) {
        return fonts.stream().filter(font -> font.height() <= height).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Typeface that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }
}
