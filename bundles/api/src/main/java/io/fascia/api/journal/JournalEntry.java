package io.fascia.api.journal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that happened to the panel. The journal keeps the first 300 characters of each text, and the first 8 fields.
 *
 * <pre>{@code
 * journal.record(JournalEntry.of(JournalEntry.WRITTEN, "speed").because("40 to 45").by("anna").with("old", "40"));
 * }</pre>
 *
 * @param event what happened: one of the constants here, or another lower-case word
 * @param subject what it happened to, such as a component, a file or a signal; the {@code text} of the JSON
 * @param detail what a person should read about it; may be empty
 * @param by who asked for it; empty for what the panel did by itself
 * @param fields further fields of the JSON, for programs; {@link #ALARM} fills the field of that name
 */
public record JournalEntry(String event, String subject, String detail, String by, Map<String, String> fields) {
    public static final String STARTED = "started";
    public static final String STOPPED = "stopped";

    /** The last run ended with no orderly stop. */
    public static final String KILLED = "killed";

    /** A setting or a limit. */
    public static final String CHANGED = "changed";

    public static final String UPDATED = "updated";
    public static final String ROLLED_BACK = "rolled-back";
    public static final String COVERED = "covered";
    public static final String UNCOVERED = "uncovered";
    public static final String SUPPRESSED = "suppressed";
    public static final String UNSUPPRESSED = "unsuppressed";
    public static final String WRITTEN = "written";
    public static final String CLOCK_SET = "clock-set";

    /** A time in which a change of a signal could not be seen. */
    public static final String GAP = "gap";

    /** Events or states that could not be stored, or read back. */
    public static final String LOST = "lost";

    /** The subject of what happens to the runtime as a whole. */
    public static final String RUNTIME = "Fascia";

    /** The field that names the alarm which an event is about. */
    public static final String ALARM = "alarm";

    public JournalEntry {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    public static JournalEntry of(String event, String subject) {
        return new JournalEntry(event, subject, "", "", Map.of());
    }

    /** With this detail. */
    public JournalEntry because(String text) {
        return new JournalEntry(event, subject, text, by, fields);
    }

    public JournalEntry by(String who) {
        return new JournalEntry(event, subject, detail, who, fields);
    }

    public JournalEntry with(String field, String value) {
        Map<String, String> more = new LinkedHashMap<>(fields);
        more.put(field, value);
        return new JournalEntry(event, subject, detail, by, more);
    }
}
