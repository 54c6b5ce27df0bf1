package io.fascia.bus.pi4j;

import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;
import io.fascia.bus.kernel.SpiDevice;
import java.io.IOException;

/** Pi4J's SPI, with the addition that the mode can change between transfers. */
final class LinuxSpi extends SpiBase {
    private final SpiDevice device;
    private int mode;

    LinuxSpi(SpiProvider provider, SpiConfig config, SpiDevice device) {
        super(provider, config);
        this.device = device;
        mode = config.mode().getMode();
        isOpen = true;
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
    public int read() {
        byte[] answer = new byte[1];
        transfer(answer);
        return Byte.toUnsignedInt(answer[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        return transfer(new byte[length], 0, buffer, offset, length);
    }

    @Override
    public int write(byte value) {
        return transfer(new byte[] {value});
    }

    @Override
    public int write(byte[] data, int offset, int length) {
        return transfer(data, offset, new byte[length], 0, length);
    }

    @Override
    public void close() {
        super.close();
        device.close();
    }
}
