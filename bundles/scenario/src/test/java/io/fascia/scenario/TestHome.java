package io.fascia.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.history.StoredHistory;
import io.fascia.kit.command.PictureLines;
import io.fascia.kit.host.Home;
import io.fascia.kit.offline.ConfigReader;
import io.fascia.kit.offline.Simulators;
import io.fascia.kit.offline.StoredAlarms;
import io.fascia.kit.offline.WritesFactory;
import io.fascia.shell.JarServices;
import io.fascia.shell.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A home, and the commands with every bundle on the class path. */
record TestHome(Path folder) {
    static final Path PROJECT = Path.of("../..").toAbsolutePath().normalize();

    TestHome save(String file, String... lines) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.write(folder.resolve(file), List.of(lines));
        return this;
    }

    Transcript fascia(String... arguments) {
        var jars = new JarServices(TestHome.class.getClassLoader(), Home.at(folder, false));
        List<Object> services = new ArrayList<>(List.of(new ScenarioCommands()));
        Stream.of(
                        Home.class,
                        ConfigReader.class,
                        Simulators.class,
                        WritesFactory.class,
                        StoredAlarms.class,
                        StoredHistory.class,
                        PictureLines.class)
                .forEach(type -> services.addAll(jars.all(type)));
        return Transcript.of(folder, services, arguments);
    }

    Transcript run(String... steps) throws IOException {
        return save("test.scenario", steps).fascia("scenario", "test.scenario");
    }

    void passes(String... steps) throws IOException {
        Transcript said = run(steps);
        assertThat(said.status()).as("%s", said).isZero();
    }

    /** Gives what it printed. */
    String fails(String... steps) throws IOException {
        Transcript said = run(steps);
        assertThat(said.status()).as("%s", said).isOne();
        return said.out() + said.err();
    }
}
