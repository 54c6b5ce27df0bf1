package io.fascia.updater.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.ComponentId;
import io.fascia.api.update.Change;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.settings.Wording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerStoreTest {
    private static final String BUNDLE = "com.example.lamp";

    @TempDir
    Path data;

    private static PendingChange pending(String digest, String origin) {
        var jar = new StoredJar(digest, "2.0.0", "1.0.0", "lamp ü.jar");
        return new PendingChange(
                Change.Action.UPDATE,
                BUNDLE,
                "1.0.0",
                "2.0.0",
                origin,
                VersionStack.NONE.with(jar),
                Set.of(
                        PriorState.ok(new ComponentId("lamp", "a")),
                        new PriorState(
                                new ComponentId("lamp", "b"),
                                ComponentHealth.Condition.DEFECT,
                                true,
                                "Slip in Lamp.step")));
    }

    private static PendingChange keep(LedgerStore store, int content) throws Exception {
        try (JarFolder.Copy copy = store.jarFolder().take(new ByteArrayInputStream(new byte[] {(byte) content}))) {
            store.jarFolder().keep(copy);
            return pending(copy.digest(), "test");
        }
    }

    @Test
    void whatTheDiskRefusedReachesTheNextStoreAndLaterTheDisk() throws Exception {
        LedgerStore launchers = LedgerStore.open(data);
        PendingChange fatal = keep(launchers, 1);
        launchers.commit(ledger -> ledger.begin(fatal));
        Path obstacle = Files.createDirectories(data.resolve("updates/.ledger.new/obstacle"));
        launchers.note(ledger -> ledger.fail(fatal, "it crashed"));

        LedgerStore bundles = LedgerStore.open(data);
        bundles.retry();
        assertThat(bundles.ledger().trials()).isEmpty();
        assertThat(bundles.trouble()).get().asString().contains("cannot be written");
        assertThat(LedgerStore.read(data).ledger().trials()).hasSize(1);

        Files.delete(obstacle);
        bundles.retry();
        assertThat(bundles.trouble()).isEmpty();
        assertThat(LedgerStore.read(data).ledger().trials()).isEmpty();
    }

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(data.resolve("updates"))) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    @Test
    void everythingIsThereAgainAfterARestart() throws Exception {
        LedgerStore store = LedgerStore.open(data);
        List<PendingChange> onTrial = List.of(keep(store, 1), keep(store, 2), keep(store, 3), keep(store, 4));
        Change change = onTrial.get(1).ended(Change.Result.ROLLED_BACK, "no");
        store.commit(ledger -> {
            ledger.pass(onTrial.get(0));
            ledger.fail(onTrial.get(1), "no");
            ledger.record(change);
            ledger.hold(onTrial.get(2));
            ledger.trials.put(BUNDLE, onTrial.get(3));
        });

        UpdateLedger again = LedgerStore.open(data).ledger();

        assertThat(again.accepted(BUNDLE)).isEqualTo(onTrial.get(0).target());
        assertThat(again.failure(onTrial.get(1).target().digest())).contains("no");
        assertThat(again.held()).containsExactly(onTrial.get(2));
        assertThat(again.seen(onTrial.get(2).target().digest())).contains(BUNDLE);
        assertThat(again.trials()).containsExactly(onTrial.get(3));
        assertThat(again.history()).containsExactly(change);
        // SHA-256 of the byte 1, as sha256sum gives it.
        assertThat(files()).hasSize(4).contains("4bf5122f344554c53bde2ebb8cd2b7e3d1600ad631c385a5d7cce23c7785459a.jar");
    }

    @Property(seed = "4")
    void noTextOfAUserOrAJarCanForgeALine(@ForAll @StringLength(max = 40) String text) throws IOException {
        var ledger = new UpdateLedger();
        String forged = text + "\nend\t\r" + text;
        ledger.hold(pending("0".repeat(64), forged));
        ledger.record(pending("0".repeat(64), forged).ended(Change.Result.REFUSED, forged));

        UpdateLedger again = LedgerFormat.read(LedgerFormat.write(ledger));

        assertThat(again.held()).extracting(PendingChange::origin).containsExactly(Wording.printable(forged));
        assertThat(again.history()).extracting(Change::reason).containsExactly(Wording.printable(forged));
    }

    @Test
    void aLedgerThatIsCutShortAnywhereIsNotTakenForAWholeOne() {
        var ledger = new UpdateLedger();
        ledger.pass(pending("0".repeat(64), "test"));
        ledger.hold(pending("1".repeat(64), "test"));
        String text = LedgerFormat.write(ledger).strip();

        for (int length = 0; length < text.length(); length++) {
            String part = text.substring(0, length);
            assertThatThrownBy(() -> LedgerFormat.read(part)).as(part).hasMessageContaining("is damaged at line");
        }
    }

    @Test
    void theHistoryAndTheJarsAreBounded() throws Exception {
        LedgerStore store = LedgerStore.open(data);
        for (int update = 0; update < 8; update++) {
            StoredJar jar = keep(store, update).target().top().orElseThrow();
            store.commit(ledger -> ledger.accept(BUNDLE, ledger.accepted(BUNDLE).with(jar)));
        }
        store.commit(ledger -> IntStream.range(0, 150)
                .forEach(index -> ledger.record(pending("", "#" + index).ended(Change.Result.DONE, "x".repeat(5000)))));

        assertThat(files()).hasSize(1 + VersionStack.LONGEST);
        assertThat(store.ledger().history())
                .hasSize(100)
                .allMatch(change -> change.reason().length() < 1100)
                .last()
                .extracting(Change::origin)
                .isEqualTo("#149");
    }

    @Test
    void aStreamPastTheLimitIsRefusedAtTheLimitAndLeavesNothing() throws Exception {
        var endless = new InputStream() {
            @Override
            public int read() {
                return 0;
            }
        };

        assertThatThrownBy(() -> LedgerStore.open(data).jarFolder().take(endless))
                .hasMessageContaining("larger than the limit of 16 MiB");
        assertThat(files()).isEmpty();
    }

    @Test
    void aChangeThatCannotBeWrittenDoesNotCount() throws Exception {
        LedgerStore store = LedgerStore.open(data);
        PendingChange pending = keep(store, 1);
        Files.createDirectories(data.resolve("updates/ledger/in the way"));

        assertThatThrownBy(() -> store.commit(ledger -> ledger.begin(pending)))
                .hasMessageContaining("cannot be written");
        assertThat(store.ledger().trials()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"# fascia updates 2\nend\n", "\0\0\0", "# fascia updates 1\naccepted\ta\njar\t../x\t1\t\t\nend\n"
            })
    void aLedgerThatCannotBeReadIsKeptAsideWithItsJars(String text) throws Exception {
        keep(LedgerStore.open(data), 1);
        Files.writeString(data.resolve("updates/ledger"), text);

        UpdateLedger ledger = LedgerStore.open(data).ledger();

        assertThat(ledger.updated()).isEmpty();
        assertThat(ledger.history().get(0).reason()).contains("updates-unreadable-", "the shipped bundles run");
        try (Stream<Path> files = Files.walk(data)) {
            assertThat(files.filter(file -> file.toString().matches(".*unreadable-\\d+/.+")))
                    .hasSize(2);
        }
    }

    @Test
    void theLossOfALedgerIsToldOnceToTheFirstListener() throws Exception {
        keep(LedgerStore.open(data), 1);
        Files.write(data.resolve("updates/ledger"), new byte[100]);
        List<Change> told = new ArrayList<>();

        LedgerStore store = LedgerStore.open(data);
        store.onChange(told::add);
        store.onChange(told::add);
        LedgerStore.open(data).onChange(told::add);

        assertThat(told).hasSize(1);
        assertThat(told.get(0).reason())
                .contains("ledger is damaged, so the shipped bundles run; install the updates again")
                .doesNotContain("move it away");
    }
}
