package io.fascia.bus.pi4j;

import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import io.fascia.bus.kernel.SpiDevice;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.bus.pi4j.base.TransferSpi;
import java.io.IOException;

/** Pi4J's SPI, with the addition that the mode can change between transfers. */
final class LinuxSpi extends TransferSpi {
    private final SpiDevice device;
    private int mode;

    LinuxSpi(SpiProvider provider, SpiConfig config, SpiDevice device) {
        super(provider, config);
        this.device = device;
        mode = config.mode().getMode();
    }

    LinuxSpi inMode(int next) {
        mode = next;
        return this;
    }

    @Override
    public int transfer(byte[] out, int outOffset, byte[] in, int inOffset, int length) {
        try {
            device.transfer(mode, out, outOffset, in, inOffset, length);
            return length;
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }

    @Override
    public void close() {
        super.close();
        device.close();
    }
}
