package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Priority;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What an alarm is called and how it is shown.
 *
 * @param condition what it watches for, as text; when this changes, an alarm starts afresh unless it waits to be acknowledged
 */
public record AlarmDefinition(
        String name, String condition, String text, Priority priority, Optional<String> signal, OptionalInt lamp) {

    /** Starts the name of the built-in alarm about a signal that is not good. */
    public static final String SIGNAL_PREFIX = "signal:";

    /** Starts the name of the built-in alarm about a component. */
    public static final String PANEL_PREFIX = "panel:";

    public static boolean isBuiltIn(String name) {
        return name.startsWith(SIGNAL_PREFIX) || name.startsWith(PANEL_PREFIX);
    }
}
