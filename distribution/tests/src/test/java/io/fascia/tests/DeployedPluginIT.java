package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.plugin.mock.MockPlugin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plain jar of Pi4J's goes the way of any update. Its mock provider opens no device. */
class DeployedPluginIT {
    @Test
    void itIsThereAfterARestartAndGoesWithItsFile(@TempDir Path home) throws Exception {
        Path plugin = Path.of(MockPlugin.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (Installation panel = new Installation(home)
                .save("fascia.bus.cfg", "provider = mock")
                .save("fascia.updates.cfg", "steady = 50ms")
                .save("fascia.sensor-door.cfg", "gpio = 17")
                .start()) {
            Files.copy(plugin, panel.deploy().resolve("mock.jar"));
            eventually(() -> assertThat(panel.ask("history").out()).containsPattern("pi4j-plugin-mock.*done"));
            panel.awaitOk();

            panel.stop();
            try (Stream<Path> files = Files.walk(home.resolve("data/updates"))) {
                Files.writeString(
                        files.filter(file -> file.toString().endsWith(".bundle"))
                                .findFirst()
                                .orElseThrow(),
                        "damaged");
            }
            panel.start().awaitOk();
            assertThat(panel.ask("status").out()).containsPattern("door +0 +good");

            Files.delete(panel.deploy().resolve("mock.jar"));
            eventually(() -> assertThat(panel.ask("bundles").succeeded()).doesNotContain("pi4j-plugin-mock"));
        }
    }
}
