package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One monitor's files. The journal is only ever added to; when it is full it becomes the older journal, in place of the
 * one before. For one thread at a time.
 */
final class MonitorFiles {
    private final StoredFile states;
    private final StoredFile journal;
    private final StoredFile olderJournal;
    private final Set<Path> unreadable = new LinkedHashSet<>();
    private int eventsInJournal;
    private boolean endsWithWholeLine = true;

    MonitorFiles(Path folder) {
        states = new StoredFile(folder.resolve("states"), "alarm-states", 1);
        journal = new StoredFile(folder.resolve("journal"), "alarm-journal", 1);
        olderJournal = new StoredFile(folder.resolve("journal.1"), journal.format(), journal.version());
    }

    Optional<SavedStates> readStates() {
        Optional<String> text = read(states);
        Optional<SavedStates> snapshot = text.flatMap(SavedStates::read);
        if (text.isPresent() && snapshot.isEmpty()) {
            unreadable.add(states.path());
        }
        return snapshot;
    }

    List<AlarmEvent> readEvents() {
        List<AlarmEvent> older = AlarmJournal.read(read(olderJournal).orElse(""));
        String text = read(journal).orElse("");
        List<AlarmEvent> newer = AlarmJournal.read(text);
        eventsInJournal = newer.size();
        endsWithWholeLine = text.isEmpty() || text.endsWith("\n");
        return Stream.concat(older.stream(), newer.stream()).toList();
    }

    /** What to tell the user about the files that could not be read. */
    Optional<String> damage() {
        return unreadable.stream()
                .findFirst()
                .map(file -> file + " is damaged, unreadable or of another version; it is kept as "
                        + aside(file).getFileName() + ", and the monitor goes on without it");
    }

    /** Moves those files out of the way, so that no write destroys what someone might still recover. */
    void setUnreadableAside() throws IOException {
        for (Path file : List.copyOf(unreadable)) {
            if (Files.exists(file)) {
                change(file, () -> Files.move(file, aside(file), StandardCopyOption.REPLACE_EXISTING));
            }
            unreadable.remove(file);
        }
    }

    void write(SavedStates snapshot) throws IOException {
        states.write(snapshot.write());
    }

    void append(List<AlarmEvent> events, int mostInFile) throws IOException {
        Path file = journal.path();
        if (Files.exists(file) && eventsInJournal + events.size() > mostInFile) {
            change(file, () -> Files.move(file, olderJournal.path(), StandardCopyOption.ATOMIC_MOVE));
        }
        if (!Files.exists(file)) {
            journal.write("");
            eventsInJournal = 0;
            endsWithWholeLine = true;
        }
        // A line that a power cut has torn is ended, so that it cannot spoil the next.
        String text = (endsWithWholeLine ? "" : "\n") + AlarmJournal.write(events);
        change(file, () -> addTo(file, text));
        endsWithWholeLine = true;
        eventsInJournal += events.size();
    }

    /** Takes back what a failure left half done, or each new try would make the file longer. */
    private static void addTo(Path file, String text) throws IOException {
        try (var out = new RandomAccessFile(file.toFile(), "rw")) {
            long end = out.length();
            try {
                out.seek(end);
                out.write(text.getBytes(StandardCharsets.UTF_8));
                out.getFD().sync();
            } catch (IOException failure) {
                out.setLength(end);
                throw failure;
            }
        }
    }

    private Optional<String> read(StoredFile file) {
        try {
            return Files.exists(file.path()) ? file.read() : Optional.empty();
        } catch (IOException damaged) {
            unreadable.add(file.path());
            return Optional.empty();
        }
    }

    private static Path aside(Path file) {
        return file.resolveSibling(file.getFileName() + ".unread");
    }

    private static void change(Path file, Change change) throws IOException {
        try {
            change.make();
        } catch (IOException failure) {
            throw new IOException(
                    file + " cannot be written (" + failure.getMessage()
                            + "); check the disk's free space and the folder's owner",
                    failure);
        }
    }

    @FunctionalInterface
    private interface Change {
        void make() throws IOException;
    }
}
