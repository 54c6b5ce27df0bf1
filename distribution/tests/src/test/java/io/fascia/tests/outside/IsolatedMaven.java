package io.fascia.tests.outside;

import io.fascia.tests.Jdk;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Maven with a local repository that has the libraries, but nothing of Fascia's from an earlier run. */
final class IsolatedMaven {
    /** Maven's usual local repository, where the libraries are. */
    static final Path LIBRARIES =
            Path.of(System.getProperty("localRepository", System.getProperty("user.home") + "/.m2/repository"));

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Path cache;

    /** Makes the folder anew. */
    IsolatedMaven(Path cache) {
        this.cache = cache;
        Outcome.of(new ProcessBuilder("rm", "-rf", cache.toString())).succeeded();
        link(LIBRARIES, cache, "io");
        link(LIBRARIES.resolve("io"), cache.resolve("io"), "fascia");
    }

    /** Gives what it printed. It must succeed. */
    String run(Path project, String... arguments) {
        var command =
                new ProcessBuilder("mvn", "--batch-mode", "--no-transfer-progress", "-Dmaven.repo.local=" + cache);
        command.command().addAll(List.of(arguments));
        // Maven would take the .mvn folder of an enclosing project for its own.
        command.environment().put("MAVEN_BASEDIR", project.toString());
        command.environment().put("JAVA_HOME", Jdk.HOME);
        return Outcome.of(command.directory(project.toFile()), PATIENCE).succeeded();
    }

    private static void link(Path from, Path to, String except) {
        try (Stream<Path> groups = Files.list(from)) {
            Files.createDirectories(to);
            for (Path group : groups.filter(group -> !group.endsWith(except)).toList()) {
                Files.createSymbolicLink(to.resolve(group.getFileName()), group);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
