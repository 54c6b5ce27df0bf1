package io.fascia.tests.outside;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.testkit.Rebuild;
import io.fascia.tests.Archive;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The last release and its example driver, built from the git history. The build is kept until {@code mvn clean}. */
final class Released {
    static final String VERSION = "0.1.0";

    private static final String COMMIT = "3081783037dae1624e65f1477d84846ddc079ec8";
    private static final Path SCRATCH = Archive.PROJECT.resolve("distribution/tests/target/released-" + VERSION);
    private static final Path SOURCE = SCRATCH.resolve("source");

    static final Path EXAMPLE = SOURCE.resolve("examples/hc595");
    static final Path EXAMPLE_JAR = EXAMPLE.resolve("target/com.example.hc595-1.0.0.jar");

    /** The unpacked archive. */
    static final Path ROOT = SCRATCH.resolve("fascia-" + VERSION);

    static {
        if (Files.notExists(ROOT)) {
            build();
        }
    }

    private Released() {}

    /** A released bundle, such as {@code app.clock}, under another version. */
    static Path renumbered(String bundle, String version, Path folder) throws IOException {
        return Rebuild.of(ROOT.resolve("bundles/io.fascia." + bundle + "-" + VERSION + ".jar"))
                .version(version)
                .writeTo(folder.resolve(bundle + "-" + version + ".jar"));
    }

    private static void build() {
        assertThat(run("git", "cat-file", "-e", COMMIT).status())
                .as("the commit %s is in the history; for a shallow clone, run git fetch --unshallow", COMMIT)
                .isZero();
        String export = SCRATCH.resolve("source.tar").toString();
        run("rm", "-rf", SCRATCH.toString()).succeeded();
        run("mkdir", "-p", SOURCE.toString()).succeeded();
        run("git", "archive", "--output", export, COMMIT).succeeded();
        run("tar", "-xf", export, "-C", SOURCE.toString()).succeeded();

        var maven = new IsolatedMaven(SCRATCH.resolve("cache"));
        maven.run(SOURCE, "-Dquick", "-Ppublish", "-Dmaven.javadoc.skip", "-Dmaven.source.skip", "deploy");
        maven.run(EXAMPLE, "-Dmaven.test.skip", "package");
        Path archive = SOURCE.resolve("distribution/target/fascia-" + VERSION + ".tar.gz");
        run("tar", "-xzf", archive.toString(), "-C", SCRATCH.toString()).succeeded();
    }

    private static Outcome run(String... command) {
        return Outcome.of(new ProcessBuilder(command).directory(Archive.PROJECT.toFile()));
    }
}
