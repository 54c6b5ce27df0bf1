package io.fascia.driver.dm632c.model;

import io.fascia.api.simulation.Socket;
import java.util.Arrays;

/**
 * The shift registers and latches of a chain. Bit 16c of the chain is the LSB of channel c. The bits lie in a ring
 * whose start moves, so that a clock costs the same however long the chain is.
 */
final class ChainRegisters {
    static final int CHANNELS_PER_CHIP = 16;
    static final int MOST_CHIPS = 256;

    private static final int BITS_PER_CHIP = CHANNELS_PER_CHIP * Short.SIZE;
    private static final int RING_BITS = MOST_CHIPS * BITS_PER_CHIP;

    private final long[] ring;
    private final long[] start;
    private final long[] latched;

    ChainRegisters(Socket socket) {
        ring = socket.memory("ring", RING_BITS / Long.SIZE);
        start = socket.memory("start", 1);
        latched = socket.memory("latched", MOST_CHIPS * CHANNELS_PER_CHIP);
    }

    void clear() {
        Arrays.fill(ring, 0);
        Arrays.fill(latched, 0);
    }

    /** One clock. The chips whose input is cut take in a zero. */
    void shiftIn(boolean bit, int[] cutChips) {
        start[0] = Math.floorMod(start[0] - 1, RING_BITS);
        set(0, bit);
        for (int chip : cutChips) {
            set(chip * BITS_PER_CHIP, false);
        }
    }

    boolean lastBit(int chips) {
        return get(chips * BITS_PER_CHIP - 1);
    }

    void latch(int channels) {
        for (int channel = 0; channel < channels; channel++) {
            latched[channel] = 0;
            for (int bit = 0; bit < Short.SIZE; bit++) {
                latched[channel] |= get(Short.SIZE * channel + bit) ? 1L << bit : 0;
            }
        }
    }

    int level(int channel) {
        return (int) latched[channel];
    }

    void putResult(int channel, boolean good) {
        set(Short.SIZE * channel, good);
    }

    private boolean get(int bit) {
        int place = place(bit);
        return (ring[place / Long.SIZE] & (1L << (place % Long.SIZE))) != 0;
    }

    private void set(int bit, boolean high) {
        int place = place(bit);
        if (get(bit) != high) {
            ring[place / Long.SIZE] ^= 1L << (place % Long.SIZE);
        }
    }

    private int place(int bit) {
        return (int) ((start[0] + bit) % RING_BITS);
    }
}
