package io.fascia.pi4j;

import com.pi4j.context.Context;
import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.SpiLink;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.bus.pi4j.base.TransferSpi;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;

/** Pi4J's SPI on one chip select of the bus. Bytes go with their highest bit first. */
final class BusSpi extends TransferSpi {
    private final BusClaim claim;

    BusSpi(SpiProvider provider, SpiConfig config, BusClaim claim) throws IOException {
        super(provider, config);
        this.claim = claim;
        if (Stream.of(config.readLsbFirst(), config.writeLsbFirst()).anyMatch(flag -> flag != null && flag != 0)) {
            throw new IOException("the bus sends the highest bit first; reverse the bits of each byte yourself");
        }
        int hertz = Objects.requireNonNullElse(config.baud(), Spi.DEFAULT_BAUD);
        claim.take(new SpiLink(config.bus().getBus(), config.address(), hertz, true));
    }

    @Override
    public int transfer(byte[] out, int outOffset, byte[] in, int inOffset, int length) {
        Objects.checkFromIndexSize(outOffset, length, out.length);
        var frame = new Frame()
                .transfer(config.mode().getMode(), Arrays.copyOfRange(out, outOffset, outOffset + length), length);
        try {
            claim.lease().send(frame);
        } catch (IOException failure) {
            throw Pi4jFailures.unchecked(failure);
        }
        for (int index = 0; index < length; index++) {
            in[inOffset + index] = frame.received(index);
        }
        return length;
    }

    @Override
    public void close() {
        super.close();
        claim.release();
    }

    @Override
    public Spi shutdown(Context context) {
        try {
            return super.shutdown(context);
        } finally {
            claim.release();
        }
    }
}
