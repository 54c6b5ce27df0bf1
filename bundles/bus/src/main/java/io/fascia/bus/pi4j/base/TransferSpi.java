package io.fascia.bus.pi4j.base;

import com.pi4j.io.spi.SpiBase;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProvider;

/** Each of Pi4J's SPI operations as one transfer. */
public abstract class TransferSpi extends SpiBase {
    protected TransferSpi(SpiProvider provider, SpiConfig config) {
        super(provider, config);
        isOpen = true;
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
}
