package io.fascia.kit.alarm;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelEvent;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.SafeCsv;
import java.time.Instant;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An event of an alarm or of the panel, as users read it. A text that does not apply is empty.
 *
 * @param id counts within its monitor; the panel's own events have no monitor, and count by themselves
 * @param further fields that only some events have
 */
public record JournalRow(
        long id,
        Instant time,
        String monitor,
        String alarm,
        String event,
        String priority,
        String text,
        String detail,
        String by,
        Map<String, ?> further) {
    /** The further field of an event from before the system's time was set, whose own time may so be wrong. */
    public static final String BEFORE_CLOCK_SET = "beforeClockSet";

    private static final List<String> COLUMNS =
            List.of("id", "time", "monitor", "alarm", "event", "priority", "text", "detail", "by");
    /** Shared, since a long journal would otherwise hold a copy of each label for every event. */
    private static final Map<Enum<?>, String> LABELS = Stream.<Enum<?>>concat(
                    Stream.of(AlarmEvent.Type.values()), Stream.of(Priority.values()))
            .collect(Collectors.toMap(constant -> constant, Types::label));

    private static final Map<String, Boolean> ONLY_MARKED = Map.of(BEFORE_CLOCK_SET, true);

    public static JournalRow of(String monitor, AlarmEvent event) {
        return new JournalRow(
                event.id(),
                event.time(),
                monitor,
                event.alarm(),
                label(event.type()),
                label(event.priority()),
                event.text(),
                event.detail(),
                event.by(),
                Map.of());
    }

    public static JournalRow of(PanelEvent event) {
        JournalEntry entry = event.entry();
        String alarm = entry.fields().getOrDefault(JournalEntry.ALARM, "");
        return new JournalRow(
                event.id(),
                event.time(),
                "",
                alarm,
                entry.event(),
                "",
                entry.subject(),
                entry.detail(),
                entry.by(),
                entry.fields());
    }

    /** CSV that is safe to open in a spreadsheet. It has the fields that all events have. */
    public static String csv(List<JournalRow> rows) {
        return SafeCsv.write(
                COLUMNS,
                rows.stream()
                        .map(row -> row.values().stream().map(Object::toString).toList())
                        .toList());
    }

    /** The {@link #fields} of each row, made only when they are asked for, so that a long journal needs little memory. */
    public static List<Map<String, Object>> asFields(List<JournalRow> rows) {
        return new AbstractList<>() {
            @Override
            public Map<String, Object> get(int index) {
                return rows.get(index).fields();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    /** For JSON, in a fixed order. The time is ISO 8601, in UTC. */
    public Map<String, Object> fields() {
        List<Object> values = values();
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int column = 0; column < values.size(); column++) {
            fields.put(COLUMNS.get(column), values.get(column));
        }
        further.forEach(fields::putIfAbsent);
        return fields;
    }

    public boolean isBeforeClockSet() {
        return further.containsKey(BEFORE_CLOCK_SET);
    }

    JournalRow beforeClockSet() {
        Map<String, Object> marked = new LinkedHashMap<>(further);
        marked.putAll(ONLY_MARKED);
        return new JournalRow(
                id, time, monitor, alarm, event, priority, text, detail, by, further.isEmpty() ? ONLY_MARKED : marked);
    }

    boolean isOfRuntime(String type) {
        return monitor.isEmpty() && event.equals(type) && text.equals(JournalEntry.RUNTIME);
    }

    private static String label(Enum<?> constant) {
        return Objects.requireNonNull(LABELS.get(constant));
    }

    private List<Object> values() {
        return List.of(id, AlarmFields.iso(time), monitor, alarm, event, priority, text, detail, by);
    }
}
