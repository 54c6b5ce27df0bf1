package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.store.DurableFiles;
import io.fascia.kit.store.StoredFile;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.VersionStack;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Takes the last update back when the runtime keeps dying with it. A file stays in {@code data/updates} for the first
 * hour of each run, and a start that finds it has followed a death. It names the system's boot, so a power cut does not
 * count.
 */
final class EarlyDeaths {
    static final Duration EARLY = Duration.ofHours(1);
    static final int MOST = 3;

    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Path BOOT_ID = Path.of("/proc/sys/kernel/random/boot_id");
    private static final String REASON =
            "the runtime died " + MOST + " times in a row with it, each time within " + Durations.format(EARLY);

    private final LedgerStore store;
    private final Optional<String> boot;
    private final StoredFile file;

    /** With no name for the boot, a death cannot be told from a power cut, and none is counted. */
    EarlyDeaths(LedgerStore store, Optional<String> boot) {
        this.store = store;
        this.boot = boot;
        this.file = new StoredFile(store.folder().resolve("running"), "update-running", 1);
    }

    static Optional<String> thisBoot() {
        try {
            return Optional.of(Files.readString(BOOT_ID).strip());
        } catch (IOException notLinux) {
            return Optional.empty();
        }
    }

    /** For a start, before anything else is made of the ledger. */
    void countAtStart() {
        // A death during a probation is that change's own.
        boolean wasOnTrial = !store.ledger().trials().isEmpty();
        int deaths =
                earlierDeaths().map(count -> wasOnTrial ? count : count + 1).orElse(0);
        mark(deaths >= MOST && takeBack() ? 0 : deaths);
    }

    /** Starts the count anew, for a change that has just passed its probation. */
    void watch() {
        mark(0);
    }

    /** For an end that is no death, and for a run that has lasted. Deleting works on a full disk too. */
    void forget() {
        try {
            DurableFiles.delete(file.path());
        } catch (IOException unwritable) {
            LOG.log(Level.WARNING, file.path() + " cannot be deleted: " + unwritable.getMessage());
        }
    }

    private Optional<String> suspect() {
        return store.ledger().updatedNewestFirst().stream().findFirst();
    }

    /** The boot and the jar that the count is for. */
    private Optional<String> subject() {
        return boot.flatMap(id -> suspect()
                .map(bundle -> id + "\t" + store.ledger().accepted(bundle).digest() + "\t"));
    }

    private Optional<Integer> earlierDeaths() {
        try {
            String text = file.read().orElse("");
            return subject()
                    .filter(text::startsWith)
                    .map(subject ->
                            Integer.valueOf(text.substring(subject.length()).strip()));
        } catch (IOException | NumberFormatException damaged) {
            return Optional.empty();
        }
    }

    private void mark(int deaths) {
        Optional<String> subject = subject();
        if (subject.isEmpty()) {
            forget();
            return;
        }
        try {
            file.write(subject.get() + deaths + "\n");
        } catch (IOException unwritable) {
            LOG.log(Level.WARNING, String.valueOf(unwritable.getMessage()));
        }
    }

    private boolean takeBack() {
        String bundle = suspect().orElseThrow();
        VersionStack stack = store.ledger().accepted(bundle);
        StoredJar jar = stack.top().orElseThrow();

        var change = new Change(
                Instant.now(),
                Change.Action.UPDATE,
                bundle,
                stack.earlierVersion(),
                jar.version(),
                "start",
                Change.Result.ROLLED_BACK,
                REASON);
        try {
            store.commit(ledger -> {
                ledger.accept(bundle, stack.withoutTop());
                ledger.ban(jar.digest(), REASON);
                ledger.record(change);
            });
            return true;
        } catch (IOException unwritable) {
            LOG.log(Level.ERROR, String.valueOf(unwritable.getMessage()));
            return false;
        }
    }
}
