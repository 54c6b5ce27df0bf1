package io.fascia.driver.dm632c.internal;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Wiring;
import io.fascia.driver.dm632c.Dm632c;
import java.nio.ByteBuffer;

/** Builds the chain's frames, for GPIO or SPI, and reads what came back on DAO while they went out. */
final class Dm632cFrames {
    private static final int LONGEST_SPI_MESSAGE = 4096;
    private static final int SPI_CLOCK_LOW = 0;
    private static final int SPI_CLOCK_HIGH = 2;
    private static final byte[] NOTHING = {};

    private final Frame frame = new Frame();
    private final ByteBuffer message = ByteBuffer.allocate(LONGEST_SPI_MESSAGE);
    private final boolean spi;
    private final int dck;
    private final int dai;
    private final int lat;
    private final int dao;
    private final int halfClockNanos;

    Dm632cFrames(Wiring wiring, int hertz) {
        spi = wiring.spi().isPresent();
        dck = wiring.mask(Dm632cKind.DCK.name());
        dai = wiring.mask(Dm632cKind.DAI.name());
        lat = wiring.mask(Dm632cKind.LAT.name());
        dao = wiring.mask(Dm632cKind.DAO.name());
        halfClockNanos = (int) Math.ceil(5e8 / hertz);
    }

    /** Starts a new frame. LAT is lowered in case a frame that failed has left it high. */
    Dm632cFrames begin() {
        frame.clear().move(lat, 0, halfClockNanos);
        return this;
    }

    /** Shifts 16-bit words in, MSB first, and leaves the clock low. */
    Dm632cFrames shift(int... words) {
        if (spi) {
            transfer(words);
            return this;
        }
        for (int word : words) {
            for (int bit = Short.SIZE - 1; bit >= 0; bit--) {
                frame.move(dck | dai, (word >> bit & 1) == 0 ? 0 : dai, halfClockNanos);
                if (dao != 0) {
                    // Just before the rising edge, DAO is steady whichever edge SOMODE has chosen.
                    frame.sample(dao);
                }
                frame.move(dck, dck, halfClockNanos);
            }
        }
        return clock(false);
    }

    Dm632cFrames latch() {
        frame.move(lat, lat, halfClockNanos).move(lat, 0, halfClockNanos);
        return this;
    }

    /** Selects the PWM clock. This clears the chips, and darkens them until the next latch. */
    Dm632cFrames select(Dm632c.PwmClock pwmClock) {
        boolean internal = pwmClock == Dm632c.PwmClock.INTERNAL;
        int latchEdges = internal ? 3 : 4;
        int clockEdges = internal ? 2 : 3;
        clock(true);
        for (int edge = 1; edge < latchEdges; edge++) {
            latch();
        }
        frame.move(lat, lat, halfClockNanos);
        for (int edge = 0; edge < clockEdges; edge++) {
            clock(false).clock(true);
        }
        clock(false);
        frame.move(lat, 0, halfClockNanos);
        return this;
    }

    Frame frame() {
        return frame;
    }

    /** After sending: the word that came out of the chain while the frame's word of that index went in. */
    int received(int index) {
        if (spi) {
            return Byte.toUnsignedInt(frame.received(2 * index)) << Byte.SIZE
                    | Byte.toUnsignedInt(frame.received(2 * index + 1));
        }
        int word = 0;
        for (int bit = 0; bit < Short.SIZE; bit++) {
            word = word << 1 | (frame.sampled(Short.SIZE * index + bit) ? 1 : 0);
        }
        return word;
    }

    private void transfer(int[] words) {
        for (int index = 0; index < words.length; index++) {
            message.putShort((short) words[index]);
            if (!message.hasRemaining() || index == words.length - 1) {
                frame.transfer(SPI_CLOCK_LOW, message.array(), message.position());
                message.clear();
            }
        }
        frame.move(0, 0, halfClockNanos);
    }

    /** On SPI, the only way to move the clock alone is to change its idle level. */
    private Dm632cFrames clock(boolean high) {
        if (spi) {
            frame.transfer(high ? SPI_CLOCK_HIGH : SPI_CLOCK_LOW, NOTHING, 0);
        }
        frame.move(dck, high ? dck : 0, halfClockNanos);
        return this;
    }
}
