package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.kit.records.EventFormat;
import java.time.Instant;
import java.util.List;

/** Version 1 of the journal's lines. Fascia 0.1.0 must be able to read them, so they take no new type of event. */
final class AlarmEventFormat implements EventFormat<AlarmEvent> {
    @Override
    public String name() {
        return "alarm-journal";
    }

    @Override
    public long id(AlarmEvent event) {
        return event.id();
    }

    @Override
    public List<?> write(AlarmEvent event) {
        return List.of(
                event.id(),
                event.time().toEpochMilli(),
                event.type(),
                event.alarm(),
                event.priority(),
                event.text(),
                event.detail(),
                event.by());
    }

    @Override
    public AlarmEvent read(List<String> fields) {
        return new AlarmEvent(
                Long.parseLong(fields.get(0)),
                Instant.ofEpochMilli(Long.parseLong(fields.get(1))),
                AlarmEvent.Type.valueOf(fields.get(2)),
                fields.get(3),
                Priority.valueOf(fields.get(4)),
                fields.get(5),
                fields.get(6),
                fields.get(7));
    }
}
