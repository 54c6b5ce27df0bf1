package io.fascia.driver.holtek.model;

import io.fascia.api.simulation.Socket;
import java.util.Arrays;

/** Cells of four bits, D0 to D3, that outlive the model. */
public final class DisplayRam {
    /** Bits at each address. */
    public static final int WIDTH = 4;

    private final long[] cells;

    /** Each chip in a socket needs a name of its own. */
    public DisplayRam(Socket socket, String name, int addresses) {
        cells = socket.memory(name, addresses);
    }

    public boolean get(int address, int bit) {
        return (cells[address] >> bit & 1) != 0;
    }

    /** Whether any bit is set at the first so many addresses. */
    public boolean holdsData(int addresses) {
        return Arrays.stream(cells, 0, addresses).anyMatch(cell -> cell != 0);
    }

    /** As noise does. The bit is numbered 4 x address + D. */
    public void flip(int bit) {
        set(bit / WIDTH, bit % WIDTH, !get(bit / WIDTH, bit % WIDTH));
    }

    void set(int address, int bit, boolean high) {
        cells[address] = (cells[address] & ~(1L << bit)) | (high ? 1L << bit : 0);
    }

    /** No datasheet says what the RAM holds after a reset, so the model holds random data, which a driver has to clear. */
    public void scramble() {
        Arrays.setAll(cells, address -> (7 * address + 5) % (1 << WIDTH));
    }
}
