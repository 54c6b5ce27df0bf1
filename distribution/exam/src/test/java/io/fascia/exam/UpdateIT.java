package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.status.State;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.Test;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** Updates and rollbacks, good and broken, on a panel that is watched for any blink. */
public class UpdateIT extends UpdateExam {
    /** A defect is named by its message while it stands, and by its class and place once a later step went well. */
    private static final String SLIP = "a slip|has a defect \\(java.lang.IllegalStateException in ";

    private static final String SHIPPED = System.getProperty("fascia.version");
    private static final String CLOCK = "io.fascia.app.clock";

    @Test
    public void eachDriverAndApplicationIsUpdatedAndRolledBackAlone() throws IOException {
        for (String name : DRIVERS_AND_APPLICATIONS) {
            assertThat(update(name).summary())
                    .isEqualTo("io.fascia." + name + " " + SHIPPED + " -> " + NEXT + ": done");
            assertThat(System.clearProperty("rebuilt." + name)).isEqualTo("runs");
            assertThat(version(name)).isEqualTo(NEXT);
            assertThat(update(name).result()).isEqualTo(Change.Result.UNCHANGED);

            assertThat(updates().rollback(name, "test").summary()).endsWith(NEXT + " -> " + SHIPPED + ": done");
            assertThat(System.getProperty("rebuilt." + name)).isNull();
            assertThat(version(name)).isEqualTo(SHIPPED);
            assertThat(disturbed()).containsExactly("io.fascia." + name);
            awaitWholePanel();
        }
    }

    @Test
    public void aJarThatFailsItsProbationIsTakenBackWithTheCause() throws IOException {
        assertTakenBack("throws", "ClockComponent does not start", "no licence");

        assertTakenBack("lacks-its-component", "ClockComponent does not load");

        assertThat(update("throws").summary()).contains("refused", "has failed before", "no licence");
        assertThat(disturbed()).isEmpty();
        assertThat(update("throws", Updates.Option.FORCE).result()).isEqualTo(Change.Result.ROLLED_BACK);
        // Each of them had called the host before its constructor failed.
        eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().equals("fascia clock year"))
                .hasSize(1));
    }

    @Test
    public void aJarThatHangsOrCannotWriteIsTakenBackAfterTheTimeOut() throws IOException {
        saveSettings("2s", BRIEF);

        assertTakenBack("hangs", "it hung for", "ClockComponent");
        assertTakenBack("cannot-write", "ht1632c front: fault: the write fails");
    }

    @Test
    public void aSwapMayOutlastTheTimeOutWhileItMakesProgress() throws IOException {
        saveSettings("2s", BRIEF);

        assertTakenBack("goes-in-circles", "it hung for 2s");
        assertThat(update("starts-slowly").summary()).endsWith("done");
        assertThat(updates().rollback("app.clock", "test").summary()).endsWith("done");
    }

    @Test
    public void aDriverThatHangsAfterAGoodFirstFrameIsTakenBack() throws IOException {
        saveSettings("2s", "30s");
        // A layer beneath the clock's changes no pixel, but has the driver look again when it runs out.
        try (Layer<Text> nudge = service(TextDisplay.class, "front").openText("test", 1)) {
            nudge.show(Text.of(0, "8", Text.Align.LEFT), Duration.ofSeconds(2));

            assertTakenBack("hangs-later", "ht1632c front: its driver hangs");
        }
    }

    @Test
    public void theDeployerAndASourceAreReplacedUnderTheRunningPanel() throws IOException {
        for (String name : List.of("deployer", "signal.sensors")) {
            assertThat(update(name).summary()).endsWith("done");
            assertThat(updates().rollback(name, "test").summary()).endsWith("done");
            assertThat(disturbed()).containsExactly("io.fascia." + name);
        }
    }

    @Test
    public void theLampsStayLitThroughAProbationThatOutlastsTheirLayer() throws IOException {
        saveSettings(Layer.FEW_SECONDS.plusMillis(300).toMillis() + "ms", BRIEF);

        assertTakenBack("idle-monitor", "monitor panel: waiting");
    }

    @Test
    public void whatCannotWorkIsRefusedBeforeAnythingIsTouched() throws IOException {
        assertThat(update("needs-api-7").summary())
                .contains(
                        "refused",
                        "needs package io.fascia.api from version 7.0.0 to below 8.0.0, but io.fascia.api has 1.");
        assertThat(update("holtek-7", Updates.Option.FORCE).summary())
                .contains("refused", "needs package io.fascia.driver.holtek");
        assertThat(update("lacks-a-class").summary()).contains("refused", "needs the class io.fascia.app.clock.Clock,");
        assertThat(update("kit-lacks-a-class").summary()).contains("refused", "class io.fascia.kit.device.DeviceKeys");
        assertThat(update("renamed").summary()).contains("refused", "a kind of component that " + CLOCK + " has");
        assertThat(update("clock-0.0.1", Updates.Option.NOT_OLDER).summary()).contains("refused", "older");
        assertThat(update("app.clock", Updates.Option.SIGNED_ONLY).summary()).contains("refused", "set trust");
        assertThat(update("core").summary()).contains("refused", "would restart the whole runtime");
        assertThat(updates().rollback("clock", "test").summary()).contains("refused", "the shipped version runs");
        assertThat(updates().rollback("clok", "test").summary()).contains("refused", "did you mean clock?");

        save("fascia.updates.cfg", "trust = nowhere.pem");
        eventually(
                () -> assertThat(status(new ComponentId("updates", "updates")).state())
                        .isEqualTo(State.REJECTED));
        assertThat(update("app.clock").summary()).contains("refused", "fascia.updates.cfg:1: trust", "nowhere.pem");
        assertThat(updates().demandsSignatures()).isTrue();

        assertThat(disturbed()).isEmpty();
    }

    @Test
    public void aLibraryRestartsItsUsersAndAFaultyChipBlocksNothing() throws IOException {
        assertThat(update("holtek").summary()).endsWith("done");
        assertThat(disturbed())
                .containsExactlyInAnyOrder(
                        "io.fascia.driver.holtek", "io.fascia.driver.ht1632c", "io.fascia.driver.gn1621");
        assertThat(updates().rollback("holtek", "test").summary()).endsWith("done");
        awaitWholePanel();

        lookAway();
        var gamma = new ComponentId("g1632", "gamma");
        simulation().setPlugged(gamma, false);
        save(
                "fascia.g1632-gamma.cfg",
                Files.readString(home().config().resolve("fascia.g1632-gamma.cfg")),
                "refresh = 1s");
        eventually(() -> assertThat(status(gamma).state()).isEqualTo(State.FAULT));
        assertThat(update("driver.g1632").summary()).endsWith("done");
        assertThat(updates().rollback("g1632", "test").summary()).endsWith("done");
        System.clearProperty("rebuilt.driver.g1632");
        simulation().setPlugged(gamma, true);
    }

    @Test
    public void theKitAndTheRenderingAreReplacedAndABadOneIsTakenBack() throws IOException {
        for (String name : List.of("rendering", "kit")) {
            assertThat(update(name).summary()).endsWith(SHIPPED + " -> " + NEXT + ": done");
            assertThat(disturbed())
                    .contains("io.fascia.driver.ht1632c")
                    .doesNotContain("io.fascia.core", "io.fascia.simulator", "io.fascia.updater");
            assertThat(updates().rollback(name, "test").summary()).endsWith(": done");
        }
        saveSettings("2s", BRIEF);
        for (String name : List.of("rendering", "kit")) {
            assertThat(update("bad-" + name).summary()).contains("rolled back").containsPattern(SLIP);
            assertThat(version(name)).isEqualTo(SHIPPED);
            awaitWholePanel();
        }
    }

    @Test
    public void aFontFixChangesThePictureWithNoBlank() throws IOException {
        var front = new ComponentId("ht1632c", "front");
        MatrixPicture before = picture(front, MatrixPicture.class);
        lookAway();

        assertThat(update("font-fix").summary()).endsWith("done");
        eventually(() -> assertThat(picture(front, MatrixPicture.class)).isNotEqualTo(before));
        assertThat(updates().rollback("rendering", "test").summary()).endsWith("done");
        eventually(() -> assertThat(picture(front, MatrixPicture.class)).isEqualTo(before));
    }

    @Test
    public void aDefectFailsAnUpdateThoughItsComponentWasWaitingRejectedOrFaulty() throws IOException {
        var monitor = new ComponentId("monitor", "panel");
        var lamps = new ComponentId("dm632c", "lamps");
        lookAway();
        save("alarms.csv", "name,signal,when,limit,lamp", "hot,oil,above,60,3", "spare,unwired,above,60,4");
        awaitState(monitor, State.WAITING);
        assertThat(update("bad-monitor").summary())
                .contains("rolled back: monitor panel")
                .containsPattern(SLIP);

        save("alarms.csv", "name,signal,when,limit,lamp", "hot,oil,abve,60,3");
        awaitState(monitor, State.REJECTED);
        assertThat(update("bad-monitor", Updates.Option.FORCE).summary())
                .contains("rolled back")
                .containsPattern(SLIP);

        simulation().inject(lamps, "open", 3, true);
        save(
                "fascia.dm632c-lamps.cfg",
                Files.readString(home().config().resolve("fascia.dm632c-lamps.cfg")),
                "refresh = 100ms");
        awaitState(lamps, State.FAULT);
        assertThat(update("bad-lamps").summary())
                .contains("rolled back: dm632c lamps")
                .containsPattern(SLIP);
        simulation().inject(lamps, "open", 3, false);
    }

    @Test
    public void aProbeThatFailsMeanwhileUndoesNeitherAnUpdateNorARollback() throws Exception {
        lookAway();
        saveSettings("2s", "500ms");
        // The first uses no probe, the second's user does, and the third is the probe's own bundle.
        for (String name : List.of("app.clock", "driver.gn1621", "signal.sensors")) {
            assertThat(whileTheProbeFails(name, () -> update(name)).summary()).endsWith(NEXT + ": done");
        }
        assertThat(whileTheProbeFails("app.clock", () -> updates().rollback("clock", "test"))
                        .summary())
                .endsWith(SHIPPED + ": done");
        for (String name : List.of("driver.gn1621", "signal.sensors")) {
            updates().rollback(name, "test", Updates.Option.FORCE);
        }
        List.of("app.clock", "driver.gn1621").forEach(name -> System.clearProperty("rebuilt." + name));
    }

    @Test
    public void anUpdateThatHasRepeatedDefectsLaterIsTakenBack() throws IOException {
        assertThat(update("slips-later").summary()).endsWith("done");
        System.setProperty("slip", "true");
        try (Layer<Text> nudge = service(TextDisplay.class, "front").openText("test", 1)) {
            nudge.hold(Text.of(0, "8", Text.Align.LEFT));
            eventually(() -> assertThat(updates().history())
                    .last()
                    .extracting(Change::summary)
                    .asString()
                    .contains(
                            NEXT + " -> " + SHIPPED + ": done",
                            "rolled back, because of repeated defects of ht1632c front"));
        } finally {
            System.clearProperty("slip");
        }
        assertThat(update("slips-later").summary()).contains("refused", "has failed before");
        awaitWholePanel();
    }

    @Test
    public void theDeployFolderNeverCostsTheRunningBundle() throws IOException {
        Path file = home().deploy().resolve("any name.jar");
        byte[] whole = Files.readAllBytes(jar("app.clock"));
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        // Files are taken in the order of their names, so this refusal shows that the half has been looked at.
        Path garbage = Files.writeString(home().deploy().resolve("garbage.jar"), "<html>404</html>");
        awaitHistory("deploy/garbage.jar: refused: it is not a jar");
        assertThat(updates().history()).noneMatch(change -> change.origin().contains("any name"));
        assertThat(disturbed()).isEmpty();

        Files.write(file, whole);
        awaitHistory(SHIPPED + " -> " + NEXT + ": done");
        disturbed();
        Files.move(garbage, file, StandardCopyOption.REPLACE_EXISTING);
        awaitHistory("deploy/any name.jar: refused: it is not a jar");
        Files.write(file, Files.readAllBytes(jar("needs-api-7")));
        awaitHistory("needs package io.fascia.api");
        Files.write(file, Files.readAllBytes(jar("clock-0.0.1")));
        awaitHistory("it is older than the shipped " + SHIPPED);
        assertThat(disturbed()).isEmpty();

        Path newer = Files.copy(jar("clock-9.1"), home().deploy().resolve("clock-9.1.jar"));
        awaitHistory(NEXT + " -> 9.1.0: done");
        assertThat(framework.getBundles())
                .filteredOn(bundle -> CLOCK.equals(bundle.getSymbolicName()))
                .hasSize(1);

        Files.delete(newer);
        awaitHistory("9.1.0 -> " + SHIPPED + ": done");
        Files.delete(file);

        assertThat(version("app.clock")).isEqualTo(SHIPPED);
        System.clearProperty("rebuilt.app.clock");
    }

    /** The probe fails at the moment when the bundle stops. */
    private Change whileTheProbeFails(String name, Callable<Change> change) throws Exception {
        SynchronousBundleListener saboteur = event -> {
            if (event.getType() == BundleEvent.STOPPING
                    && event.getBundle().getSymbolicName().equals("io.fascia." + name)) {
                eventually(() -> save("celsius", "n/a"));
            }
        };

        framework.addBundleListener(saboteur);
        try {
            Change made = change.call();
            awaitState(new ComponentId("sensor", "oil"), State.FAULT);
            return made;
        } finally {
            framework.removeBundleListener(saboteur);
            save("celsius", "61.5");
            awaitWholePanel();
        }
    }

    private void awaitState(ComponentId component, State state) {
        eventually(() -> assertThat(status(component).state()).isEqualTo(state));
    }

    private void awaitHistory(String words) {
        eventually(() -> assertThat(updates().history())
                .filteredOn(change -> change.origin().startsWith("deploy/"))
                .anyMatch(change -> change.summary().contains(words)));
    }

    private void assertTakenBack(String jar, String... cause) throws IOException {
        Change change = update(jar);

        assertThat(change.summary())
                .contains(SHIPPED + " -> " + NEXT + ": rolled back")
                .contains(cause);
        assertThat(bundle(change.bundle()).getVersion()).hasToString(SHIPPED);
        assertThat(disturbed()).containsExactly(change.bundle());
        awaitWholePanel();
    }
}
