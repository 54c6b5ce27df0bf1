package io.fascia.driver.max7219.internal;

/** The boards that are sold with a MAX7219. */
enum BoardStyle {
    /** Blocks of 8x8, usually four on a board, with the input at the right. A digit register is a line of LEDs. */
    FC16,
    /** Single blocks of 8x8, with the first at the left. A digit register is a column of LEDs. */
    GENERIC,
    DIGITS_8
}
