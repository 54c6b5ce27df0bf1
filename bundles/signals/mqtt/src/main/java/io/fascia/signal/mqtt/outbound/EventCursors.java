package io.fascia.signal.mqtt.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.alarm.JournalRow;
import io.fascia.kit.alarm.JournalSource;
import io.fascia.kit.store.StoredFile;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** How far each journal has reached the broker. It is written seldom: a cursor that lags only repeats events. */
final class EventCursors {
    private static final Duration BETWEEN_WRITES = Duration.ofMinutes(1);
    private static final Duration AFTER_A_FAILURE = Duration.ofSeconds(3);
    private static final Pattern LINE = Pattern.compile("(\\S+) ([0-9]{1,18}) (-?[0-9]{1,18})");

    private final StoredFile file;
    private final Time time;
    private final Map<String, Cursor> cursors = new TreeMap<>();
    private Optional<String> trouble = Optional.empty();
    private boolean unwritten;
    private long writeAt;

    /** The event's time tells it from one with the same id in a journal that was begun anew. */
    private record Cursor(long id, long millis) {
        static Cursor of(JournalRow event) {
            return new Cursor(event.id(), event.time().toEpochMilli());
        }
    }

    EventCursors(Path folder, String component, Time time) {
        this.file = new StoredFile(folder.resolve("mqtt-" + key(component)).resolve("cursors"), "mqtt-cursors", 1);
        this.time = time;
        this.writeAt = time.nanos();
        try {
            file.read()
                    .orElse("")
                    .lines()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> cursors.put(
                            line.group(1), new Cursor(Long.parseLong(line.group(2)), Long.parseLong(line.group(3)))));
        } catch (IOException unusable) {
            System.getLogger("fascia")
                    .log(
                            System.Logger.Level.WARNING,
                            file.path()
                                    + " is damaged, unreadable or of another version, so all alarm events are sent again");
        }
    }

    /** The id after which to go on; 0 if the cursor is not of this journal. */
    long placeIn(JournalSource source) {
        Cursor cursor = cursors.get(key(source));
        if (cursor == null || cursor.id() > source.lastEvent()) {
            return 0;
        }
        return event(source, cursor.id()).map(Cursor::of).orElse(cursor).equals(cursor) ? cursor.id() : 0;
    }

    /** Moves up to the given event, but not past those on the disk: after a power cut the others' ids are used again. */
    void advance(JournalSource source, long delivered) {
        event(source, Math.min(delivered, source.lastStoredEvent()))
                .map(Cursor::of)
                .ifPresent(cursor -> unwritten |= !cursor.equals(cursors.put(key(source), cursor)));
    }

    void writeIfDue() {
        if (unwritten && time.nanos() - writeAt >= 0) {
            write();
        }
    }

    void write() {
        if (!unwritten) {
            return;
        }
        writeAt = time.nanos() + BETWEEN_WRITES.toNanos();
        try {
            file.write(cursors.entrySet().stream()
                    .map(entry -> entry.getKey() + " " + entry.getValue().id() + " "
                            + entry.getValue().millis() + "\n")
                    .collect(Collectors.joining()));
            unwritten = false;
            trouble = Optional.empty();
        } catch (IOException unwritable) {
            writeAt = time.nanos() + AFTER_A_FAILURE.toNanos();
            trouble = Optional.of(unwritable.getMessage() + "; events go on, and will be sent again after a restart");
        }
    }

    Optional<String> trouble() {
        return trouble;
    }

    private static Optional<JournalRow> event(JournalSource source, long id) {
        return source.eventsAfter(id - 1, 1).stream()
                .filter(event -> event.id() == id)
                .findFirst();
    }

    /** No monitor's key can be the panel's, since a colon in a name is encoded. */
    private static String key(JournalSource source) {
        return source.name().isEmpty() ? ":panel" : key(source.name());
    }

    private static String key(String name) {
        return URLEncoder.encode(name, UTF_8);
    }
}
