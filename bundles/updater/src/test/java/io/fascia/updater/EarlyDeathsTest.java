package io.fascia.updater;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.update.Change;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.VersionStack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlyDeathsTest {
    private static final String LAMP = "com.example.lamp";
    private static final String HORN = "com.example.horn";

    private final LedgerStore store;

    EarlyDeathsTest(@TempDir Path data) throws IOException {
        store = LedgerStore.open(data);
        new TrialOutcomes(store).pass(update(LAMP, "a"));
        new TrialOutcomes(store).pass(update(HORN, "b"));
        inBoot("first").watch();
    }

    @Test
    void theThirdDeathTakesTheLastUpdateBackAndThreeMoreTheOneBefore() {
        startAfterDeaths(2, "first");
        assertThat(store.ledger().updated()).hasSize(2);

        startAfterDeaths(1, "first");
        assertThat(store.ledger().updated()).containsExactly(LAMP);
        assertThat(store.ledger().failure("b".repeat(64))).isPresent();
        assertThat(store.ledger().history())
                .last()
                .extracting(Change::summary)
                .asString()
                .startsWith(HORN + " 1.0.0 -> 2.0.0: rolled back: the runtime died 3 times");

        startAfterDeaths(2, "first");
        assertThat(store.ledger().updated()).containsExactly(LAMP);
        startAfterDeaths(1, "first");
        assertThat(store.ledger().updated()).isEmpty();
    }

    @Test
    void powerCutsDoNotCount() {
        IntStream.range(0, 9).forEach(boot -> startAfterDeaths(2, "boot " + boot));

        assertThat(store.ledger().updated()).hasSize(2);
    }

    @Test
    void anOrderlyStopOrALongRunStartsTheCountAnew() {
        startAfterDeaths(2, "first");
        inBoot("first").forget();
        startAfterDeaths(3, "first");

        assertThat(store.ledger().updated()).hasSize(2);
    }

    @Test
    void aDeathDuringAnotherChangesProbationDoesNotCount() {
        store.note(ledger -> ledger.begin(update("com.example.fatal", "c")));
        startAfterDeaths(5, "first");

        assertThat(store.ledger().updated()).hasSize(2);
    }

    private void startAfterDeaths(int times, String boot) {
        IntStream.range(0, times).forEach(unused -> inBoot(boot).countAtStart());
    }

    private EarlyDeaths inBoot(String boot) {
        return new EarlyDeaths(store, Optional.of(boot));
    }

    private static PendingChange update(String bundle, String digit) {
        VersionStack target = VersionStack.NONE.with(new StoredJar(digit.repeat(64), "2.0.0", "1.0.0", ""));
        return new PendingChange(Change.Action.UPDATE, bundle, "1.0.0", "2.0.0", "test", target, Set.of());
    }
}
