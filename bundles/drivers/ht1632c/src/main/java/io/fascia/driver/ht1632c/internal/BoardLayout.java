package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import io.fascia.driver.holtek.Ram;
import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Orientation;
import io.fascia.kit.matrix.Screen;
import java.util.List;

/**
 * Where the viewer's pixels lie in the chips' RAM. The boards form one rectangle, in reading order.
 *
 * @param rows of boards
 */
record BoardLayout(LedBoard board, int boards, int rows, Orientation orientation) {
    /** A pixel's chip, and the bits of its two LEDs. */
    private record Spot(int chip, int red, int green) {}

    int chips() {
        return boards * board.chips();
    }

    int width() {
        return isSideways() ? rows * board.height() : boards / rows * board.width();
    }

    int height() {
        return isSideways() ? boards / rows * board.width() : rows * board.height();
    }

    Screen screen(MatrixText text) {
        int boardWidth = isSideways() ? board.height() : board.width();
        int boardHeight = isSideways() ? board.width() : board.height();
        return new Screen(width(), height(), boardWidth, boardHeight, text.rows(), board.colours(), text.typeface());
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

    /** A pixel that has only one LED shows any colour with it. */
    private static void light(List<Ram> rams, Spot spot, Colour colour) {
        Ram ram = rams.get(spot.chip());
        if (spot.red() != LedBoard.NO_LED && (colour != Colour.GREEN || spot.green() == LedBoard.NO_LED)) {
            ram.light(spot.red());
        }
        if (spot.green() != LedBoard.NO_LED && (colour != Colour.RED || spot.red() == LedBoard.NO_LED)) {
            ram.light(spot.green());
        }
    }

    private static Colour colourAt(List<Ram> rams, Spot spot) {
        Ram ram = rams.get(spot.chip());
        boolean red = spot.red() != LedBoard.NO_LED && ram.isLit(spot.red());
        if (spot.green() != LedBoard.NO_LED && ram.isLit(spot.green())) {
            return red ? Colour.ORANGE : Colour.GREEN;
        }
        return red ? Colour.RED : Colour.OFF;
    }

    private Spot locate(int viewX, int viewY) {
        Orientation.BoardPixel pixel = orientation.onBoards(viewX, viewY, width(), height());
        int x = pixel.x();
        int y = pixel.y();
        int index = y / board.height() * (boards / rows) + x / board.width();
        int left = x % board.width();
        int top = y % board.height();
        return new Spot(
                index * board.chips() + board.chip(left, top),
                board.bit(left, top, Colour.RED),
                board.bit(left, top, Colour.GREEN));
    }

    private boolean isSideways() {
        return orientation.isSideways();
    }
}
