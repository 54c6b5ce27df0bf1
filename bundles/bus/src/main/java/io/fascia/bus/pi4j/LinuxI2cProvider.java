package io.fascia.bus.pi4j;

import com.pi4j.io.i2c.I2C;
import com.pi4j.io.i2c.I2CConfig;
import com.pi4j.io.i2c.I2CProviderBase;
import io.fascia.api.bus.I2cLink;
import io.fascia.bus.kernel.Kernel;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import java.io.IOException;

/** Pi4J's I2C on {@code /dev/i2c-N}. */
final class LinuxI2cProvider extends I2CProviderBase {
    private final Kernel kernel;

    LinuxI2cProvider(Kernel kernel) {
        super("linux-i2c");
        this.kernel = kernel;
    }

    @Override
    public I2C create(I2CConfig config) {
        try {
            return new LinuxI2c(this, config, kernel.openI2c(new I2cLink(config.bus(), config.device())));
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }
}
