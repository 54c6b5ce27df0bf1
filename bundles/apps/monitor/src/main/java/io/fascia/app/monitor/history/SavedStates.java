package io.fascia.app.monitor.history;

import io.fascia.api.alarm.Phase;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.SavedAlarm;
import io.fascia.kit.records.CheckedLines;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The alarms' states at one moment, which is given on both clocks.
 *
 * <p>The text stays at version 1, so that a rollback to Fascia 0.1.0 loses nothing. That reader skips what was added
 * since: lines with no checksum, and the fields after an alarm's twelfth.
 *
 * @param nanos means something only within one run of the JVM
 */
record SavedStates(long lastEvent, Instant time, long nanos, boolean firstOutTaken, List<SavedAlarm> alarms) {
    private static final String FIRST_OUT_TAKEN = "# first out taken";
    private static final int HEAD_FIELDS = 4;
    private static final int RELEASED_FIELDS = 12;

    String write() {
        return CheckedLines.write(List.of(lastEvent, time, nanos, alarms.size()))
                + (firstOutTaken ? FIRST_OUT_TAKEN + "\n" : "")
                + alarms.stream().map(SavedStates::write).collect(Collectors.joining());
    }

    boolean hasShelves() {
        return alarms.stream().anyMatch(alarm -> !alarm.shelfLeft().isZero());
    }

    /** Collects the lines that are whole. */
    static final class Parser {
        private final List<SavedAlarm> alarms = new ArrayList<>();
        private Optional<SavedStates> head = Optional.empty();
        private int expected;
        private boolean firstOutTaken;

        /** Answers whether the line could be read. */
        boolean take(String line) {
            firstOutTaken |= line.equals(FIRST_OUT_TAKEN);
            return line.equals(FIRST_OUT_TAKEN)
                    || CheckedLines.read(
                                    line,
                                    fields ->
                                            fields.size() == HEAD_FIELDS ? takeHead(fields) : alarms.add(alarm(fields)))
                            .isPresent();
        }

        boolean isWhole() {
            return head.isPresent() && alarms.size() == expected;
        }

        /** Such as "3 of 5". */
        String describeCount() {
            return alarms.size() + (head.isPresent() ? " of " + expected : "");
        }

        /** With no head, the states count as saved at the given time. */
        SavedStates states(Time now) {
            SavedStates at = head.orElseGet(() -> new SavedStates(0, now.now(), now.nanos(), false, List.of()));
            return new SavedStates(at.lastEvent, at.time, at.nanos, firstOutTaken, List.copyOf(alarms));
        }

        private boolean takeHead(List<String> fields) {
            expected = Integer.parseInt(fields.get(3));
            head = Optional.of(new SavedStates(
                    Long.parseLong(fields.get(0)),
                    Instant.parse(fields.get(1)),
                    Long.parseLong(fields.get(2)),
                    false,
                    List.of()));
            return true;
        }
    }

    private static String write(SavedAlarm saved) {
        AlarmDefinition alarm = saved.definition();
        return CheckedLines.write(List.of(
                alarm.name(),
                alarm.condition(),
                alarm.text(),
                alarm.priority(),
                saved.phase(),
                saved.active(),
                saved.silenced(),
                textOf(saved.since()),
                saved.detail(),
                textOf(saved.delayedFor()),
                saved.shelfLeft(),
                saved.chatterLeft(),
                saved.order(),
                saved.suppressed(),
                textOf(saved.shelfEndsBy()),
                alarm.signal().orElse(""),
                alarm.lamp().isPresent() ? alarm.lamp().getAsInt() : ""));
    }

    private static SavedAlarm alarm(List<String> fields) {
        Optional<Instant> since = field(fields, 7).map(Instant::parse);
        var alarm = new AlarmDefinition(
                fields.get(0),
                fields.get(1),
                fields.get(2),
                Priority.valueOf(fields.get(3)),
                field(fields, RELEASED_FIELDS + 3),
                field(fields, RELEASED_FIELDS + 4).stream()
                        .mapToInt(Integer::parseInt)
                        .findFirst());
        return new SavedAlarm(
                alarm,
                Phase.valueOf(fields.get(4)),
                Boolean.parseBoolean(fields.get(5)),
                Boolean.parseBoolean(fields.get(6)),
                field(fields, RELEASED_FIELDS + 1).map(Boolean::parseBoolean).orElse(false),
                field(fields, RELEASED_FIELDS)
                        .map(Long::parseLong)
                        .or(() -> since.map(Instant::toEpochMilli))
                        .orElse(0L),
                since,
                fields.get(8),
                field(fields, 9).map(Duration::parse),
                Duration.parse(fields.get(10)),
                field(fields, RELEASED_FIELDS + 2).map(Instant::parse),
                Duration.parse(fields.get(11)));
    }

    private static String textOf(Optional<?> value) {
        return value.map(Object::toString).orElse("");
    }

    private static Optional<String> field(List<String> fields, int index) {
        return index >= fields.size() || fields.get(index).isEmpty()
                ? Optional.empty()
                : Optional.of(fields.get(index));
    }
}
