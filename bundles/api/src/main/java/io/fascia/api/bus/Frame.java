package io.fascia.api.bus;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A script of pin moves, SPI transfers and I2C writes that the bus plays without interruption. A driver keeps one and refills it,
 * so sending makes no garbage. Masks have one bit for each of {@link Wiring#lines()}. Not thread-safe.
 */
public final class Frame {
    /** What one step does. */
    private enum Action {
        MOVE,
        LISTEN,
        SAMPLE,
        TRANSFER,
        WRITE
    }

    private static final int OPERANDS = 3;

    private Action[] actions = new Action[64];
    private int[] operands = new int[OPERANDS * actions.length];
    private int steps;
    private byte[] sent = new byte[0];
    private byte[] received = new byte[0];
    private int bytes;
    private final BitSet samples = new BitSet();
    private int sampleCount;

    public Frame clear() {
        steps = 0;
        bytes = 0;
        sampleCount = 0;
        return this;
    }

    /**
     * Drives the masked lines to their bits in {@code levels}, then leaves every line alone for at least the given
     * time. Shared lines move at one instant, as do a device's own outputs; a mask of 0 only waits. Another device may
     * have moved a shared line since the last frame.
     */
    public Frame move(int mask, int levels, int holdNanos) {
        return add(Action.MOVE, mask, levels & mask, holdNanos);
    }

    /** Turns outputs into inputs, so that the chip can drive them, until they are next moved or the frame ends. */
    public Frame listen(int mask) {
        return add(Action.LISTEN, mask, 0, 0);
    }

    /** Reads one line. The answers are numbered from 0 in the order of these calls; see {@link #sampled}. */
    public Frame sample(int mask) {
        return add(Action.SAMPLE, mask, sampleCount++, 0);
    }

    /**
     * Shifts bytes out over SPI under one chip select, MSB first, in mode 0 to 3. An empty transfer only brings the
     * clock to the mode's idle level, and not on {@linkplain SpiControllerType every controller}.
     */
    public Frame transfer(int mode, byte[] data, int length) {
        return add(Action.TRANSFER, keep(data, length), length, mode);
    }

    /**
     * Writes bytes to the wiring's I2C address, in one transaction. If the chip does not acknowledge, the frame ends
     * there with a {@link NoAnswerException}. To read, use {@link Lease#exchange}.
     */
    public Frame write(byte[] data, int length) {
        return add(Action.WRITE, keep(data, length), length, 0);
    }

    /** After sending: whether the line of that {@link #sample} was high. */
    public boolean sampled(int index) {
        return samples.get(Objects.checkIndex(index, sampleCount));
    }

    /** After sending: the byte that came in while the frame's byte of that index went out. */
    public byte received(int index) {
        return received[Objects.checkIndex(index, bytes)];
    }

    public boolean isEmpty() {
        return steps == 0;
    }

    /** For the bus: the mode of the first transfer, or -1 if there is none. */
    public int firstMode() {
        for (int step = 0; step < steps; step++) {
            if (actions[step] == Action.TRANSFER) {
                return operands[OPERANDS * step + 2];
            }
        }
        return -1;
    }

    public Frame copy() {
        var copy = new Frame();
        copy.actions = actions.clone();
        copy.operands = operands.clone();
        copy.steps = steps;
        copy.sent = sent.clone();
        copy.received = new byte[sent.length];
        copy.bytes = bytes;
        copy.sampleCount = sampleCount;
        return copy;
    }

    /** For the bus: performs each step, and keeps the answers. */
    public void play(Player player) throws IOException {
        for (int step = 0; step < steps; step++) {
            int first = operands[OPERANDS * step];
            int second = operands[OPERANDS * step + 1];
            int third = operands[OPERANDS * step + 2];
            switch (actions[step]) {
                case MOVE -> player.move(first, second, third);
                case LISTEN -> player.listen(first);
                case SAMPLE -> samples.set(second, player.sample(first));
                case TRANSFER -> player.transfer(third, sent, received, first, second);
                case WRITE -> player.write(sent, first, second);
            }
        }
    }

    /** Copies the bytes into the frame, and answers where they start. */
    private int keep(byte[] data, int length) {
        if (bytes + length > sent.length) {
            sent = Arrays.copyOf(sent, 2 * (bytes + length));
            received = new byte[sent.length];
        }
        System.arraycopy(data, 0, sent, bytes, length);
        bytes += length;
        return bytes - length;
    }

    private Frame add(Action action, int first, int second, int third) {
        if (steps == actions.length) {
            actions = Arrays.copyOf(actions, 2 * steps);
            operands = Arrays.copyOf(operands, OPERANDS * actions.length);
        }
        actions[steps] = action;
        operands[OPERANDS * steps] = first;
        operands[OPERANDS * steps + 1] = second;
        operands[OPERANDS * steps + 2] = third;
        steps++;
        return this;
    }

    /** The bus's side of each kind of step. */
    @ProviderType
    public interface Player {
        void move(int mask, int levels, int holdNanos) throws IOException;

        void listen(int mask) throws IOException;

        boolean sample(int mask) throws IOException;

        void transfer(int mode, byte[] out, byte[] in, int offset, int length) throws IOException;

        default void write(byte[] out, int offset, int length) throws IOException {
            throw new IOException("this bus cannot play a frame's I2C step; update the bus");
        }
    }
}
