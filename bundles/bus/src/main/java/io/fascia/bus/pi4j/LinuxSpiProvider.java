package io.fascia.bus.pi4j;

import com.pi4j.io.spi.Spi;
import com.pi4j.io.spi.SpiConfig;
import com.pi4j.io.spi.SpiProviderBase;
import io.fascia.api.bus.SpiLink;
import io.fascia.bus.kernel.Kernel;
import io.fascia.bus.pi4j.base.Pi4jFailures;
import java.io.IOException;
import java.util.Map;

/** Pi4J's SPI on spidev. */
final class LinuxSpiProvider extends SpiProviderBase {
    private static final String OWN_SELECT_KEY = "own.select";

    private final Kernel kernel;

    LinuxSpiProvider(Kernel kernel) {
        super("linux-spi");
        this.kernel = kernel;
    }

    /** The bus goes in as text, since Pi4J's own type for it ends at 6. */
    static SpiConfig configOf(SpiLink link) {
        return Spi.newConfigBuilder(null)
                .address(link.select())
                .baud(link.hertz())
                .load(Map.of(
                        SpiConfig.BUS_KEY,
                        Integer.toString(link.bus()),
                        OWN_SELECT_KEY,
                        Boolean.toString(link.ownSelect())))
                .build();
    }

    @Override
    public LinuxSpi create(SpiConfig config) {
        Map<String, String> properties = config.properties();
        var link = new SpiLink(
                Integer.parseInt(properties.getOrDefault(SpiConfig.BUS_KEY, "0")),
                config.address(),
                config.baud(),
                Boolean.parseBoolean(properties.getOrDefault(OWN_SELECT_KEY, "true")));
        try {
            return new LinuxSpi(this, config, kernel.openSpi(link));
        } catch (IOException e) {
            throw Pi4jFailures.unchecked(e);
        }
    }
}
