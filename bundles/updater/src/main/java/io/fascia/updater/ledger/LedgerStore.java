package io.fascia.updater.ledger;

import io.fascia.api.update.Change;
import io.fascia.kit.settings.Types;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The {@link UpdateLedger} and its jars on the disk. One thread writes; any may read. */
public final class LedgerStore {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final Path folder;
    private final StoredFile file;
    private final JarFolder jarFolder;
    private volatile UpdateLedger ledger = new UpdateLedger();
    private volatile Consumer<Change> listener = change -> {};

    private LedgerStore(Path data) {
        folder = data.resolve("updates");
        file = new StoredFile(folder.resolve("ledger"), "updates", 1);
        jarFolder = new JarFolder(folder);
    }

    /** For a look that leaves the disk alone. The exception's message is for the user. */
    public static LedgerStore read(Path data) throws IOException {
        var store = new LedgerStore(data);
        store.load();
        return store;
    }

    /** A ledger that cannot be read is moved aside with its jars, since the shipped bundles are better than none. */
    public static LedgerStore open(Path data) throws IOException {
        var store = new LedgerStore(data);
        try {
            store.load();
            store.jarFolder.dropIncoming();
        } catch (IOException unreadable) {
            Path aside = data.resolve("updates-unreadable-" + Instant.now().toEpochMilli());
            Files.move(store.folder, aside);
            String reason = unreadable.getMessage() + "; it is now in " + aside + ", and the shipped bundles run";
            store.record(new Change(
                    Instant.now(), Change.Action.REMOVAL, "", "", "", "start", Change.Result.ROLLED_BACK, reason));
        }
        return store;
    }

    /** The present state, which must not be changed. */
    public UpdateLedger ledger() {
        return ledger;
    }

    public JarFolder jarFolder() {
        return jarFolder;
    }

    /** Sets who is told of each new entry in the history, on the thread that writes. */
    public void onChange(Consumer<Change> next) {
        listener = next;
    }

    /** The folder with the ledger and the jars. */
    public Path folder() {
        return folder;
    }

    /** Makes a change that counts only if it reaches the disk. */
    public void commit(Consumer<UpdateLedger> edit) throws IOException {
        UpdateLedger next = edited(edit);
        write(next);
        publish(next);
    }

    /** Makes a change that has happened, whether or not the disk takes it. */
    public void note(Consumer<UpdateLedger> edit) {
        UpdateLedger next = edited(edit);
        try {
            write(next);
        } catch (IOException unwritable) {
            LOG.log(Level.ERROR, String.valueOf(unwritable.getMessage()));
        }
        publish(next);
    }

    public Change record(Change change) {
        note(next -> next.record(change));
        return change;
    }

    /** What the ledger would be after a change. */
    public UpdateLedger edited(Consumer<UpdateLedger> edit) {
        UpdateLedger next = ledger.copy();
        edit.accept(next);
        return next;
    }

    private void load() throws IOException {
        Optional<String> text = file.read();
        try {
            ledger = text.isPresent() ? LedgerFormat.read(text.get()) : new UpdateLedger();
        } catch (IOException damaged) {
            throw new IOException(file.path() + " " + damaged.getMessage(), damaged);
        }
    }

    /** The flash is spared a write that changes nothing. */
    private void write(UpdateLedger next) throws IOException {
        String text = LedgerFormat.write(next);
        if (!text.equals(LedgerFormat.write(ledger))) {
            file.write(text);
            try {
                jarFolder.retain(next.digests());
            } catch (IOException failure) {
                LOG.log(Level.WARNING, "Old jars in " + folder + " cannot be deleted: " + failure.getMessage());
            }
        }
    }

    private void publish(UpdateLedger next) {
        List<Change> earlier = ledger.history();
        ledger = next;
        next.history().stream().filter(change -> !earlier.contains(change)).forEach(listener.andThen(LedgerStore::log));
    }

    public static void log(Change change) {
        boolean notable = change.result().isFailure() || change.action() == Change.Action.REMOVAL;
        String origin = change.bundle().isEmpty() ? "" : " (" + change.origin() + ")";
        LOG.log(notable ? Level.WARNING : Level.INFO, Types.label(change.action()) + " " + change.summary() + origin);
    }
}
