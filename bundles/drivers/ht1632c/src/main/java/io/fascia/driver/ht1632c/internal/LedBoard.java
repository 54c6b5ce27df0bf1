package io.fascia.driver.ht1632c.internal;

import io.fascia.api.display.Colour;
import java.util.List;
import java.util.Map;

/** A type of board: which bit of which chip's RAM lights each LED. Pixel 0,0 is top left. */
sealed interface LedBoard permits BoardType, PixelMap {
    /** In place of a bit, where the board has no such LED. */
    int NO_LED = -1;

    int width();

    int height();

    /** 8 or 16. */
    int commons();

    List<Colour> colours();

    /** The bit of a pixel's red or green LED, numbered ROW x commons + COM. */
    int bit(int x, int y, Colour led);

    /** Whether its chips are selected through a shift register, and not each by a line. */
    default boolean hasSelectRegister() {
        return chips() > 1;
    }

    default int chips() {
        return 1;
    }

    /** Which of the board's chips drives a pixel. */
    default int chip(int x, int y) {
        return 0;
    }

    default int addresses() {
        return commons() == 8 ? 64 : 96;
    }

    /** For {@link io.fascia.api.bus.Wiring#fitted}. */
    Map<String, String> fitted();
}
