package io.fascia.kit.bus;

import io.fascia.api.bus.Recording;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.function.Consumer;

/** One recording. The kernel clocks SPI and I2C, so their edges are drawn from the bytes, at the nominal rate. */
final class Trace implements Recording {
    /** A quarter of a bit at 100 kHz. */
    private static final int I2C_STEP_NANOS = 2500;

    private final Wiring wiring;
    private final Consumer<Trace> onClose;
    private final Waveform waveform;
    private final int sclk;
    private final int mosi;
    private final int miso;
    private final int select;
    private final int scl;
    private final int sda;

    Trace(Wiring wiring, long began, Consumer<Trace> onClose) {
        this.wiring = wiring;
        this.onClose = onClose;
        this.waveform = new Waveform(wiring.owner().toString(), began);
        for (int line = 0; line < wiring.lines().size(); line++) {
            String key = wiring.lines().get(line).key();
            int namesakes = wiring.mask(key);
            int place = Integer.bitCount(namesakes & ((1 << line) - 1));
            waveform.addWire(Integer.bitCount(namesakes) > 1 ? key + place : key);
        }
        boolean spi = wiring.spi().isPresent();
        sclk = wireIf(spi, "spi.sclk", false);
        mosi = wireIf(spi, "spi.mosi", false);
        miso = wireIf(spi, "spi.miso", false);
        select = wireIf(spi && wiring.spi().get().ownSelect(), "spi.cs", true);
        scl = wireIf(wiring.i2c().isPresent(), "scl", true);
        sda = wireIf(wiring.i2c().isPresent(), "sda", true);
    }

    private int wireIf(boolean present, String name, boolean restsHigh) {
        int wire = present ? waveform.addWire(name) : Waveform.NO_WIRE;
        waveform.set(wire, restsHigh);
        return wire;
    }

    synchronized void levels(long nanos, int mask, int levels) {
        waveform.advanceTo(nanos);
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            waveform.set(line, (levels >>> line & 1) != 0);
        }
    }

    synchronized void transfer(long nanos, int mode, byte[] sent, byte[] received) {
        long half = 500_000_000L / wiring.spi().orElseThrow().hertz();
        boolean restsHigh = (mode & 2) != 0;
        boolean shiftsOnFirstEdge = (mode & 1) != 0;
        waveform.advanceTo(nanos);
        step(sclk, restsHigh, half);
        if (sent.length == 0) {
            return;
        }
        step(select, false, half);
        for (int bit = 0; bit < Byte.SIZE * sent.length; bit++) {
            waveform.set(sclk, restsHigh != shiftsOnFirstEdge);
            waveform.set(miso, isSet(received[bit / Byte.SIZE], bit % Byte.SIZE));
            step(mosi, isSet(sent[bit / Byte.SIZE], bit % Byte.SIZE), half);
            step(sclk, restsHigh == shiftsOnFirstEdge, half);
        }
        step(sclk, restsHigh, half);
        step(select, true, half);
    }

    synchronized void exchange(long nanos, byte[] request, byte[] answer, boolean acknowledged) {
        int address = wiring.i2c().orElseThrow().address() << 1;
        waveform.advanceTo(nanos);
        if (request.length > 0 || answer.length == 0) {
            i2cStart();
            i2cByte(address, acknowledged);
            for (int index = 0; acknowledged && index < request.length; index++) {
                i2cByte(request[index], true);
            }
        }
        if (answer.length > 0 && (acknowledged || request.length == 0)) {
            i2cStart();
            i2cByte(address | 1, acknowledged);
            for (int index = 0; acknowledged && index < answer.length; index++) {
                i2cByte(answer[index], index < answer.length - 1);
            }
        }
        step(sda, false, I2C_STEP_NANOS);
        step(scl, true, I2C_STEP_NANOS);
        step(sda, true, I2C_STEP_NANOS);
    }

    private void i2cStart() {
        step(sda, true, I2C_STEP_NANOS);
        step(scl, true, I2C_STEP_NANOS);
        step(sda, false, I2C_STEP_NANOS);
        step(scl, false, I2C_STEP_NANOS);
    }

    private void i2cByte(int value, boolean acknowledged) {
        for (int bit = 0; bit <= Byte.SIZE; bit++) {
            step(sda, bit < Byte.SIZE ? isSet(value, bit) : !acknowledged, I2C_STEP_NANOS);
            step(scl, true, 2 * I2C_STEP_NANOS);
            step(scl, false, I2C_STEP_NANOS);
        }
    }

    private void step(int wire, boolean high, long holdNanos) {
        waveform.set(wire, high);
        waveform.pass(holdNanos);
    }

    private static boolean isSet(int value, int bitFromTop) {
        return (value & (0x80 >> bitFromTop)) != 0;
    }

    @Override
    public synchronized int edges() {
        return waveform.edges();
    }

    @Override
    public synchronized boolean isFull() {
        return waveform.isFull();
    }

    @Override
    public void writeVcd(Appendable out) throws IOException {
        Waveform snapshot;
        synchronized (this) {
            snapshot = waveform.copy();
        }
        // The reader may be slow, and the device's next frame must not wait for it.
        snapshot.writeVcd(out);
    }

    @Override
    public void close() {
        onClose.accept(this);
    }
}
