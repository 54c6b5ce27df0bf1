package io.fascia.driver.max7219.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.matrix.MatrixRenderer;
import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Orientation;
import io.fascia.kit.matrix.Rendering;
import io.fascia.kit.matrix.Screen;
import io.fascia.kit.settings.Types;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One line of 8x8 blocks. */
record MatrixBoards(BoardStyle style, int chips, Orientation orientation, MatrixText text) implements Max7219Boards {
    private static final int SIDE = 8;

    static int height(int chips, Orientation orientation) {
        return orientation.isSideways() ? SIDE * chips : SIDE;
    }

    @Override
    public Screen description() {
        int height = height(chips, orientation);
        return new Screen(
                SIDE * SIDE * chips / height, height, SIDE, SIDE, text.rows(), List.of(Colour.RED), text.typeface());
    }

    @Override
    public Map<String, String> fitted() {
        return Map.of(
                "board", Types.label(style),
                "chips", Integer.toString(chips),
                "rotation", Integer.toString(orientation.rotation()),
                "mirror", Types.label(orientation.mirror()));
    }

    @Override
    public Drawn draw(Scene scene, Map<String, String> notes, long nanos) {
        Rendering rendering = new MatrixRenderer(description(), text.scrollSpeed(), notes).render(scene, nanos);
        Pixels pixels = rendering.pixels();
        int[] digits = new int[DIGITS * chips];
        for (int y = 0; y < pixels.height(); y++) {
            for (int x = 0; x < pixels.width(); x++) {
                if (pixels.at(x, y) != Colour.OFF) {
                    light(digits, orientation.onBoards(x, y, pixels.width(), pixels.height()));
                }
            }
        }
        return new Drawn(
                Arrays.stream(digits).boxed().toList(),
                rendering.brightness(),
                duty -> new MatrixPicture(pixels, duty, false),
                rendering.changesIn());
    }

    private void light(int[] digits, Orientation.BoardPixel pixel) {
        int block = pixel.x() / SIDE;
        int column = pixel.x() % SIDE;
        if (style == BoardStyle.FC16) {
            digits[DIGITS * (chips - 1 - block) + pixel.y()] |= 0x80 >> column;
        } else {
            digits[DIGITS * block + column] |= 1 << pixel.y();
        }
    }
}
