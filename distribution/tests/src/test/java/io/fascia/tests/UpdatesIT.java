package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What of updates takes the launcher: restarts, crashes, and the bundles that everything else stands on. */
class UpdatesIT {
    private static final String CLOCK = "app.clock";

    @TempDir
    Path folder;

    private Installation panel;

    @BeforeEach
    void describeThePanel() throws IOException {
        panel = new Installation(folder.resolve("Prüfstand 1"))
                .save("fascia.ht1632c-front.cfg", "board = sure-32x8", "cs = 5", "wr = 6", "data = 13")
                .save("fascia.clock-time.cfg", "display = front")
                .save("fascia.updates.cfg", "steady = 50ms");
    }

    @AfterEach
    void end() {
        panel.close();
    }

    @Test
    void anUpdateOutlastsRestartsAndOneThatTakesTheJvmDownDoesNot() throws IOException {
        String check = "values.warn(TextRow.DISPLAY, \"as 9.0 sees it\");";
        Path good = Jars.version(CLOCK, "9.0.0")
                .insert(Jars.source(CLOCK, "ClockKind"), "Settings read(", check)
                .writeTo(folder.resolve("good.jar"));
        Path fatal = clockThat("Runtime.getRuntime().halt(134);");
        panel.simulate();

        assertThat(panel.fascia("update", good.toString()).succeeded())
                .isEqualTo("io.fascia.app.clock " + Archive.VERSION + " -> 9.0.0: done\n");
        Files.delete(good);
        assertThat(panel.fascia("check").succeeded()).contains("as 9.0 sees it");
        assertThat(panel.ask("update", fatal.toString()).status()).isEqualTo(1);
        assertThat(panel.stop()).isEqualTo(134);

        Files.copy(fatal, panel.deploy().resolve("clock.jar"));
        Jars.version("app.monitor", "9.0.0").writeTo(panel.deploy().resolve("monitor.jar"));
        panel.simulate();
        eventually(() -> assertThat(panel.ask("history").out())
                .contains("rolled-back", "ended during its probation", "has failed before")
                .containsPattern("9.0.0 +done +deploy/monitor.jar"));
        assertThat(Jars.running(panel, CLOCK)).isEqualTo("9.0.0");
        assertThat(panel.ask("rollback", "clock").succeeded()).contains("9.0.0 -> " + Archive.VERSION + ": done");
    }

    @Test
    void theCoreIsHeldUnlessForcedAndABrokenOneIsTakenBack() throws IOException {
        Path core = Jars.version("core", "9.0.0").writeTo(folder.resolve("core.jar"));
        Path broken = Jars.version("core", "9.1.0")
                .without(entry -> entry.endsWith(".HostComponent.xml"))
                .writeTo(folder.resolve("broken.jar"));
        Path bus = Jars.version("simulator", "9.0.0").writeTo(folder.resolve("bus.jar"));
        panel.simulate();

        assertThat(panel.ask("update", bus.toString()).succeeded()).contains("held", "would restart the bus");
        assertThat(panel.ask("rollback", "simulator").succeeded()).contains("is dropped");
        assertThat(panel.ask("update", core.toString()).succeeded()).contains("held", "next start", "--force");
        assertThat(Jars.running(panel, "core")).isEqualTo(Archive.VERSION);

        // An orderly stop in the middle of a probation is no failure of the jar's.
        changeSettings("steady = 60s");
        Path clock = Jars.version(CLOCK, "9.0.0").writeTo(folder.resolve("clock.jar"));
        CompletableFuture<Outcome> unfinished =
                CompletableFuture.supplyAsync(() -> panel.ask("update", clock.toString()));
        eventually(() -> assertThat(Jars.running(panel, CLOCK)).isEqualTo("9.0.0"));
        assertThat(panel.stop()).isZero();
        assertThat(unfinished.join().out()).doesNotContain("done");
        panel.save("fascia.updates.cfg", "steady = 50ms").simulate();
        eventually(() -> assertThat(panel.ask("bundles").out()).containsPattern("app.clock +9.0.0 \\(update\\)"));
        eventually(() -> assertThat(panel.ask("bundles").out()).containsPattern("io.fascia.core +9.0.0 \\(update\\)"));

        Outcome forced = panel.fascia("update", "--force", broken.toString());

        assertThat(forced.status()).as("%s", forced).isEqualTo(1);
        assertThat(forced.err()).contains("9.0.0 -> 9.1.0: rolled back");
        assertThat(Jars.running(panel, "core")).isEqualTo("9.0.0");
        panel.awaitOk();
    }

    @Test
    @Tag("tools")
    void anUpdateThatKeepsKillingTheRuntimeIsTakenBackButNotForPowerCuts() throws IOException {
        panel.simulate();
        panel.ask(
                        "update",
                        Jars.version(CLOCK, "9.0.0")
                                .writeTo(folder.resolve("leak.jar"))
                                .toString())
                .succeeded();
        for (int death = 0; death < 2; death++) {
            panel.kill();
            panel.simulate();
        }
        panel.cutPower();
        for (int death = 0; death < 3; death++) {
            assertThat(Jars.running(panel.simulate(), CLOCK)).isEqualTo("9.0.0");
            panel.kill();
        }

        assertThat(Jars.running(panel.simulate(), CLOCK)).isEqualTo(Archive.VERSION);
        assertThat(panel.ask("history").out()).contains("rolled-back", "died 3 times");
    }

    @Test
    @Tag("tools")
    void atAStartAFaultThatTheOldVersionHasTooDoesNotFailAnUpdate() throws IOException {
        panel.save("fascia.updates.cfg", "steady = 500ms", "timeout = 500ms")
                .save("celsius", "21")
                .save("fascia.sensor-oil.cfg", "file = celsius")
                .simulate();
        Path core = Jars.version("core", "9.0.0").writeTo(folder.resolve("core.jar"));
        assertThat(panel.ask("update", core.toString()).succeeded()).contains("held");
        panel.stop();

        panel.save("celsius", "n/a").start("--simulate");

        eventually(() -> assertThat(panel.ask("bundles").out()).containsPattern("io.fascia.core +9.0.0 \\(update\\)"));
        assertThat(panel.log()).contains("The old bundles have that fault too");
    }

    @Test
    void theShellReplacesItselfAndAHangThatHoldsTheFrameworkEndsTheProcess() throws IOException {
        Path shell = Jars.version("shell", "9.0.0").writeTo(folder.resolve("shell.jar"));
        Path mute = Jars.version("shell", "9.1.0")
                .insert(
                        Jars.source("shell", "ControlSocketComponent"),
                        Jars.ACTIVATION,
                        "if (true) throw new IllegalStateException();")
                .writeTo(folder.resolve("mute.jar"));
        Path stuck = Jars.version(CLOCK, "9.0.0")
                .header("Bundle-Activator", "io.fascia.app.clock.Clock$Stuck")
                .insert(Jars.source(CLOCK, "Clock"), "final class Clock", """
                        public static final class Stuck implements org.osgi.framework.BundleActivator {
                            public void start(org.osgi.framework.BundleContext context) {
                                new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
                            }
                            public void stop(org.osgi.framework.BundleContext context) {}
                        }""")
                .writeTo(folder.resolve("stuck.jar"));
        panel.simulate();

        assertThat(panel.ask("update", shell.toString()).succeeded()).endsWith("9.0.0: done\n");
        assertThat(panel.ask("update", mute.toString()).err()).contains("rolled back", "ControlSocket");
        assertThat(Jars.running(panel, "shell")).isEqualTo("9.0.0");
        // The shell restarts with the kit, and must still answer.
        Path kit = Jars.version("kit", "9.0.0").writeTo(folder.resolve("kit.jar"));
        assertThat(panel.ask("update", kit.toString()).succeeded()).endsWith("9.0.0: done\n");

        changeSettings("timeout = 1s");
        assertThat(panel.ask("update", stuck.toString()).err())
                .contains("it hung for 1s", "Stuck.start", "the runtime exits");
        assertThat(panel.runtime().onExit().join().exitValue()).isEqualTo(70);
        panel.simulate();
        assertThat(Jars.running(panel, CLOCK)).isEqualTo(Archive.VERSION);
    }

    @Test
    void onlyASignedJarIsTakenOnceAKeyIsTrustedAndTheLogKeepsWhatItSaysInGogo() throws IOException {
        Path chatty =
                clockThat("System.getLogger(\"clock\").log(System.Logger.Level.INFO, \"a word from the clock\");");
        jdk("keytool -genkeypair -keyalg EC -alias plant -dname CN=Plant -keystore keys -storepass for-tests");
        jdk("keytool -exportcert -rfc -alias plant -file plant.pem -keystore keys -storepass for-tests");
        jdk("jarsigner -keystore keys -storepass for-tests -signedjar signed.jar clock.jar plant");
        panel.save("fascia.updates.cfg", "steady = 50ms", "trust = " + folder.resolve("plant.pem"));
        Files.copy(chatty, Files.createDirectory(panel.deploy()).resolve("unsigned.jar"));
        panel.simulate();

        eventually(() -> assertThat(panel.ask("history").out()).contains("refused", "no valid signature"));
        assertThat(panel.log()).doesNotContain("a word from the clock");
        assertThat(panel.ask("update", folder.resolve("signed.jar").toString()).succeeded())
                .endsWith("done\n");

        String id = panel.tell("lb -s app.clock", "shell").succeeded().replaceAll("(?s).*\\n *(\\d+)\\|Active.*", "$1");
        Outcome gogo = panel.tell("felix:stop " + id + "\nfelix:start " + id + "\n", "shell");

        assertThat(gogo.out() + gogo.err()).isBlank();
        assertThat(panel.log().lines().filter(line -> line.endsWith("INFO a word from the clock")))
                .hasSize(2);
    }

    private void changeSettings(String line) throws IOException {
        panel.save("fascia.updates.cfg", line);
        eventually(() -> assertThat(panel.log().lines())
                .filteredOn(entry -> entry.contains("updates: took the settings"))
                .hasSize(2));
    }

    private void jdk(String line) {
        List<String> words = new ArrayList<>(List.of(line.split(" ")));
        words.set(0, Jdk.tool(words.get(0)));
        words.add(1, "-J-XX:TieredStopAtLevel=1");
        Outcome.of(new ProcessBuilder(words).directory(folder.toFile())).succeeded();
    }

    private Path clockThat(String statements) throws IOException {
        return Jars.version(CLOCK, "9.1.0")
                .insert(Jars.source(CLOCK, "ClockComponent"), Jars.ACTIVATION, statements)
                .writeTo(folder.resolve("clock.jar"));
    }
}
