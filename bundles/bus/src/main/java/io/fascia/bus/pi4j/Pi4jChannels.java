package io.fascia.bus.pi4j;

import com.pi4j.exception.Pi4JException;
import com.pi4j.io.i2c.I2C;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.SpiLink;
import io.fascia.bus.kernel.Kernel;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import io.fascia.kit.bus.Board;
import java.io.IOException;

/**
 * The board's I2C and SPI channels, over Fascia's providers. Those run without a Pi4J context: its registry takes
 * spidev0.0, spidev1.0 and GPIO line 0 for one address, and it probes for a Raspberry Pi when it starts.
 */
public final class Pi4jChannels {
    private Pi4jChannels() {}

    public static Board.I2cChannel openI2c(Kernel kernel, I2cLink link) throws IOException {
        try {
            return new I2cChannel(new LinuxI2cProvider(kernel)
                    .create(I2C.newConfigBuilder(null)
                            .bus(link.bus())
                            .device(link.address())
                            .build()));
        } catch (Pi4JException e) {
            throw Pi4jFailures.checked(e, link);
        }
    }

    public static Board.SpiChannel openSpi(Kernel kernel, SpiLink link) throws IOException {
        try {
            return new SpiChannel(new LinuxSpiProvider(kernel).create(LinuxSpiProvider.configOf(link)));
        } catch (Pi4JException e) {
            throw Pi4jFailures.checked(e, link.node());
        }
    }

    private record I2cChannel(I2C i2c) implements Board.I2cChannel {
        @Override
        public void exchange(byte[] request, byte[] answer) throws IOException {
            try {
                i2c.writeRead(request, answer);
            } catch (Pi4JException e) {
                throw Pi4jFailures.checked(e, i2c.id());
            }
        }

        @Override
        public void close() {
            i2c.close();
        }
    }

    private record SpiChannel(LinuxSpi spi) implements Board.SpiChannel {
        @Override
        public void transfer(int mode, byte[] out, byte[] in, int offset, int length) throws IOException {
            try {
                spi.inMode(mode).transfer(out, offset, in, offset, length);
            } catch (Pi4JException e) {
                throw Pi4jFailures.checked(e, spi.id());
            }
        }

        @Override
        public void close() {
            spi.close();
        }
    }
}
