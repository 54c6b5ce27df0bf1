package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.matrix.Screen;
import java.util.List;

/**
 * Where the viewer's pixels lie in the chips' RAM. The boards form one rectangle, in reading order.
 *
 * @param rows of boards
 * @param rotation how far the picture is turned clockwise on that rectangle, in degrees
 * @param mirror applied before the rotation
 */
record BoardLayout(BoardType board, int boards, int rows, int rotation, Mirror mirror) {
    /** Which sides of the picture change places. */
    enum Mirror {
        NONE,
        LEFT_RIGHT,
        TOP_BOTTOM
    }

    private record Spot(int chip, int bit) {}

    int chips() {
        return boards * board.chips();
    }

    int width() {
        return isSideways() ? rows * board.height : boards / rows * board.width;
    }

    int height() {
        return isSideways() ? boards / rows * board.width : rows * board.height;
    }

    Screen screen(int textRows) {
        int boardWidth = isSideways() ? board.height : board.width;
        int boardHeight = isSideways() ? board.width : board.height;
        return new Screen(width(), height(), boardWidth, boardHeight, textRows, board.colours());
    }

    /** Replaces what the RAMs hold, one for each chip. */
    void paint(Pixels pixels, List<Ram> rams) {
        rams.forEach(Ram::clear);
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                Colour colour = pixels.at(x, y);
                if (colour != Colour.OFF) {
                    light(rams, locate(x, y), colour);
                }
            }
        }
    }

    /** The picture that the RAMs make. */
    Pixels view(List<Ram> rams) {
        Pixels.Builder picture = Pixels.builder(width(), height());
        for (int y = 0; y < height(); y++) {
            for (int x = 0; x < width(); x++) {
                picture.set(x, y, colourAt(rams, locate(x, y)));
            }
        }
        return picture.build();
    }

    private void light(List<Ram> rams, Spot spot, Colour colour) {
        Ram ram = rams.get(spot.chip());
        if (!board.isBicolour() || colour != Colour.RED) {
            ram.light(spot.bit());
        }
        if (board.isBicolour() && colour != Colour.GREEN) {
            ram.light(spot.bit() + BoardType.RED_OFFSET);
        }
    }

    private Colour colourAt(List<Ram> rams, Spot spot) {
        Ram ram = rams.get(spot.chip());
        boolean first = ram.isLit(spot.bit());
        if (board.isBicolour() && ram.isLit(spot.bit() + BoardType.RED_OFFSET)) {
            return first ? Colour.ORANGE : Colour.RED;
        }
        return first ? board.colours().get(0) : Colour.OFF;
    }

    private Spot locate(int viewX, int viewY) {
        int x = mirror == Mirror.LEFT_RIGHT ? width() - 1 - viewX : viewX;
        int y = mirror == Mirror.TOP_BOTTOM ? height() - 1 - viewY : viewY;
        return switch (rotation) {
            case 90 -> onBoards(height() - 1 - y, x);
            case 180 -> onBoards(width() - 1 - x, height() - 1 - y);
            case 270 -> onBoards(y, width() - 1 - x);
            default -> onBoards(x, y);
        };
    }

    private Spot onBoards(int x, int y) {
        int index = y / board.height * (boards / rows) + x / board.width;
        int left = x % board.width;
        int top = y % board.height;
        return new Spot(index * board.chips() + board.chip(left, top), board.bit(left, top));
    }

    private boolean isSideways() {
        return rotation % 180 != 0;
    }
}
