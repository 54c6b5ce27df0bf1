package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;
import java.util.Arrays;

/** One transfer for each transaction. */
final class SpiShifter implements BitShifter {
    /**
     * Mode 3 would also do, but some controllers raise the clock only as a message starts. Under a GPIO chip select
     * that edge would count as a bit.
     */
    private static final int MODE = 0;

    private final int deselectNanos;
    private byte[] bytes = new byte[Long.SIZE];
    private int bits;

    SpiShifter(Protocol protocol) {
        this.deselectNanos = protocol.deselectNanos();
    }

    @Override
    public int wordBits() {
        return Byte.SIZE;
    }

    @Override
    public void begin(Frame frame) {
        frame.move(0, 0, deselectNanos);
        Arrays.fill(bytes, (byte) 0);
        bits = 0;
    }

    @Override
    public void put(Frame frame, boolean bit) {
        if (bits == Byte.SIZE * bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        if (bit) {
            bytes[bits / Byte.SIZE] |= (byte) (0x80 >> bits % Byte.SIZE);
        }
        bits++;
    }

    @Override
    public int missingBits() {
        return Math.floorMod(-bits, Byte.SIZE);
    }

    @Override
    public void end(Frame frame) {
        frame.transfer(MODE, bytes, (bits + missingBits()) / Byte.SIZE);
    }
}
