package io.fascia.journal;

import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelEvent;
import io.fascia.kit.records.CheckedLines;
import io.fascia.kit.records.EventFormat;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line holds the id, the time, the event, the subject, the detail and who it was by, then names and values. */
final class PanelEventFormat implements EventFormat<PanelEvent> {
    private static final int FIXED_FIELDS = 6;
    private static final int MOST_FURTHER_FIELDS = 8;

    /** The event as it will be read back. */
    static PanelEvent asStored(long id, Instant time, JournalEntry entry) {
        var format = new PanelEventFormat();
        return format.read(format.write(new PanelEvent(id, time, entry)).stream()
                .map(field -> CheckedLines.clean(field.toString()))
                .toList());
    }

    @Override
    public String name() {
        return "panel-journal";
    }

    @Override
    public long id(PanelEvent event) {
        return event.id();
    }

    @Override
    public List<?> write(PanelEvent event) {
        JournalEntry entry = event.entry();
        List<Object> fields = new ArrayList<>(List.of(
                event.id(), event.time().toEpochMilli(), entry.event(), entry.subject(), entry.detail(), entry.by()));
        entry.fields().entrySet().stream()
                .limit(MOST_FURTHER_FIELDS)
                .forEach(field -> fields.addAll(List.of(field.getKey(), field.getValue())));
        return fields;
    }

    @Override
    public PanelEvent read(List<String> fields) {
        Map<String, String> further = new LinkedHashMap<>();
        for (int at = FIXED_FIELDS; at < fields.size(); at += 2) {
            further.put(fields.get(at), fields.get(at + 1));
        }
        return new PanelEvent(
                Long.parseLong(fields.get(0)),
                Instant.ofEpochMilli(Long.parseLong(fields.get(1))),
                new JournalEntry(fields.get(2), fields.get(3), fields.get(4), fields.get(5), further));
    }
}
