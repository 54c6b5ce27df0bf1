package io.fascia.driver.el5625.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Wiring;
import io.fascia.api.gamma.Output;
import io.fascia.driver.el5625.El5625;
import io.fascia.driver.el5625.Trim;
import java.util.Map;

/** Builds the chip's frames, for GPIO or SPI. A word is five bits of address and eleven of data. */
final class El5625Frames {
    static final int CONTROL = 19;

    private static final int VCOM = 18;
    private static final int DATA_BITS = 11;
    private static final int EXTERNAL_OSCILLATOR = 1 << 7;
    private static final int SPI_MODE = 0;

    /** The datasheet gives neither the width of the reset pulse nor the time to recover from it. */
    private static final int RESET_NANOS = 1_000_000;

    private final Frame frame = new Frame();
    private final boolean spi;
    private final int ena;
    private final int sclk;
    private final int sdi;
    private final int reset;
    private final int halfClockNanos;

    El5625Frames(Wiring wiring, int hertz) {
        spi = wiring.spi().isPresent();
        ena = wiring.mask(El5625Kind.ENA.name());
        sclk = wiring.mask(El5625Kind.SCLK.name());
        sdi = wiring.mask(El5625Kind.SDI.name());
        reset = wiring.mask(El5625Kind.RESET.name());
        halfClockNanos = (int) Math.ceil(5e8 / hertz);
    }

    static int address(Output output) {
        return output.isVcom() ? VCOM : output.channel().charAt(0) - 'A';
    }

    static int control(El5625.Oscillator oscillator, Trim trim) {
        return (oscillator == El5625.Oscillator.EXTERNAL ? EXTERNAL_OSCILLATOR : 0) | trim.bits();
    }

    /** One word for each register, in the map's order. */
    Frame write(Map<Integer, Integer> dataByAddress) {
        // SCLK must be low before ENA falls, and another device may have left it high. On SPI, the bus sees to that.
        frame.clear().move(ena | reset | sclk, ena | reset, halfClockNanos);
        dataByAddress.forEach((address, data) -> {
            frame.move(ena, 0, halfClockNanos);
            shift(address << DATA_BITS | data);
            frame.move(sclk, 0, halfClockNanos).move(ena, ena, halfClockNanos);
        });
        return frame;
    }

    boolean canReset() {
        return reset != 0;
    }

    Frame reset() {
        return frame.clear().move(reset, 0, RESET_NANOS).move(reset, reset, RESET_NANOS);
    }

    private void shift(int word) {
        if (spi) {
            frame.transfer(SPI_MODE, new byte[] {(byte) (word >> Byte.SIZE), (byte) word}, Short.BYTES);
            return;
        }
        for (int bit = Short.SIZE - 1; bit >= 0; bit--) {
            frame.move(sclk | sdi, (word >> bit & 1) == 0 ? 0 : sdi, halfClockNanos)
                    .move(sclk, sclk, halfClockNanos);
        }
    }
}
