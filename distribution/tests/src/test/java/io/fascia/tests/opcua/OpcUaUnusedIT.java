package io.fascia.tests.opcua;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.update.Updates;
import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A panel with no OPC UA link pays nothing for the library. */
class OpcUaUnusedIT {
    private static final String LIBRARY = " (org\\.eclipse\\.milo|io\\.netty|org\\.bouncycastle)\\.";

    @TempDir
    Path home;

    @Test
    void neitherTheRuntimeNorTheCheckLoadsTheLibrary() throws IOException {
        try (var panel = new Installation(home)) {
            panel.start(logged(panel.command("run", "--simulate"), "run"));
            assertThat(panel.ask("opcua", "browse", "plc").err()).contains("no OPC UA link is called 'plc'");
            panel.stop();

            panel.save("fascia.opcua-plc.cfg", "url = opc.tcp://127.0.0.1", "security = none", "tags = tags.csv")
                    .save("tags.csv", "name,node", "oil,ns=2;s=oil");
            Outcome.of(logged(panel.command("check"), "check")).succeeded();
        }
        for (String log : List.of("run", "check")) {
            assertThat(Files.readAllLines(home.resolve(log + ".classes")))
                    .anyMatch(line -> line.contains("opcua.OpcUaKind"))
                    .filteredOn(Pattern.compile(LIBRARY).asPredicate())
                    .isEmpty();
        }
    }

    @Test
    void everyShippedBundleIsSmallEnoughForAnUpdate() throws IOException {
        assertThat(Archive.bundles())
                .allSatisfy(jar -> assertThat(Files.size(jar)).as("%s", jar).isLessThan(Updates.LARGEST_JAR));
    }

    private ProcessBuilder logged(ProcessBuilder command, String name) {
        command.environment().put("JDK_JAVA_OPTIONS", "-Xlog:class+load:file=" + home.resolve(name + ".classes"));
        return command;
    }
}
