package io.fascia.tests.outside;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The Maven projects in {@code examples}, copied out of the source and built in one run against what is published. */
final class Examples {
    private static final Path SOURCES = Archive.PROJECT.resolve("examples");
    private static final Path COPIES = Archive.PROJECT.resolve("distribution/tests/target/published/examples");
    private static boolean built;

    private Examples() {}

    /** The folder of an example whose build, with its tests, has passed. */
    static synchronized Path built(String name) throws IOException {
        if (!built) {
            buildAll();
            built = true;
        }
        Path project = COPIES.resolve(name);
        try (Stream<Path> reports = Files.list(project.resolve("target/surefire-reports"))) {
            assertThat(reports).as("the test reports of %s", name).isNotEmpty();
        }
        return project;
    }

    /** Every line under {@code src/main}, with imports, comments and blank lines. */
    static long linesOfCode(String name) throws IOException {
        long lines = 0;
        try (Stream<Path> files = Files.walk(SOURCES.resolve(name).resolve("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                lines += Files.readAllLines(file).size();
            }
        }
        return lines;
    }

    private static void buildAll() throws IOException {
        String repository = Published.REPOSITORY.toUri().toString();
        var modules = new StringBuilder();
        try (Stream<Path> folders = Files.list(SOURCES)) {
            for (Path folder : folders.filter(example -> Files.exists(example.resolve("pom.xml")))
                    .toList()) {
                Published.copy(folder, COPIES.resolve(folder.getFileName()));
                modules.append("<module>").append(folder.getFileName()).append("</module>");
            }
        }
        Files.writeString(COPIES.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>com.example</groupId>
                  <artifactId>all</artifactId>
                  <version>1</version>
                  <packaging>pom</packaging>
                  <modules>%s</modules>
                </project>
                """.formatted(modules));
        Published.maven(COPIES, "package", "-Dfascia.repository=" + repository);
    }
}
