package io.fascia.tests.outside;

import io.fascia.tests.Archive;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Fascia as others get it: published once, from a copy of the source, into a Maven repository. */
final class Published {
    private static final Path SCRATCH = Archive.PROJECT.resolve("distribution/tests/target/published");
    private static final Path SOURCE = SCRATCH.resolve("source");
    private static final IsolatedMaven MAVEN = new IsolatedMaven(SCRATCH.resolveSibling("published-cache"));

    static final Path REPOSITORY = publish();

    private Published() {}

    static String maven(Path project, String... arguments) {
        return MAVEN.run(project, arguments);
    }

    /** Copies a tree without what builds have left in it. */
    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path entry : list(from)) {
            String name = entry.getFileName().toString();
            if (List.of("target", ".git").contains(name)) {
                continue;
            }
            if (Files.isDirectory(entry)) {
                copy(entry, to.resolve(name));
            } else {
                Files.copy(entry, to.resolve(name));
            }
        }
    }

    private static Path publish() {
        try {
            Outcome.of(new ProcessBuilder("rm", "-rf", SCRATCH.toString())).succeeded();
            copy(Archive.PROJECT, SOURCE);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        maven(SOURCE, "-Dquick", "-Ppublish", "deploy", "-am", "-pl", "features,bundles/testkit,distribution/bom");
        return SOURCE.resolve("target/repository");
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
