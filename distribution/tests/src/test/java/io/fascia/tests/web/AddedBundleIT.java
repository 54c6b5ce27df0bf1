package io.fascia.tests.web;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Jars;
import io.fascia.tests.Outcome;
import io.fascia.tests.Ports;
import io.fascia.tests.greeter.Greeter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A bundle that {@code fascia update} adds brings commands and a route, and is tied to neither shell nor web. */
class AddedBundleIT {
    private static final byte[] NO_BODY = {};

    @Test
    void itsCommandsAndItsRouteOutliveUpdatesOfShellAndWeb(@TempDir Path home) throws Exception {
        try (Installation panel = new Installation(home)
                .save("fascia.web.cfg", "port = " + Ports.free())
                .save("fascia.updates.cfg", "steady = 50ms")
                .simulate()) {
            WebClient web = WebClient.of(panel);
            panel.ask("update", greeter(home).toString()).succeeded();

            assertThat(panel.ask("greet").succeeded()).isEqualTo("greeting 1\n");
            assertThat(web.withToken("").open("POST /api/greet", "Host: localhost", "Connection: close"))
                    .satisfies(answer -> assertThat(WebClient.lines(answer).toList())
                            .first()
                            .asString()
                            .contains("401"));
            assertThat(web.post("/api/greet", NO_BODY).body()).isEqualTo("greeting 2");
            assertThat(panel.tell("greet\n", "shell").succeeded()).isEqualTo("greeting 3\n");
            assertThat(panel.fascia("where").succeeded())
                    .endsWith(" " + panel.config() + "\n")
                    .doesNotStartWith(panel.runtime().pid() + " ");

            for (String bundle : new String[] {"web", "shell"}) {
                Path jar = Jars.version(bundle, "9.0.0").writeTo(home.resolve(bundle + ".jar"));
                panel.ask("update", jar.toString()).succeeded();
            }
            eventually(() -> panel.ask("status").succeeded());
            assertThat(panel.ask("greet").succeeded()).isEqualTo("greeting 4\n");
            assertThat(WebClient.of(panel).post("/api/greet", NO_BODY).body()).isEqualTo("greeting 5");

            panel.stop();
            assertThat(panel.fascia("--help").succeeded()).contains("Counts greetings", "modbus", "fleet");
            assertThat(panel.fascia("where").succeeded())
                    .contains(panel.config().toString());
            Outcome needsRuntime = panel.fascia("greet");
            assertThat(needsRuntime.status()).isEqualTo(3);
            assertThat(needsRuntime.err()).contains("not running", "fascia run", "just starting");
        }
    }

    private static Path greeter(Path folder) throws Exception {
        try (var bnd = new Builder()) {
            bnd.addClasspath(Path.of(Greeter.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toFile());
            for (Path shipped : Archive.bundles()) {
                bnd.addClasspath(shipped.toFile());
            }
            bnd.setBundleSymbolicName("example.greeter");
            bnd.setBundleVersion("1.0.0");
            bnd.setProperty("Private-Package", Greeter.class.getPackageName());
            bnd.setProperty("-noimportjava", "true");
            bnd.setProperty(
                    "-includeresource",
                    "META-INF/services/io.fascia.kit.command.CommandSet;literal=" + Greeter.class.getName());
            Path jar = folder.resolve("greeter.jar");
            bnd.build().write(jar.toFile());
            assertThat(bnd.getErrors()).isEmpty();
            return jar;
        }
    }
}
