package io.fascia.signal.sensors;

import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.CalendarAge;
import io.fascia.kit.time.ClockReading;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/**
 * How long ago a file was rewritten. Until a rewrite has been seen, that is its {@link CalendarAge}; from then on only
 * the steady clock counts. What is known is kept in the notes, so that it outlasts an update or an edit.
 */
final class FileAge {
    private static final String NOTE = "file age 2";

    private final Path file;
    private final Time time;
    private final Map<String, String> notes;

    private record Look(boolean sawRewrite, CalendarAge known) {
        private static final String UNKNOWN = "unknown";

        static Look read(String note) {
            String[] fields = note.split(" ", -1);
            var judged = new ClockReading(Instant.parse(fields[2]), Long.parseLong(fields[3]));
            Optional<Duration> age =
                    Optional.of(fields[4]).filter(text -> !text.equals(UNKNOWN)).map(Duration::parse);
            return new Look(Boolean.parseBoolean(fields[0]), new CalendarAge(Instant.parse(fields[1]), judged, age));
        }

        String write() {
            return sawRewrite + " " + known.stamp() + " " + known.judged().calendar() + " "
                    + known.judged().nanos() + " "
                    + known.age().map(Duration::toString).orElse(UNKNOWN);
        }

        Look next(Instant stamp, ClockReading now) {
            Duration passed = now.since(known.judged());
            if (!stamp.equals(known.stamp())) {
                Duration claimed = CalendarAge.of(stamp, now).age().orElse(Duration.ZERO);
                return new Look(true, new CalendarAge(stamp, now, Optional.of(Durations.shorter(claimed, passed))));
            }
            return new Look(
                    sawRewrite,
                    sawRewrite ? new CalendarAge(stamp, now, known.age().map(passed::plus)) : known.at(now));
        }
    }

    FileAge(Path file, Surroundings surroundings) {
        this.file = file;
        this.time = surroundings.time();
        this.notes = surroundings.notes();
    }

    /** An age that is not known exceeds every limit. */
    boolean exceeds(Duration limit) throws IOException {
        Instant stamp = Files.getLastModifiedTime(file).toInstant();
        ClockReading now = ClockReading.of(time);
        String ending = " " + file;
        Look look = Optional.ofNullable(notes.get(NOTE))
                .filter(note -> note.endsWith(ending))
                .map(note -> Look.read(note).next(stamp, now))
                .orElseGet(() -> new Look(false, CalendarAge.of(stamp, now)));
        notes.put(NOTE, look.write() + ending);
        return look.known().age().map(age -> age.compareTo(limit) > 0).orElse(true);
    }
}
