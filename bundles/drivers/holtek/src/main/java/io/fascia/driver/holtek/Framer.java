package io.fascia.driver.holtek;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds the transactions of one device, whose chips are counted from 0. Commands and writes are added to the caller's
 * frame, so that a whole update goes out at once; whatever has an answer is sent here. Not thread-safe.
 */
public final class Framer {
    static final String NO_ANSWER = "does not answer; check its supply, and its cs, wr, rd and data wires";

    private static final int COMMAND = 0b100;
    private static final int WRITE = 0b101;
    private static final int READ = 0b110;

    private final Protocol protocol;
    private final Selector selector;
    private final BitShifter shifter;
    private final WritePlanner runs;
    private final Frame question = new Frame();

    /** For chips that each have a {@linkplain SerialPins#select select line}, or one chip that SPI selects. */
    public Framer(Wiring wiring, Protocol protocol) {
        this(wiring, protocol, new SelectLines(wiring, protocol));
    }

    public Framer(Wiring wiring, Protocol protocol, Selector selector) {
        this.protocol = protocol;
        this.selector = selector;
        this.shifter = wiring.spi().isPresent() ? new SpiShifter(protocol) : new GpioShifter(wiring, protocol);
        this.runs = new WritePlanner(protocol, shifter.wordBits());
    }

    /** Adds eight-bit commands under one chip select; nothing if there are none. */
    public void commands(Frame frame, int chip, int... codes) {
        if (codes.length == 0) {
            return;
        }
        begin(frame, chip, COMMAND);
        for (int code : codes) {
            putNumber(frame, code, Byte.SIZE);
            shifter.put(frame, false);
        }
        // SPI pads with at most seven zeros: too few for a ninth bit to make them SYS DIS.
        end(frame, chip);
    }

    /**
     * Adds the fewest bits that bring the chip in line with the RAM, and counts them as sent. If the frame then fails,
     * {@link Ram#forget} sets that right.
     */
    public void write(Frame frame, int chip, Ram ram) {
        runs.plan(ram);
        int address = 0;
        while (address < ram.size()) {
            int length = runs.lengthAt(address);
            if (length > 0) {
                writeRun(frame, chip, ram, address, length);
            }
            address += Math.max(1, length);
        }
    }

    /** Whether RD is wired. */
    public boolean canRead() {
        return shifter instanceof GpioShifter gpio && gpio.canRead();
    }

    /**
     * Reads successive addresses; D0 is each cell's lowest bit.
     *
     * @throws IllegalStateException if RD is not wired
     */
    public byte[] read(Lease lease, int chip, int address, int count) throws IOException {
        GpioShifter gpio = reader();
        begin(question.clear(), chip, READ);
        putNumber(question, address, protocol.addressBits());
        gpio.take(question, Ram.CELL_BITS * count);
        return ask(lease, chip, count);
    }

    /**
     * Read-modify-write: in one transaction, reads each address and then gives it the RAM's cell. The new cells are
     * fixed beforehand, because a frame plays without a pause.
     *
     * @return what the chip held
     * @throws IllegalStateException if RD is not wired
     */
    public byte[] exchange(Lease lease, int chip, Ram ram, int address, int count) throws IOException {
        GpioShifter gpio = reader();
        Objects.checkFromIndexSize(address, count, ram.size());
        begin(question.clear(), chip, WRITE);
        putNumber(question, address, protocol.addressBits());
        for (int next = address; next < address + count; next++) {
            gpio.take(question, Ram.CELL_BITS);
            gpio.reclaim(question);
            putCells(question, ram, next, Ram.CELL_BITS);
            ram.markSent(next);
        }
        return ask(lease, chip, count);
    }

    /**
     * Reads a RAM back that has just been written. Silence reads as all ones, so it passes unnoticed while every bit is
     * meant to be set; {@link ReadBack#verify} has no such gap.
     *
     * @return what is wrong and what to check, to follow the chip's name; empty if all is well or RD is not wired
     */
    public Optional<String> verify(Lease lease, int chip, Ram ram) throws IOException {
        if (!canRead()) {
            return Optional.empty();
        }
        byte[] held = read(lease, chip, 0, ram.size());
        if (IntStream.range(0, held.length).allMatch(address -> held[address] == ram.get(address))) {
            return Optional.empty();
        }
        ram.forget();
        return Optional.of(
                isSilence(held)
                        ? NO_ANSWER
                        : "reads back other data than it was sent; check the wires and the level shifter, or lower rate.khz");
    }

    /** With no chip to drive it, DATA rests high; or low, if an unpowered chip pulls it down. */
    private static boolean isSilence(byte[] held) {
        return IntStream.of(0, Ram.FULL_CELL)
                .anyMatch(cell -> IntStream.range(0, held.length).allMatch(address -> held[address] == cell));
    }

    private void writeRun(Frame frame, int chip, Ram ram, int start, int length) {
        begin(frame, chip, WRITE);
        putNumber(frame, start, protocol.addressBits());
        putCells(frame, ram, start, Ram.CELL_BITS * length);
        // The chip stores padding like any other bit, so it has to be the truth.
        putCells(frame, ram, start + length, shifter.missingBits());
        end(frame, chip);
        for (int address = start; address < start + length; address++) {
            ram.markSent(address);
        }
    }

    private void begin(Frame frame, int chip, int mode) {
        shifter.begin(frame);
        selector.select(frame, chip);
        putNumber(frame, mode, Protocol.MODE_BITS);
    }

    private void end(Frame frame, int chip) {
        shifter.end(frame);
        selector.deselect(frame, chip);
    }

    /** Modes, commands and addresses go highest bit first. */
    private void putNumber(Frame frame, int number, int bits) {
        for (int bit = bits - 1; bit >= 0; bit--) {
            shifter.put(frame, (number >> bit & 1) != 0);
        }
    }

    /** Cells go D0 first. */
    private void putCells(Frame frame, Ram ram, int start, int bits) {
        for (int bit = 0; bit < bits; bit++) {
            int cell = ram.get((start + bit / Ram.CELL_BITS) % ram.size());
            shifter.put(frame, (cell >> bit % Ram.CELL_BITS & 1) != 0);
        }
    }

    private GpioShifter reader() {
        if (!canRead()) {
            throw new IllegalStateException("the RAM can be read only with rd wired");
        }
        return (GpioShifter) shifter;
    }

    private byte[] ask(Lease lease, int chip, int count) throws IOException {
        end(question, chip);
        lease.send(question);
        byte[] cells = new byte[count];
        for (int bit = 0; bit < Ram.CELL_BITS * count; bit++) {
            if (question.sampled(bit)) {
                cells[bit / Ram.CELL_BITS] |= (byte) (1 << bit % Ram.CELL_BITS);
            }
        }
        return cells;
    }
}
