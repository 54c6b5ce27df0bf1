package io.fascia.updater;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.update.Change;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.PriorState;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the next start makes of a ledger, a deploy folder and a set of shipped bundles. */
class StartUpPlannerTest {
    private static final String LAMP = "com.example.lamp";

    private final UpdateLedger ledger = new UpdateLedger();
    private final SortedMap<String, String> folder = new TreeMap<>();
    private JarFolder jarFolder;
    private StartUpPlanner.PackageCheck packages = (bundle, jar) -> Optional.empty();

    @BeforeEach
    void makeJarFolder(@TempDir Path data) {
        jarFolder = new JarFolder(data);
    }

    /** An update of the shipped 1.0.0, from this file in the deploy folder, or with none by command. */
    private PendingChange offer(String version, String file) throws Exception {
        try (JarFolder.Copy copy = jarFolder.take(new ByteArrayInputStream(version.getBytes(UTF_8)))) {
            jarFolder.keep(copy);
            folder.put(file, copy.digest());
            folder.remove("");
            VersionStack before = ledger.accepted(LAMP);
            var pending = new PendingChange(
                    Change.Action.UPDATE,
                    LAMP,
                    before.version("1.0.0"),
                    version,
                    "test",
                    before.with(new StoredJar(copy.digest(), version, "1.0.0", file)),
                    Set.of());
            ledger.begin(pending);
            return pending;
        }
    }

    private void accept(String version, String file) throws Exception {
        ledger.pass(offer(version, file));
    }

    /** Gives the version that is installed. */
    private String start(String shipped) {
        new StartUpPlanner(Map.of(LAMP, shipped), Set.of(), jarFolder, Optional.of(new DeployFiles(folder)), packages)
                .begin(ledger);
        return ledger.trial(LAMP)
                .map(trial -> trial.target().version(shipped) + " on probation")
                .orElse(ledger.accepted(LAMP).version(shipped));
    }

    private List<String> history() {
        return ledger.history().stream().map(Change::summary).toList();
    }

    @Test
    void aJarOnProbationAtACrashGivesWayToTheLastGoodOneForGood() throws Exception {
        accept("2.0.0", "");
        PendingChange fatal = offer("3.0.0", "lamp.jar");

        assertThat(start("1.0.0")).isEqualTo("2.0.0");
        assertThat(start("1.0.0")).isEqualTo("2.0.0");
        assertThat(history()).singleElement().asString().contains("2.0.0 -> 3.0.0: rolled back");
        assertThat(ledger.failure(fatal.target().digest())).isPresent();
    }

    @Test
    void anUpdateWhosePackagesDoNotFitANewReleaseIsDropped() throws Exception {
        accept("9.0.0", "");
        packages = (bundle, jar) -> Optional.of("it lacks a package");

        assertThat(start("1.0.0")).isEqualTo("9.0.0");
        assertThat(start("1.1.0")).isEqualTo("1.1.0");
        assertThat(history())
                .singleElement()
                .asString()
                .endsWith("it lacks a package; build it again for this release");
    }

    @Test
    void aHeldUpdateGetsOneStartToProveItself() throws Exception {
        ledger.hold(offer("2.0.0", ""));

        assertThat(start("1.0.0")).isEqualTo("2.0.0 on probation");
        assertThat(start("1.0.0")).isEqualTo("1.0.0");
    }

    @Test
    void aHeldBusWaitsForAStartThatUsesIt() throws Exception {
        ledger.hold(offer("2.0.0", ""));

        new StartUpPlanner(Map.of(LAMP, "1.0.0"), Set.of(LAMP), jarFolder, Optional.empty(), packages).begin(ledger);

        assertThat(start("1.0.0")).isEqualTo("2.0.0 on probation");
    }

    @Test
    void aFileThatWasRemovedWhileStoppedReturnsToTheShippedVersion() throws Exception {
        accept("2.0.0", "");
        accept("3.0.0", "lamp.jar");
        folder.clear();

        assertThat(start("1.0.0")).isEqualTo("1.0.0");
        assertThat(history()).containsExactly(LAMP + " 3.0.0 -> 1.0.0: done: its file was removed");
    }

    @Test
    void aRemovalThatAKillCutShortStillCounts() throws Exception {
        accept("2.0.0", "lamp.jar");
        folder.clear();
        ledger.begin(
                new PendingChange(Change.Action.REMOVAL, LAMP, "2.0.0", "1.0.0", "test", VersionStack.NONE, Set.of()));

        assertThat(start("1.0.0")).isEqualTo("1.0.0");
    }

    @Test
    void anOlderFileThatIsStillThereTakesOverFromOneThatWasRemoved() throws Exception {
        accept("2.0.0", "lamp-2.jar");
        accept("3.0.0", "lamp-3.jar");
        folder.remove("lamp-3.jar");

        assertThat(start("1.0.0")).isEqualTo("2.0.0");
    }

    @Test
    void aFileThatIsRenamedOrSpoiltHasNotBeenRemoved() throws Exception {
        accept("2.0.0", "lamp.jar");
        folder.put("renamed.jar", folder.remove("lamp.jar"));
        assertThat(start("1.0.0")).isEqualTo("2.0.0");

        folder.put("renamed.jar", "the digest of garbage");
        assertThat(start("1.0.0")).isEqualTo("2.0.0");

        ledger.see("the digest of garbage", "com.example.horn");
        assertThat(start("1.0.0")).as("with another bundle in the file").isEqualTo("1.0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0.0", "10.0.0"})
    void anUpdateDoesNotHideAShippedVersionThatHasCaughtUp(String shipped) throws Exception {
        accept("2.0.0", "lamp.jar");

        start(shipped);

        assertThat(ledger.digests()).isEmpty();
        assertThat(history()).singleElement().asString().contains("2.0.0 -> " + shipped, "caught up");
    }

    @Test
    void anUpdateThatIsStillAheadProvesItselfAgainAfterAnUpgrade() throws Exception {
        accept("3.0.0", "");

        assertThat(start("2.0.0")).isEqualTo("3.0.0 on probation");
        assertThat(ledger.trial(LAMP).orElseThrow().before()).containsExactly(PriorState.ALL_OK);
        ledger.pass(ledger.trial(LAMP).orElseThrow());
        assertThat(start("2.0.0")).isEqualTo("3.0.0");
    }

    @Test
    void anOlderVersionThatTheUserInsistedOnStays() throws Exception {
        accept("0.9.0", "");

        assertThat(start("1.0.0")).isEqualTo("0.9.0");
    }

    @Test
    void aCopyThatTheFlashHasDamagedIsNeverRun() throws Exception {
        accept("2.0.0", "");
        accept("3.0.0", "");
        Files.writeString(jarFolder.path(ledger.accepted(LAMP).digest()), "3.0.1");

        assertThat(start("1.0.0")).isEqualTo("2.0.0");
        assertThat(history()).singleElement().asString().contains("is damaged");
    }
}
