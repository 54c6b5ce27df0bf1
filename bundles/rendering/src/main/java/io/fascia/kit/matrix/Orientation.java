package io.fascia.kit.matrix;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.util.List;

/**
 * How a matrix is mounted.
 *
 * @param rotation how far the picture is turned clockwise on the boards, in degrees
 * @param mirror applied before the rotation
 */
public record Orientation(int rotation, Mirror mirror) {
    public static final Key<Integer> ROTATION = Key.withDefault(
            "rotation",
            Types.choice(List.of(0, 90, 180, 270), String::valueOf),
            "0",
            "Turns the whole picture clockwise by this many degrees.");
    public static final Key<Mirror> MIRROR =
            Key.withDefault("mirror", Types.choice(Mirror.class), "none", "Flips the picture, as the viewer sees it.");

    /** Which sides of the picture change places. */
    public enum Mirror {
        NONE,
        LEFT_RIGHT,
        TOP_BOTTOM
    }

    /** A pixel of the boards, counted from their top left. */
    public record BoardPixel(int x, int y) {}

    public static Orientation read(Values values) {
        return new Orientation(values.get(ROTATION), values.get(MIRROR));
    }

    /** Whether the boards' width is the viewer's height. */
    public boolean isSideways() {
        return rotation % 180 != 0;
    }

    /** Where a pixel of the viewer's picture, which has that width and height, lies on the boards. */
    public BoardPixel onBoards(int viewX, int viewY, int width, int height) {
        int x = mirror == Mirror.LEFT_RIGHT ? width - 1 - viewX : viewX;
        int y = mirror == Mirror.TOP_BOTTOM ? height - 1 - viewY : viewY;
        return switch (rotation) {
            case 90 -> new BoardPixel(height - 1 - y, x);
            case 180 -> new BoardPixel(width - 1 - x, height - 1 - y);
            case 270 -> new BoardPixel(y, width - 1 - x);
            default -> new BoardPixel(x, y);
        };
    }
}
