package io.fascia.app.monitor.history;

import io.fascia.api.alarm.Phase;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.SavedAlarm;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * The alarms' states at one moment, which is given on both clocks.
 *
 * @param nanos means something only within one run of the JVM
 */
record SavedStates(long lastEvent, Instant time, long nanos, List<SavedAlarm> memories) {
    private static final int HEAD_FIELDS = 4;

    String write() {
        return CheckedLines.of(lastEvent, time, nanos, memories.size())
                + memories.stream().map(SavedStates::write).collect(Collectors.joining());
    }

    /** Empty if any line is damaged or missing. */
    static Optional<SavedStates> read(String text) {
        List<List<String>> lines = CheckedLines.read(text).toList();
        List<String> head = lines.isEmpty() ? List.of() : lines.get(0);
        if (head.size() != HEAD_FIELDS || Integer.parseInt(head.get(3)) != lines.size() - 1) {
            return Optional.empty();
        }
        return Optional.of(new SavedStates(
                Long.parseLong(head.get(0)),
                Instant.parse(head.get(1)),
                Long.parseLong(head.get(2)),
                lines.stream().skip(1).map(SavedStates::memory).toList()));
    }

    boolean hasShelves() {
        return memories.stream().anyMatch(memory -> !memory.shelfLeft().isZero());
    }

    private static String write(SavedAlarm memory) {
        AlarmDefinition alarm = memory.definition();
        return CheckedLines.of(
                alarm.name(),
                alarm.condition(),
                alarm.text(),
                alarm.priority(),
                memory.phase(),
                memory.active(),
                memory.silenced(),
                memory.since().map(Instant::toString).orElse(""),
                memory.detail(),
                memory.abnormalFor().map(Duration::toString).orElse(""),
                memory.shelfLeft(),
                memory.chatterLeft());
    }

    private static SavedAlarm memory(List<String> fields) {
        // The signal and the lamp come from the list again.
        var alarm = new AlarmDefinition(
                fields.get(0),
                fields.get(1),
                fields.get(2),
                Priority.valueOf(fields.get(3)),
                Optional.empty(),
                OptionalInt.empty());
        return new SavedAlarm(
                alarm,
                Phase.valueOf(fields.get(4)),
                Boolean.parseBoolean(fields.get(5)),
                Boolean.parseBoolean(fields.get(6)),
                present(fields.get(7)).map(Instant::parse),
                fields.get(8),
                present(fields.get(9)).map(Duration::parse),
                Duration.parse(fields.get(10)),
                Duration.parse(fields.get(11)));
    }

    private static Optional<String> present(String field) {
        return field.isEmpty() ? Optional.empty() : Optional.of(field);
    }
}
