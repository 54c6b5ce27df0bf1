package io.fascia.tests.soak;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Jars;
import io.fascia.tests.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("tools")
class FullDiskIT {
    private static final String CLOCK = "app.clock";

    @Test
    void anUpdateThatFillsTheDiskIsTakenBackAndTheNextIsRefused(@TempDir Path folder) throws IOException {
        Path greedy = Jars.version(CLOCK, "9.0.0")
                .insert(Jars.source(CLOCK, "ClockComponent"), Jars.ACTIVATION, """
                        Runnable fill = () -> {
                            try (var out = new java.io.FileOutputStream("data/ballast", true)) {
                                for (int page = 0; page < 20_000; page++) {
                                    out.write(new byte[4096]);
                                }
                            } catch (java.io.IOException full) {
                                return;
                            }
                        };
                        var own = org.osgi.framework.FrameworkUtil.getBundle(getClass());
                        own.getBundleContext().addBundleListener((org.osgi.framework.SynchronousBundleListener) event -> {
                            if (event.getBundle() == own && event.getType() == org.osgi.framework.BundleEvent.STOPPING) {
                                fill.run();
                            }
                        });
                        fill.run();
                        if (own != null) {
                            throw new IllegalStateException("the disk is full");
                        }""")
                .writeTo(folder.resolve("greedy.jar"));
        Path good = Jars.version(CLOCK, "9.1.0").writeTo(folder.resolve("good.jar"));
        try (var panel = new Installation(folder.resolve("home"));
                var enclosure = new Enclosure(panel, SoakedBus.SIMULATOR)) {
            panel.save("fascia.ht1632c-front.cfg", "cs = 5", "wr = 6", "data = 13")
                    .save("fascia.clock-time.cfg", "display = front")
                    .save("fascia.updates.cfg", "steady = 50ms");
            enclosure.start();
            panel.awaitOk();

            Outcome outcome = panel.ask("update", greedy.toString());

            assertThat(outcome.err())
                    .contains("rolled back", "the disk is full")
                    .doesNotContain("exits");
            assertThat(Jars.running(panel, CLOCK)).isEqualTo(Archive.VERSION);
            assertThat(panel.log())
                    .as("the rollback's first try, before it draws on the reserve")
                    .contains("cannot be copied to the framework's cache");
            Installation.eventually(() -> assertThat(panel.ask("status").out()).containsPattern("clock +time +ok"));

            enclosure.disk().fill();
            assertThat(panel.ask("update", good.toString()).err()).contains("refused", "check the disk's free space");
            enclosure.disk().free();
            assertThat(panel.ask("update", good.toString()).succeeded()).endsWith("done\n");
            assertThat(enclosure.disk().data().resolve("updates")).isDirectoryNotContaining("glob:**/incoming-*");
        }
    }
}
