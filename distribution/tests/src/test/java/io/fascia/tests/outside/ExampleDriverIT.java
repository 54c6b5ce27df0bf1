package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A driver that nothing in Fascia knows of, built against the published artifacts alone. */
@Tag("tools")
class ExampleDriverIT {
    private static final String SETTINGS = "fascia.hc595-tower.cfg";

    @ParameterizedTest
    @CsvSource({"api, bus/Lease", "kit, device/Driver", "testkit, contract/DriverContract"})
    void sourcesAndJavadocArePublished(String module, String type) throws IOException {
        String artifact = "io.fascia." + module;
        Path folder = Published.REPOSITORY.resolve("io/fascia/" + artifact + "/" + Archive.VERSION);
        String stem = folder.resolve(artifact + "-" + Archive.VERSION).toString();
        try (var sources = new JarFile(stem + "-sources.jar");
                var javadoc = new JarFile(stem + "-javadoc.jar")) {
            assertThat(sources.getEntry("io/fascia/" + module + "/" + type + ".java"))
                    .isNotNull();
            assertThat(javadoc.getEntry("io/fascia/" + module + "/" + type + ".html"))
                    .isNotNull();
        }
    }

    @Test
    void theUnchangedMonitorLightsItsLampsOnceItIsDeployed(@TempDir Path home) throws IOException {
        Path project = Examples.built("hc595");
        Path jar = project.resolve("target/com.example.hc595-1.0.0.jar");

        try (var panel = new Installation(home)) {
            Files.copy(
                    project.resolve("config").resolve(SETTINGS), panel.config().resolve(SETTINGS));
            panel.save("celsius", "90")
                    .save("fascia.updates.cfg", "steady = 50ms")
                    .save("fascia.sensor-oil.cfg", "file = celsius", "poll = 100ms")
                    .save("alarms.csv", "name,signal,when,limit,lamp", "warm,oil,above,60,9", "hot,oil,above,95,2")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv", "lamps = tower", "grace = 1m")
                    .start("--simulate");
            eventually(() -> assertThat(panel.fascia("status").out()).contains("'hc595' is not a kind"));
            assertThat(panel.fascia("check").status()).isOne();

            panel.fascia("update", jar.toString()).succeeded();

            panel.awaitOk();
            panel.fascia("check").succeeded();
            assertThat(panel.fascia("status").out()).containsPattern("hc595 +tower +ok +16 channels");
            panel.fascia("ack", "warm").succeeded();
            eventually(() -> assertThat(panel.fascia("show", "tower").out())
                    .contains(" 0 . . . . . . . . . # . . . . . . ", "warm"));
            assertThat(panel.fascia("simulate", "report").succeeded()).contains("No datasheet rule was broken");

            panel.save(SETTINGS, "ser = 10", "srclk = 11", "rclk = 8", "chips = 33");
            var check = panel.fascia("check");
            assertThat(check.out() + check.err())
                    .contains(SETTINGS + ":4: chips: '33' is not a whole number from 1 to 32");
        }
    }
}
