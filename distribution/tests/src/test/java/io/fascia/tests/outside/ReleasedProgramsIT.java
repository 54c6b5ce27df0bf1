package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was written against the last release works with this one, unchanged. */
@Tag("tools")
class ReleasedProgramsIT {
    private static final String TOWER = "fascia.hc595-tower.cfg";

    @Test
    void theExampleDriverCompilesAndPassesItsContract(@TempDir Path project) throws IOException {
        Published.copy(Released.EXAMPLE, project);

        assertThat(Published.maven(
                        project,
                        "package",
                        "-Dfascia.version=" + Archive.VERSION,
                        "-Dfascia.repository=" + Published.REPOSITORY.toUri()))
                .containsPattern("Tests run: [1-9][0-9]+, Failures: 0");
    }

    @Test
    void theDemosFilesPassAndTheExamplesJarLightsItsLamps(@TempDir Path home) throws IOException {
        new Installation(home, Released.ROOT).withDemo();
        try (var panel = new Installation(home)) {
            Outcome check = panel.fascia("check");
            assertThat(check.succeeded() + check.err()).doesNotContainIgnoringCase("warning:");
            panel.save("fascia.updates.cfg", "steady = 50ms").simulate();

            panel.ask("update", Released.EXAMPLE_JAR.toString()).succeeded();
            Files.copy(
                    Released.EXAMPLE.resolve("config").resolve(TOWER),
                    panel.config().resolve(TOWER));
            eventually(() -> assertThat(panel.ask("status").out()).containsPattern("hc595 +tower +ok +16 channels"));
            panel.ask("levels", "tower", "9=65535").succeeded();

            assertThat(panel.ask("show", "tower").out()).contains(" 0 . . . . . . . . . # . . . . . . ");
            panel.fascia("check").succeeded();
            panel.ask("simulate", "report").succeeded();
        }
    }
}
