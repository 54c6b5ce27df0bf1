package io.fascia.bus.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.SpiLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpiControllersTest {
    @ParameterizedTest
    @CsvSource({
        "spi-bcm2835, MOVES",
        "spi_imx, MOVES",
        "dw_spi_mmio, STAYS",
        "fsl_lpspi, STAYS",
        "spi-bcm2835aux, STAYS",
        "omap2_mcspi, UNKNOWN"
    })
    void aControllerIsKnownByItsDriver(String driver, SpiControllerType.IdleClock clock, @TempDir Path root)
            throws IOException {
        Path device = Files.createDirectories(root.resolve("sys/class/spi_master/spi10/device"));
        Files.createSymbolicLink(device.resolve("driver"), Path.of("../../bus/platform/drivers", driver));
        var kernel = new Kernel(root.resolve("dev"), () -> new FakeLibc(8, (libc, request, argument) -> 0));

        assertThat(kernel.spiController(new SpiLink(10, 1, 1000, true)))
                .isEqualTo(new SpiControllerType(driver, clock));
        assertThat(kernel.spiController(new SpiLink(1, 0, 1000, true))).isEqualTo(SpiControllerType.UNKNOWN);
    }
}
