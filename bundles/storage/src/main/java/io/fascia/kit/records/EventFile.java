package io.fascia.kit.records;

import io.fascia.kit.store.StoredFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One file of an {@link EventLog}. It is only ever added to. A loss that has been reported is noted in a line that
 * starts with {@code #}, so that the next start does not report it again.
 */
final class EventFile<E> {
    private static final Pattern NOTE = Pattern.compile("# reported ([0-9]{1,18}) ([0-9]{1,18})");

    /** Events repeat their texts, and sharing those makes a full journal several times smaller. */
    private static final int MOST_SHARED_TEXTS = 30_000;

    /** The id and the time. */
    private static final int UNIQUE_FIELDS = 2;

    private final StoredFile file;
    private final EventFormat<E> format;
    private LineFile.Damage damage = new LineFile.Damage(true, 0, true);
    private boolean endsWithWholeLine = true;
    private int events;
    private long reportedBytes;
    private long reportedId;

    EventFile(Path path, EventFormat<E> format) {
        this.file = new StoredFile(path, format.name(), 1);
        this.format = format;
    }

    /**
     * Gives each event that is whole, and answers what was lost since the last report, if anything.
     *
     * @param needsHeader false to leave a file in use that has lost its header but still holds events
     */
    Optional<String> read(Consumer<E> taker, boolean needsHeader) {
        Map<String, String> shared = new HashMap<>();
        damage = LineFile.read(file, line -> {
            Optional<E> event = CheckedLines.read(line, fields -> format.read(share(fields, shared)));
            event.ifPresent(taker);
            events += event.isPresent() ? 1 : 0;
            return event.isPresent() || readNote(line);
        });
        if (!needsHeader && events > 0) {
            damage = new LineFile.Damage(true, damage.lostBytes(), damage.endsWithWholeLine());
        }
        endsWithWholeLine = damage.endsWithWholeLine();
        long lost = damage.lostBytes() - reportedBytes;
        if (!damage.usable()) {
            return Optional.of(file.path() + " is damaged, unreadable or of another version: " + damage.lostBytes()
                    + " bytes are lost and " + events + " events were read; it is kept as "
                    + LineFile.asideOf(file.path()).getFileName());
        }
        return lost > 0
                ? Optional.of(
                        file.path() + " is damaged: " + lost + " bytes are lost and " + events + " events were read")
                : Optional.empty();
    }

    boolean isUsable() {
        return damage.usable();
    }

    int events() {
        return events;
    }

    /** The id up to which missing events have been reported. */
    long reportedId() {
        return reportedId;
    }

    void setAside() throws IOException {
        LineFile.setAside(file.path());
        beginAnew();
    }

    void moveTo(EventFile<E> older) throws IOException {
        if (Files.exists(file.path())) {
            LineFile.move(file.path(), older.file.path());
            older.beginAnew();
        }
        beginAnew();
    }

    /** Notes its damage as reported, and also the events that are missing up to this id. */
    void noteReported(long id) throws IOException {
        if (damage.lostBytes() > reportedBytes || id > reportedId) {
            // A torn last line gains a line feed.
            long bytes = damage.lostBytes() + (damage.endsWithWholeLine() ? 0 : 1);
            add("# reported " + bytes + " " + Math.max(id, reportedId) + "\n");
            reportedBytes = bytes;
            reportedId = Math.max(id, reportedId);
        }
    }

    void append(List<E> batch) throws IOException {
        add(batch.stream().map(format::write).map(CheckedLines::write).collect(Collectors.joining()));
        events += batch.size();
    }

    private void add(String lines) throws IOException {
        if (!Files.exists(file.path())) {
            file.write("");
            beginAnew();
        }
        // A line that a power cut has torn is ended, so that it cannot spoil the next.
        LineFile.append(file.path(), (endsWithWholeLine ? "" : "\n") + lines);
        endsWithWholeLine = true;
    }

    private void beginAnew() {
        damage = new LineFile.Damage(true, 0, true);
        endsWithWholeLine = true;
        events = 0;
        reportedBytes = 0;
    }

    private boolean readNote(String line) {
        Matcher note = NOTE.matcher(line);
        if (!note.matches()) {
            return false;
        }
        reportedBytes = Long.parseLong(note.group(1));
        reportedId = Long.parseLong(note.group(2));
        return true;
    }

    private static List<String> share(List<String> fields, Map<String, String> shared) {
        if (shared.size() > MOST_SHARED_TEXTS) {
            shared.clear();
        }
        for (int field = UNIQUE_FIELDS; field < fields.size(); field++) {
            fields.set(field, shared.computeIfAbsent(fields.get(field), text -> text));
        }
        return fields;
    }
}
