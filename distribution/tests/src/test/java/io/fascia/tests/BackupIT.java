package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.Rebuild;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A running panel is backed up, and a spare controller becomes that panel. */
@Tag("tools")
class BackupIT {
    @Test
    void aSpareRunsWithTheSameUpdatesSetPointsAndHistory(@TempDir Path folder) throws Exception {
        String zip = folder.resolve("panel.zip").toString();
        try (var panel = new Installation(folder.resolve("panel"));
                var spare = new Installation(folder.resolve("spare"))) {
            panel.save("fascia.setpoint-limit.cfg", "initial = 2", "write.min = 0", "write.max = 99");
            panel.save("fascia.recorder.cfg", "every = 1s")
                    .save("fascia.updates.cfg", "steady = 1s")
                    .simulate();
            panel.ask("set", "limit", "42").succeeded();
            Path shipped = Archive.bundles().stream()
                    .filter(jar -> jar.toString().contains("io.fascia.recorder"))
                    .findFirst()
                    .orElseThrow();
            panel.ask(
                            "update",
                            Rebuild.of(shipped)
                                    .version("9.0.0")
                                    .writeTo(folder.resolve("next.jar"))
                                    .toString())
                    .succeeded();
            panel.fascia("backup", zip, "--history").succeeded();
            assertThat(panel.fascia("restore", zip).err()).contains("Fascia is running");
            panel.stop();

            spare.save("fascia.sensor-old.cfg", "wave = sine");
            assertThat(spare.fascia("restore", zip, "--spare").succeeded()).contains("before-restore-");
            spare.simulate();
            assertThat(spare.ask("status").out())
                    .containsPattern("limit +42 +good")
                    .doesNotContain("sensor");
            assertThat(spare.ask("bundles").succeeded()).containsPattern("io.fascia.recorder +9.0.0");
            assertThat(spare.ask("trend", "limit").succeeded()).contains("highest 42");
            spare.stop();

            try (Stream<Path> kept = Files.list(spare.home().resolve("data"))) {
                spare.fascia(
                                "restore",
                                kept.filter(file -> file.toString().contains("before-restore"))
                                        .findFirst()
                                        .orElseThrow()
                                        .toString())
                        .succeeded();
            }
            assertThat(spare.config().toFile().list()).containsExactly("fascia.sensor-old.cfg");
        }
    }
}
