package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application that nothing in Fascia knows of, built against the published artifacts alone. */
class ExampleApplicationIT {
    private static final String SETTINGS = "fascia.tank-water.cfg";
    private static final String FORTY_PERCENT = """
            | .................#..#..##..##... |
            | .................#..#.#..#.##..# |
            | .................#..#.#..#....#. |
            | .................####.#..#...#.. |
            | ....................#.#..#..#... |
            | ....................#.#..#.#..## |
            | ....................#..##.....## |
            """;

    @Test
    void itHasUnder100Lines() throws IOException {
        assertThat(Examples.linesOfCode("tank")).isBetween(1L, 99L);
    }

    @Test
    @Tag("tools")
    void itShowsASensorOnAShippedDisplayOnceItIsDeployed(@TempDir Path home) throws IOException {
        Path project = Examples.built("tank");

        try (var panel = new Installation(home)) {
            panel.save("litres", "1000")
                    .save("fascia.updates.cfg", "steady = 50ms")
                    .save("fascia.sensor-level.cfg", "file = litres", "poll = 100ms")
                    .save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13")
                    .simulate();
            panel.fascia(
                            "update",
                            project.resolve("target/com.example.tank-1.0.0.jar").toString())
                    .succeeded();
            Files.copy(
                    project.resolve("config").resolve(SETTINGS), panel.config().resolve(SETTINGS));

            eventually(() -> assertThat(panel.ask("status").out()).containsPattern("tank +water +ok +shows level"));
            panel.fascia("check").succeeded();
            eventually(() -> assertThat(panel.ask("show", "front").succeeded()).contains(FORTY_PERCENT));

            panel.save("tank.scenario", "set level 1250", "expect text front \"50%\"");
            panel.fascia("scenario", panel.config().resolve("tank.scenario").toString())
                    .succeeded();

            panel.save("litres", "none");
            eventually(() -> assertThat(panel.ask("status").out()).contains("signal 'level' is bad"));
        }
    }
}
