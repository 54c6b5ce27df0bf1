package io.fascia.exam;

import io.fascia.kit.host.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** Builds the container's options, outside the container. */
final class ExamOptions {
    /** The simulator takes the place of the Linux bus. */
    private static final Pattern LEFT_OUT = Pattern.compile("(io\\.fascia\\.bus|pi4j-core)-.*");

    private ExamOptions() {}

    static Option[] forPanel(String name) throws IOException {
        Path scratch = Files.createDirectories(Path.of(System.getProperty("fascia.scratch")));
        Path home = Files.createTempDirectory(scratch, name);
        for (String folder : List.of("config", "deploy", "data")) {
            Files.createDirectory(home.resolve(folder));
        }
        List<Option> options = new ArrayList<>(List.of(
                CoreOptions.frameworkProperty(Home.PROPERTY).value(home.toString()),
                CoreOptions.frameworkProperty(Home.SIMULATED_PROPERTY).value("true"),
                CoreOptions.frameworkProperty("felix.cm.pm").value("memory"),
                CoreOptions.workingDirectory(home.resolve("exam").toString()),
                CoreOptions.systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level")
                        .value("WARN"),
                CoreOptions.systemPackages(
                        "org.assertj.core.api",
                        "org.assertj.core.api.iterable",
                        "org.awaitility",
                        "org.awaitility.core",
                        "io.fascia.shell.client",
                        "io.fascia.testkit"),
                CoreOptions.junitBundles(),
                CoreOptions.bundle(jarOf(org.apache.felix.metatype.MetaData.class))));
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("fascia.bundles")))) {
            jars.filter(jar -> jar.toString().endsWith(".jar"))
                    .filter(jar ->
                            !LEFT_OUT.matcher(jar.getFileName().toString()).matches())
                    .sorted()
                    .forEach(jar -> options.add(
                            CoreOptions.bundle(jar.normalize().toUri().toString())
                                    .start(!isLeftUnstarted(jar))));
        }
        return options.toArray(Option[]::new);
    }

    /** Jetty would open port 8080. The web bundle starts it. */
    private static boolean isLeftUnstarted(Path jar) {
        return jar.getFileName().toString().startsWith("org.apache.felix.http.");
    }

    private static String jarOf(Class<?> type) {
        return type.getProtectionDomain().getCodeSource().getLocation().toString();
    }
}
