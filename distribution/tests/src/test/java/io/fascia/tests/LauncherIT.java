package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
    @TempDir
    Path folder;

    private Installation panel;

    @BeforeEach
    void makeHome() throws IOException {
        panel = new Installation(folder.resolve("Prüfstand 1"));
    }

    @AfterEach
    void end() {
        panel.close();
    }

    @Test
    void withNoRuntimeCommandsSaySoAndHelpStillWorks() throws IOException {
        Outcome status = panel.fascia("status");
        assertThat(status.status()).isEqualTo(3);
        assertThat(status.err()).contains("not running", "fascia run");
        assertThat(panel.fascia("--help").succeeded()).contains("run", "check", "status", "show", "trace");
        assertThat(panel.fascia("run", "--simulated").status()).isEqualTo(2);

        Path link = Files.createSymbolicLink(folder.resolve("fascia"), Archive.FASCIA);
        assertThat(Outcome.of(new ProcessBuilder(link.toString(), "--version")).succeeded())
                .isEqualTo("Fascia " + Archive.VERSION + "\n");
        assertThat(Outcome.of(new ProcessBuilder(link.toString(), "check")).succeeded())
                .contains("no errors");
    }

    @Test
    void anEmptyConfigurationIsAnIdleRuntimeThatStopsCleanly() throws IOException {
        panel.start();

        assertThat(panel.fascia("status").status()).isZero();
        assertThat(panel.status().getAsJsonArray("components")).isEmpty();
        assertThat(panel.runtime().info().command().orElseThrow()).endsWith("/java");
        assertThat(panel.fascia("run").err()).contains("already running");
        assertThat(panel.stop()).isZero();
        assertThat(panel.log()).doesNotContain("WARNING", "ERROR", "Exception");
        assertThat(panel.fascia("status").status()).isEqualTo(3);
    }

    @Test
    void aMissingGpioChipIsAFaultThatNamesItAndNeverASimulation() throws IOException {
        panel.save("fascia.bus.cfg", "gpio.chip = no-such-label")
                .save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13")
                .start();

        Installation.eventually(() -> assertThat(panel.fascia("status").out()).contains("fault", "no-such-label"));
        assertThat(panel.fascia("status").status()).isEqualTo(1);
        assertThat(panel.fascia("simulate", "glitch", "front").status()).isEqualTo(1);
    }

    @Test
    void withoutTheSimulatorTheDemoAsksForNoPinAndNoBus() throws IOException {
        // A device that did ask would name this chip, and could not reach a real one.
        panel.withDemo().save("fascia.bus.cfg", "gpio.chip = no-such-label").start();

        try (Stream<Path> files = Files.list(panel.config())) {
            for (Path file : files.filter(
                            path -> path.toString().matches(".*(ht1632c|gn1621|dm632c|g1632|el5625)-.*cfg"))
                    .toList()) {
                Installation.eventually(() -> assertThat(panel.ask("status").out())
                        .contains(file.getFileName() + ": demo: this file of the demo runs only with --simulate"));
            }
        }
        assertThat(panel.ask("status").out()).doesNotContain("no-such-label", "/dev/");
    }

    @Test
    void checkWarnsOfALampChainThatIsTooFastOrSharesItsSpiBus() throws IOException {
        panel.save("fascia.dm632c-lamps.cfg", "chips = 2", "spi = 0.0", "lat = 22", "rate.khz = 25000")
                .save("fascia.gn1621-lcd.cfg", "spi = 0.1")
                .save("fascia.ht1632c-front.cfg", "spi = 1.0");

        assertThat(panel.fascia("check").succeeded())
                .contains("fascia.dm632c-lamps.cfg:4: rate.khz: warning: the datasheet's 25 MHz is for one chip")
                .contains("fascia.dm632c-lamps.cfg:2: spi: warning: gn1621 lcd is on SPI bus 0 too")
                .contains("2 warnings");
    }

    @Test
    void checkReportsEveryErrorWithFileLineAndKey() throws IOException {
        panel.save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13", "brigthness = 3")
                .save("fascia.clock-time.cfg", "display = front", "zone = Europe/Berlim");

        Outcome check = panel.fascia("check");

        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out() + check.err())
                .contains(
                        "fascia.ht1632c-front.cfg:5: brigthness: ",
                        "did you mean brightness?",
                        "fascia.clock-time.cfg:2: zone: ");
    }

    @Test
    void theDemoPanelComesUpWholeAgainAfterAKill() throws IOException {
        panel.withDemo().simulate();
        int components = panel.status().getAsJsonArray("components").size();
        panel.kill();

        panel.start("--simulate");

        assertThat(panel.status().getAsJsonArray("components")).hasSize(components);
        panel.awaitOk();
        assertThat(panel.fascia("simulate", "report").status()).isZero();
        assertThat(panel.log()).doesNotContain("WARNING", "ERROR", "Exception");
    }
}
