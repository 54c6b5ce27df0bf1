package io.fascia.driver.ht1632c.model;

import java.util.Optional;

/** A type of board: which LED lies at each crossing of a chip's ROW and COM pins. */
enum BoardModel {
    SURE_32X8(32, 8, 8, 1),
    SURE_24X16(24, 16, 16, 1),
    ADAFRUIT_24X16(24, 16, 16, 1),
    JY_MCU_3208(32, 8, 8, 1),
    FIREBEETLE_24X8(24, 8, 16, 1),
    SURE_32X16_BICOLOR(32, 16, 8, 4);

    final int width;
    final int height;
    final int commons;
    final int chips;

    /** One LED, placed from the board's top left. */
    record Led(int x, int y, boolean green) {}

    BoardModel(int width, int height, int commons, int chips) {
        this.width = width;
        this.height = height;
        this.commons = commons;
        this.chips = chips;
    }

    /** With 16 commons, eight of the ROW pins serve as COM8 to COM15. */
    int rowPins() {
        return commons == 8 ? 32 : 24;
    }

    /** Empty where the pins cross but the board has no LED. */
    Optional<Led> led(int chip, int row, int com) {
        Led led =
                switch (this) {
                    case SURE_32X8, SURE_24X16, FIREBEETLE_24X8 -> new Led(row, com, false);
                    // Each 8x8 module has ROW pins for its lines and COM pins for its columns.
                    case ADAFRUIT_24X16, JY_MCU_3208 -> new Led((row & ~7) | (com & 7), (com & ~7) | (row & 7), false);
                    case SURE_32X16_BICOLOR -> new Led((chip & 1) * 16 + (row & 15), (chip >> 1) * 8 + com, row < 16);
                };
        return led.y() < height ? Optional.of(led) : Optional.empty();
    }
}
