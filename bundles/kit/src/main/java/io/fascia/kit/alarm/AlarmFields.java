package io.fascia.kit.alarm;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.kit.settings.Types;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Alarms and events as named fields, in a fixed order, for JSON and CSV. A field holds a string, a number or a boolean,
 * and is left out where it has no value. Times are ISO 8601, in UTC.
 */
public final class AlarmFields {
    /**
     * The detail of an alarm while it is suppressed. {@link Alarm} has no field for that, since a new one would change its
     * package's version, and the monitor of Fascia 0.1.0 could then no longer run.
     */
    public static final String SUPPRESSED = "its suppress condition is true";

    private AlarmFields() {}

    public static boolean isSuppressed(Alarm alarm) {
        return alarm.detail().equals(SUPPRESSED);
    }

    public static Map<String, Object> ofAlarm(Monitors.Of<Alarm> owned) {
        Alarm alarm = owned.item();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", alarm.name());
        fields.put("active", alarm.active());
        fields.put("acknowledged", alarm.acknowledged());
        fields.put("shelved", alarm.shelved());
        fields.put("monitor", owned.monitor());
        fields.put("phase", Types.label(alarm.phase()));
        fields.put("priority", Types.label(alarm.priority()));
        fields.put("text", alarm.text());
        fields.put("detail", alarm.detail());
        fields.put("confirmed", alarm.confirmed());
        fields.put("sounding", alarm.sounding());
        fields.put("chattering", alarm.chattering());
        if (isSuppressed(alarm)) {
            fields.put("suppressed", true);
        }
        alarm.signal().ifPresent(signal -> fields.put("signal", signal));
        alarm.lamp().ifPresent(lamp -> fields.put("lamp", lamp));
        alarm.since().ifPresent(time -> fields.put("since", iso(time)));
        alarm.shelvedUntil().ifPresent(time -> fields.put("shelvedUntil", iso(time)));
        return fields;
    }

    public static Map<String, Object> ofEvent(Monitors.Of<AlarmEvent> owned) {
        return JournalRow.of(owned.monitor(), owned.item()).fields();
    }

    /** The events as CSV that is safe to open in a spreadsheet. */
    public static String csv(List<Monitors.Of<AlarmEvent>> events) {
        return JournalRow.csv(events.stream()
                .map(owned -> JournalRow.of(owned.monitor(), owned.item()))
                .toList());
    }

    static String iso(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).toString();
    }
}
