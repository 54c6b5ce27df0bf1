package io.fascia.driver.holtek;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A chip's display RAM as it should be, beside what the chip was last sent. Each address holds bits D0 to D3. */
public final class Ram {
    public static final int CELL_BITS = 4;
    static final int FULL_CELL = 0xF;
    private static final byte UNKNOWN = -1;

    private final byte[] wanted;
    private final byte[] sent;

    /** Starts dark, with nothing known of the chip. */
    public Ram(int addresses) {
        this.wanted = new byte[addresses];
        this.sent = new byte[addresses];
        Arrays.fill(sent, UNKNOWN);
    }

    public int size() {
        return wanted.length;
    }

    /** The wanted cell, with D0 as its lowest bit. */
    public int get(int address) {
        return wanted[address];
    }

    public void set(int address, int cell) {
        wanted[address] = checked(cell);
    }

    /** Sets successive addresses: all of them, or none if one is wrong. */
    public void set(int address, byte[] cells) {
        for (byte cell : cells) {
            checked(cell);
        }
        System.arraycopy(cells, 0, wanted, address, cells.length);
    }

    /** Sets one bit, numbered 4 x address + D. */
    public void light(int bit) {
        set(bit / CELL_BITS, get(bit / CELL_BITS) | 1 << bit % CELL_BITS);
    }

    public boolean isLit(int bit) {
        return (get(bit / CELL_BITS) >> bit % CELL_BITS & 1) != 0;
    }

    public void clear() {
        Arrays.fill(wanted, (byte) 0);
    }

    /** Stops trusting the chip, so that the next write sends every address. */
    public void forget() {
        Arrays.fill(sent, UNKNOWN);
    }

    /** Whether the chip has been sent all that is wanted. */
    public boolean isSent() {
        return Arrays.equals(wanted, sent);
    }

    /** Whether cells that were read from the chip contradict what it was sent. */
    boolean isContradictedBy(byte[] held) {
        return IntStream.range(0, held.length)
                .anyMatch(address -> sent[address] != UNKNOWN && sent[address] != held[address]);
    }

    /** Whether every address is to hold this cell. */
    boolean isAll(int cell) {
        return IntStream.range(0, size()).allMatch(address -> wanted[address] == cell);
    }

    boolean isStale(int address) {
        return wanted[address] != sent[address];
    }

    void markSent(int address) {
        sent[address] = wanted[address];
    }

    private static byte checked(int cell) {
        if (cell < 0 || cell > FULL_CELL) {
            throw new IllegalArgumentException("an address holds 0 to 15, not " + cell);
        }
        return (byte) cell;
    }
}
