package io.fascia.api.display;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An immutable image. Pixel 0,0 is top left. It covers the whole display, unless it is {@linkplain #placedAt placed}. */
public final class Pixels implements Content {
    private final int width;
    private final int height;
    private final Colour[] colours;
    private final Optional<Corner> corner;

    private Pixels(int width, int height, Colour[] colours, Optional<Corner> corner) {
        this.corner = corner;
        this.width = width;
        this.height = height;
        this.colours = colours;
    }

    /** The place on a display of an image's top left pixel. */
    public record Corner(int x, int y) {}

    /** Starts with every pixel off. */
    public static Builder builder(int width, int height) {
        return new Builder(width, height);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The same image, covering only its own rectangle of the display. The layers below it show around it. */
    public Pixels placedAt(int x, int y) {
        return new Pixels(width, height, colours, Optional.of(new Corner(x, y)));
    }

    /** Empty for an image that covers the whole display. */
    public Optional<Corner> corner() {
        return corner;
    }

    /** A pixel outside the image is off. */
    public Colour at(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height ? colours[y * width + x] : Colour.OFF;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pixels that
                && width == that.width
                && corner.equals(that.corner)
                && Arrays.equals(colours, that.colours);
    }

    @Override
    public int hashCode() {
        return 31 * width + Arrays.hashCode(colours);
    }

    /** One line of {@linkplain Colour#symbol() symbols} for each row. */
    @Override
    public String toString() {
        var drawing = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                drawing.append(at(x, y).symbol());
            }
            drawing.append('\n');
        }
        return drawing.toString();
    }

    /** An image being drawn. */
    public static final class Builder {
        private final int width;
        private final int height;
        private final Colour[] colours;

        private Builder(int width, int height) {
            this.width = width;
            this.height = height;
            this.colours = new Colour[Math.multiplyExact(width, height)];
            Arrays.fill(colours, Colour.OFF);
        }

        /** A pixel outside the image is clipped. */
        public Builder set(int x, int y, Colour colour) {
            if (x >= 0 && x < width && y >= 0 && y < height) {
                colours[y * width + x] = colour;
            }
            return this;
        }

        public Pixels build() {
            return new Pixels(width, height, colours.clone(), Optional.empty());
        }
    }
}
