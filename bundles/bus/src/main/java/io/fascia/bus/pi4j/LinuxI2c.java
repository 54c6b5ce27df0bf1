package io.fascia.bus.pi4j;

import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProvider;
import io.fascia.bus.kernel.I2cDevice;
import io.fascia.bus.pi4j.base.TransactionI2c;
import java.io.IOException;

/** Pi4J's I2C on one address of {@code /dev/i2c-N}. */
final class LinuxI2c extends TransactionI2c {
    private final I2cDevice device;

    LinuxI2c(I2CProvider provider, I2CConfig config, I2cDevice device) {
        super(provider, config);
        this.device = device;
    }

    @Override
    protected void exchange(byte[] out, int outOffset, int outLength, byte[] in, int inOffset, int inLength)
            throws IOException {
        device.exchange(out, outOffset, outLength, in, inOffset, inLength);
    }

    @Override
    public void close() {
        super.close();
        device.close();
    }
}
