package io.fascia.driver.ht1632c.model;

import io.fascia.api.simulation.Socket;
import io.fascia.api.simulation.Wire;

/** The chained 74HC164s of bicolour boards. A low output selects its chip. */
final class SelectRegisterModel {
    /** No datasheet of the board gives one; this is ample for 74HC logic. */
    private static final int SETUP_NANOS = 100;

    private final Socket socket;
    private final Wire input;
    private final Wire clock;

    /** One cell, with a bit set for each output that is low. */
    private final long[] lows;

    SelectRegisterModel(Socket socket) {
        this.socket = socket;
        this.input = socket.wires("cs").get(0);
        this.clock = socket.wires("clk").get(0);
        this.lows = socket.memory("select register", 1);
    }

    void powerUp() {
        lows[0] = 0;
    }

    void react() {
        if (clock.rose()) {
            if (input.rose() || input.fell() || input.steadyNanos() < SETUP_NANOS) {
                socket.violation("CS must be steady for " + SETUP_NANOS + " ns before CLK rises");
            }
            lows[0] = lows[0] << 1 | (input.isHigh() ? 0 : 1);
        }
    }

    boolean selects(int chip) {
        return (lows[0] >>> chip & 1) != 0;
    }

    void force(int chip, boolean low) {
        lows[0] = low ? lows[0] | 1L << chip : lows[0] & ~(1L << chip);
    }
}
