package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A source that nothing in Fascia knows of, built against the published artifacts alone. */
class ExampleSourceIT {
    @Test
    void itHasUnder150Lines() throws IOException {
        assertThat(Examples.linesOfCode("keyfile")).isBetween(1L, 149L);
    }

    @Test
    @Tag("tools")
    void itPublishesItsSignalsOnceItIsDeployed(@TempDir Path home) throws IOException {
        Path project = Examples.built("keyfile");

        try (var panel = new Installation(home)) {
            panel.save("fascia.updates.cfg", "steady = 50ms").simulate();
            panel.fascia(
                            "update",
                            project.resolve("target/com.example.keyfile-1.0.0.jar")
                                    .toString())
                    .succeeded();
            for (String file : List.of("memory.csv", "fascia.keyfile-memory.cfg")) {
                Files.copy(
                        project.resolve("config").resolve(file), panel.config().resolve(file));
            }

            eventually(() -> assertThat(panel.ask("status").out()).containsPattern("free-memory +[0-9]+ MiB +good"));
            panel.fascia("check").succeeded();
        }
    }
}
