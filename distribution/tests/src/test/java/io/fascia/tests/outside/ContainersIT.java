package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static io.fascia.tests.Stock.append;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Jdk;
import io.fascia.tests.Stock;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's own files in other people's containers, with File Install in place of our deployer. */
@Tag("tools")
class ContainersIT {
    private static final String CLOCK = "fascia.clock-time.cfg";

    /** What docs/karaf.md lists for a clock on Felix. */
    private static final Pattern BUNDLES = Pattern.compile(
            "(org.osgi.(util|service.component)|org.apache.felix.(scr|configadmin|gogo)|fastcsv|picocli|gson).*"
                    + "|io.fascia.(api|core|storage|rendering|kit|simulator|driver.holtek|driver.ht1632c|app.clock|shell)-.*");

    @TempDir
    private Path folder;

    @TempDir
    private Path home;

    private Process container;

    @AfterEach
    void stop() {
        if (container != null) {
            container.descendants().forEach(ProcessHandle::destroyForcibly);
            container.destroyForcibly().onExit().join();
        }
    }

    @Test
    void theFeaturesInstallIntoKaraf() throws IOException {
        Path karaf = Stock.karaf(folder);
        Path etc = karaf.resolve("etc");
        append(etc.resolve("custom.properties"), "fascia.home=" + home, "fascia.simulate=true");
        append(
                etc.resolve("org.ops4j.pax.url.mvn.cfg"),
                "org.ops4j.pax.url.mvn.localRepository=" + folder.resolve("cache"),
                "org.ops4j.pax.url.mvn.repositories=%s@id=fascia,%s@id=libraries"
                        .formatted(Published.REPOSITORY.toUri(), IsolatedMaven.LIBRARIES.toUri()));

        start(karaf.resolve("bin/karaf").toString());
        type("feature:repo-add mvn:io.fascia/fascia-features/" + Archive.VERSION + "/xml/features");
        install(List.of("fascia-simulator", "fascia-ht1632c", "fascia-clock", "fascia-shell"));

        theClockDraws(etc);

        install(everyFeature());
        eventually(() ->
                assertThat(new Installation(home).fascia("status").succeeded()).containsPattern("front +ok"));
    }

    @Test
    void theBundlesInstallIntoFelixWithFileInstall() throws IOException {
        Path bundles = folder.resolve("bundle");
        Path felix = Stock.felix(folder, "fascia.home=" + home, "fascia.simulate=true");
        Stock.fetch("org.apache.felix:org.apache.felix.fileinstall:3.7.4", bundles);
        for (Path jar : Archive.bundles()) {
            if (BUNDLES.matcher(jar.getFileName().toString()).matches()) {
                Files.copy(jar, bundles.resolve(jar.getFileName()));
            }
        }
        Path load = Files.createDirectory(folder.resolve("load"));

        start(Jdk.tool("java"), "-jar", felix.toString());

        theClockDraws(load);
    }

    private void theClockDraws(Path watched) throws IOException {
        for (String file : List.of("fascia.ht1632c-front.cfg", CLOCK)) {
            Files.copy(Archive.ROOT.resolve("config").resolve(file), watched.resolve(file));
        }
        var panel = new Installation(home);
        eventually(() -> assertThat(panel.fascia("status").out())
                .as("the status; the container printed: %s", log())
                .containsPattern("front +ok")
                .containsPattern("time +ok"));
        eventually(() -> assertThat(panel.fascia("show", "front").succeeded()).contains("#"));

        Files.writeString(watched.resolve(CLOCK), "display = front\nhours = 13\n");
        eventually(() -> assertThat(panel.fascia("status").out()).containsPattern("time +rejected +.*hours: '13'"));

        Files.delete(watched.resolve(CLOCK));
        eventually(() -> assertThat(panel.fascia("show", "front").succeeded()).doesNotContain("#"));
    }

    private void start(String... command) throws IOException {
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", Jdk.HOME);
        container = builder.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
    }

    /** Karaf installs all or nothing, and starts each bundle or says why not. */
    private void install(List<String> features) throws IOException {
        int earlier = log().length();
        type("feature:install --verbose " + String.join(" ", features));
        await().atMost(Duration.ofMinutes(5))
                .until(() -> log().substring(earlier).matches("(?s).*(Done\\.|Error).*"));
        assertThat(log()).doesNotContain("Error");
    }

    private void type(String command) throws IOException {
        container.outputWriter().write(command + "\n");
        container.outputWriter().flush();
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"), StandardCharsets.ISO_8859_1);
    }

    private static List<String> everyFeature() throws IOException {
        return Pattern.compile("<feature name=\"([^\"]+)\"")
                .matcher(Files.readString(Archive.PROJECT.resolve("features/target/features.xml")))
                .results()
                .map(feature -> feature.group(1))
                .toList();
    }
}
