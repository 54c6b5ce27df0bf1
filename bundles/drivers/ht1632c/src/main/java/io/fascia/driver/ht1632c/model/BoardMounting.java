package io.fascia.driver.ht1632c.model;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Pixels;
import java.util.BitSet;
import java.util.function.BiFunction;

/** How the boards are put together and hung, and so what somebody in front of them sees. */
final class BoardMounting {
    private final BoardModel boardType;
    private final int boards;
    private final int boardsInRow;
    private final int quarterTurns;
    private final String mirror;

    BoardMounting(BoardModel boardType, int boards, int rows, int rotation, String mirror) {
        this.boardType = boardType;
        this.boards = boards;
        this.boardsInRow = boards / rows;
        this.quarterTurns = rotation / 90;
        this.mirror = mirror;
    }

    /** Says whether a chip is driving the LED at a crossing. */
    @FunctionalInterface
    interface Crossings {
        boolean isLit(int chip, int row, int com);
    }

    Pixels view(Crossings crossings) {
        Pixels seen = face(crossings);
        for (int turn = 0; turn < quarterTurns; turn++) {
            Pixels upright = seen;
            seen = draw(
                    /* width= */ upright.height(),
                    /* height= */ upright.width(),
                    (x, y) -> upright.at(upright.width() - 1 - y, x));
        }
        Pixels turned = seen;
        return draw(turned.width(), turned.height(), (x, y) -> switch (mirror) {
            case "left-right" -> turned.at(turned.width() - 1 - x, y);
            case "top-bottom" -> turned.at(x, turned.height() - 1 - y);
            default -> turned.at(x, y);
        });
    }

    private Pixels face(Crossings crossings) {
        int width = boardsInRow * boardType.width();
        var green = new BitSet();
        var red = new BitSet();
        for (int chip = 0; chip < boards * boardType.chips(); chip++) {
            int board = chip / boardType.chips();
            int corner = board / boardsInRow * boardType.height() * width + board % boardsInRow * boardType.width();
            for (int row = 0; row < boardType.rowPins(); row++) {
                for (int com = 0; com < boardType.commons(); com++) {
                    if (crossings.isLit(chip, row, com)) {
                        boardType
                                .led(chip % boardType.chips(), row, com)
                                .ifPresent(led -> (led.green() ? green : red).set(corner + led.y() * width + led.x()));
                    }
                }
            }
        }
        return draw(
                width,
                boards / boardsInRow * boardType.height(),
                (x, y) -> mix(green.get(y * width + x), red.get(y * width + x)));
    }

    private static Colour mix(boolean green, boolean red) {
        if (green) {
            return red ? Colour.ORANGE : Colour.GREEN;
        }
        return red ? Colour.RED : Colour.OFF;
    }

    private static Pixels draw(int width, int height, BiFunction<Integer, Integer, Colour> colours) {
        Pixels.Builder pixels = Pixels.builder(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels.set(x, y, colours.apply(x, y));
            }
        }
        return pixels.build();
    }
}
