package io.fascia.exam;

import io.fascia.kit.host.Home;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** Builds the container's options, outside the container. */
final class ExamOptions {
    /** The framework property with the URL of a stock Pi4J plugin. */
    static final String MOCK_PLUGIN = "fascia.exam.plugin";

    private ExamOptions() {}

    /** The simulator takes the place of the Linux bus. */
    static Option[] forPanel(String name) throws IOException {
        return forPanel(name, true);
    }

    static Option[] forPanel(String name, boolean simulated) throws IOException {
        String otherBus = simulated ? "io.fascia.bus-" : "io.fascia.simulator-";
        Path scratch = Files.createDirectories(Path.of(System.getProperty("fascia.scratch")));
        Path home = Files.createTempDirectory(scratch, name);
        for (String folder : List.of("config", "deploy", "data")) {
            Files.createDirectory(home.resolve(folder));
        }
        List<Option> options = new ArrayList<>(List.of(
                CoreOptions.frameworkProperty(Home.PROPERTY).value(home.toString()),
                CoreOptions.frameworkProperty(Home.SIMULATED_PROPERTY).value(Boolean.toString(simulated)),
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
                CoreOptions.frameworkProperty(MOCK_PLUGIN).value(jarOf(com.pi4j.plugin.mock.MockPlugin.class)),
                CoreOptions.junitBundles(),
                CoreOptions.bundle(jarOf(org.apache.felix.metatype.MetaData.class))));
        try (Stream<Path> jars = Files.list(Path.of(System.getProperty("fascia.bundles")))) {
            jars.filter(jar -> jar.toString().endsWith(".jar"))
                    .filter(jar -> !jar.getFileName().toString().startsWith(otherBus))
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
