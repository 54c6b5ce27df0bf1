package io.fascia.kit.signal;

/**
 * One signal that a source publishes.
 *
 * @param origin where its value comes from, such as an address. A value outlasts an edit or an update only if this
 *     text stays the same.
 */
public record SignalDefinition(String name, SignalSettings settings, String origin) {
    /** For a signal that is read anew at once after an edit. Its value is kept for as long as its name is. */
    public SignalDefinition(String name, SignalSettings settings) {
        this(name, settings, "");
    }
}
