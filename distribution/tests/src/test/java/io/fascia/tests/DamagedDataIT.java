package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.shell.client.SpareFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The panel runs, answers and says what is wrong, whatever stands in {@code data}. */
class DamagedDataIT {
    private Installation panel;
    private Path data;

    @BeforeEach
    void describeThePanel(@TempDir Path home) throws IOException {
        data = home.resolve("data");
        panel = new Installation(home)
                .save("fascia.ht1632c-front.cfg", "cs = 5", "wr = 6", "data = 13")
                .save("fascia.clock-time.cfg", "display = front")
                .save("fascia.updates.cfg", "steady = 50ms");
    }

    /** A killed runtime would leave its spare folder behind. */
    @AfterEach
    void end() {
        panel.stop();
    }

    @Test
    void aFileInItsPlaceIsLeftAloneAndStoringBeginsOnceItIsGone() throws IOException {
        Files.writeString(data, "notes");
        Path update = Jars.version("app.clock", "9.0.0").writeTo(panel.home().resolve("clock.jar"));

        panel.start("--simulate");

        awaitTheClockAnd("storage +data +fault +.*data is a file.*cannot store");
        assertThat(panel.ask("update", update.toString()).err()).contains("refused");
        assertThat(data).hasContent("notes");

        Files.delete(data);
        panel.awaitOk();
        assertThat(data.resolve("simulated/last-good")).isNotEmptyDirectory();
        assertThat(panel.fascia("run", "--simulate").err()).contains("already running");
        panel.ask("update", update.toString()).succeeded();
        assertThat(panel.stop()).isZero();
        assertThat(new SpareFolder(data).existing()).isEmpty();
    }

    @Test
    void eachPartMayBeDamagedAndTheWholeFolderMayVanish() throws IOException {
        for (String folder : List.of("lock", "control.sock/inside", "updates/ledger", "simulated/last-good")) {
            Files.createDirectories(data.resolve(folder));
        }
        Files.writeString(data.resolve("cache"), "");
        Files.write(data.resolve("simulated/last-good/fascia.clock~date.good"), new byte[100]);
        panel.save("fascia.clock-date.cfg", "display = front", "hours = 13");

        panel.start("--simulate");

        awaitTheClockAnd("storage +data +fault +.*lost.*fascia.clock~date.good");
        assertThat(panel.ask("history").out()).contains("updates-unreadable");
        eventually(() -> assertThat(panel.ask("journal").out()).containsPattern("rolled-back.*shipped bundles run"));
        assertThat(panel.fascia("run", "--simulate").err()).contains("already running");

        Files.delete(panel.config().resolve("fascia.clock-date.cfg"));
        eventually(
                () -> assertThat(panel.ask("status").out()).contains("front").doesNotContainPattern("storage +data"));
        panel.stop();
        Files.move(data, data.resolveSibling("damaged"));
        panel.simulate();
        Files.move(data, data.resolveSibling("vanished"));
        panel.awaitOk();
    }

    private void awaitTheClockAnd(String status) {
        eventually(() -> assertThat(panel.ask("status").out())
                .containsPattern("clock +time +ok")
                .containsPattern(status));
        eventually(() -> assertThat(panel.ask("show", "front").out()).contains("#"));
    }
}
