package io.fascia.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.shell.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The demo and each example panel pass their own scenarios. */
class ExampleScenariosTest {
    private static final List<String> PLC_REPLACES = List.of("made-up", "setpoint-start", "setpoint-reset");

    @TempDir
    Path folder;

    @Test
    void theDemo() throws IOException {
        passes(TestHome.PROJECT.resolve("config"), TestHome.PROJECT.resolve("config"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pump-skid", "andon", "annunciator"})
    void anExampleWithMadeUpValuesAndWithItsPlc(String name) throws IOException {
        Path example = TestHome.PROJECT.resolve("examples").resolve(name);
        passes(example.resolve("config"), example.resolve("scenarios"));

        for (String part : List.of("config", "plc")) {
            for (Path file : list(example.resolve(part))) {
                if (PLC_REPLACES.stream().noneMatch(file.getFileName().toString()::contains)) {
                    Files.copy(file, folder.resolve(file.getFileName()));
                }
            }
        }
        passes(folder, example.resolve("scenarios"));
    }

    private void passes(Path config, Path scenarios) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("scenario", "--config", config.toString()));
        list(scenarios).stream()
                .map(Path::toString)
                .filter(file -> file.endsWith(".scenario"))
                .forEach(arguments::add);

        Transcript said = new TestHome(folder).fascia(arguments.toArray(String[]::new));

        assertThat(said.status()).as("%s", said).isZero();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
