package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import io.fascia.kit.settings.Types;
import java.util.List;
import java.util.Map;

/** The boards that are known, and how each connects its LEDs to a chip's ROW and COM pins. */
enum BoardType implements LedBoard {
    SURE_32X8(32, 8, 8),
    SURE_24X16(24, 16, 16),
    ADAFRUIT_24X16(24, 16, 16),
    JY_MCU_3208(32, 8, 8),
    FIREBEETLE_24X8(24, 8, 16),
    /** Four chips, one for each quarter, selected through a shift register. */
    SURE_32X16_BICOLOR(32, 16, 8);

    /** From a green LED's bit to that of the red one beside it: 16 ROWs of 8 commons. */
    private static final int RED_OFFSET = 16 * 8;

    private final int width;
    private final int height;
    private final int commons;

    BoardType(int width, int height, int commons) {
        this.width = width;
        this.height = height;
        this.commons = commons;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public int commons() {
        return commons;
    }

    @Override
    public int chips() {
        return isBicolour() ? 4 : 1;
    }

    @Override
    public List<Colour> colours() {
        return isBicolour() ? List.of(Colour.GREEN, Colour.RED, Colour.ORANGE) : List.of(Colour.RED);
    }

    @Override
    public int chip(int x, int y) {
        return isBicolour() ? 2 * (y / 8) + x / 16 : 0;
    }

    @Override
    public Map<String, String> fitted() {
        return Map.of("board", Types.label(this));
    }

    @Override
    public int bit(int x, int y, Colour led) {
        if (led == Colour.GREEN && !isBicolour()) {
            return NO_LED;
        }
        return switch (this) {
            case SURE_32X8, SURE_24X16, FIREBEETLE_24X8 -> crossing(x, y);
            case ADAFRUIT_24X16, JY_MCU_3208 -> crossing(8 * (x / 8) + y % 8, 8 * (y / 8) + x % 8);
            case SURE_32X16_BICOLOR -> crossing(x % 16, y % 8) + (led == Colour.RED ? RED_OFFSET : 0);
        };
    }

    private boolean isBicolour() {
        return this == SURE_32X16_BICOLOR;
    }

    private int crossing(int row, int com) {
        return row * commons + com;
    }
}
