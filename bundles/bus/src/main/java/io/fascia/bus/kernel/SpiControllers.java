package io.fascia.bus.kernel;

import io.fascia.api.bus.SpiControllerType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Tells SPI controllers apart by their driver in the kernel. Linux skips empty transfers, so the resting clock moves
 * only on controllers whose driver sets the mode for a whole message. This is read from the kernel's source.
 */
public final class SpiControllers {
    private static final Map<String, SpiControllerType.IdleClock> BY_DRIVER = Map.of(
            "spi-bcm2835", SpiControllerType.IdleClock.MOVES,
            "spi_imx", SpiControllerType.IdleClock.MOVES,
            "dw_spi_mmio", SpiControllerType.IdleClock.STAYS,
            "dw_spi_pci", SpiControllerType.IdleClock.STAYS,
            "fsl_lpspi", SpiControllerType.IdleClock.STAYS,
            "spi-bcm2835aux", SpiControllerType.IdleClock.STAYS);

    private SpiControllers() {}

    public static SpiControllerType of(Path sysfs, String bus) {
        try {
            Path driver = Files.readSymbolicLink(sysfs.resolve("class/spi_master/spi" + bus + "/device/driver"));
            String name = String.valueOf(driver.getFileName());
            return new SpiControllerType(name, BY_DRIVER.getOrDefault(name, SpiControllerType.IdleClock.UNKNOWN));
        } catch (IOException notListed) {
            return SpiControllerType.UNKNOWN;
        }
    }
}
