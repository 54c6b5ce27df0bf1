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
    private volatile Optional<String> trouble = Optional.empty();

    /** What the disk has. */
    private String saved = LedgerFormat.write(ledger);

    /** Where an unreadable folder must go before anything is written in its place. */
    private Optional<Path> aside = Optional.empty();

    /** The entry about an unreadable folder, which is made before anybody can listen. */
    private Optional<Change> lossAtOpening = Optional.empty();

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
    public static LedgerStore open(Path data) {
        var store = new LedgerStore(data);
        Optional<String> unsaved = Optional.ofNullable(System.getProperty(store.unsavedProperty()));
        try {
            if (Files.exists(store.folder)) {
                store.load();
            }
        } catch (IOException unreadable) {
            store.aside = Optional.of(
                    data.resolve("updates-unreadable-" + Instant.now().toEpochMilli()));
            if (unsaved.isEmpty()) {
                // The advice that follows the finding is for a file that stays where it is.
                String finding = String.valueOf(unreadable.getMessage()).replaceFirst("; .*", "");
                String reason =
                        finding + ", so the shipped bundles run; install the updates again, or restore a backup."
                                + " The old folder is kept as " + store.aside.get();
                store.lossAtOpening = Optional.of(store.record(new Change(
                        Instant.now(), Change.Action.REMOVAL, "", "", "", "start", Change.Result.ROLLED_BACK, reason)));
            }
        }
        try {
            if (unsaved.isPresent()) {
                store.ledger = LedgerFormat.read(unsaved.get());
            }
            store.jarFolder.dropIncoming();
        } catch (IOException failure) {
            LOG.log(Level.WARNING, store.folder + " cannot be tidied up: " + failure.getMessage());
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
        lossAtOpening.ifPresent(next);
        lossAtOpening = Optional.empty();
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
            if (trouble.isEmpty()) {
                LOG.log(Level.ERROR, String.valueOf(unwritable.getMessage()));
            }
            trouble = Optional.of(String.valueOf(unwritable.getMessage()));
            System.setProperty(unsavedProperty(), LedgerFormat.write(next));
        }
        publish(next);
    }

    /** Writes what the disk has refused so far. */
    public void retry() {
        if (System.getProperty(unsavedProperty()) != null) {
            note(unchanged -> {});
        }
    }

    /** Why the disk is behind; empty if it is not. */
    public Optional<String> trouble() {
        return trouble;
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
        saved = LedgerFormat.write(ledger);
    }

    /**
     * Holds the ledger while the disk does not. The launcher's copy of this class and the bundle's share nothing else,
     * and the bundle must not take a change for running that the launcher has left out.
     */
    private String unsavedProperty() {
        return "fascia.updates.unsaved:" + folder;
    }

    /** The flash is spared a write that changes nothing. */
    private void write(UpdateLedger next) throws IOException {
        String text = LedgerFormat.write(next);
        moveAside();
        if (!text.equals(saved)) {
            file.write(text);
            saved = text;
            try {
                jarFolder.retain(next.digests());
            } catch (IOException failure) {
                LOG.log(Level.WARNING, "Old jars in " + folder + " cannot be deleted: " + failure.getMessage());
            }
        }
        trouble = Optional.empty();
        System.clearProperty(unsavedProperty());
    }

    private void moveAside() throws IOException {
        try {
            if (aside.isPresent() && Files.exists(folder)) {
                Files.move(folder, aside.get());
            }
            aside = Optional.empty();
        } catch (IOException stuck) {
            throw new IOException(
                    folder + " is damaged, so the shipped bundles run, and it cannot be moved aside; check the disk",
                    stuck);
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
