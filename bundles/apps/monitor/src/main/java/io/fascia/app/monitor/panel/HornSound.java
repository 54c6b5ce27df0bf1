package io.fascia.app.monitor.panel;

/** What the horn does. */
public enum HornSound {
    SILENT,
    /** Says that an alarm has passed and waits for a reset. */
    RINGBACK,
    ALARM
}
