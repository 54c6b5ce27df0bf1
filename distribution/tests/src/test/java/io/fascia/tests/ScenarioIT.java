package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scenarios and replay from the archive, where the bundles are jars. */
class ScenarioIT {
    @Test
    void theDemoPassesItsScenarioWithNoRuntime(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home).withDemo()) {
            Path report = home.resolve("report.html");

            assertThat(panel.fascia(
                                    "scenario",
                                    panel.config().resolve("alarms.scenario").toString(),
                                    "--report",
                                    report.toString())
                            .succeeded())
                    .contains(": passed");
            assertThat(report).content().contains("<svg");
            assertThat(panel.fascia("replay", "--config", panel.config().toString())
                            .err())
                    .contains("nothing has been recorded");
            assertThat(home.resolve("data")).doesNotExist();
        }
    }
}
