package io.fascia.kit.device;

import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Key;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A setting that a service can override while the runtime runs. The override outlives a swap, and ends when the user
 * changes the setting itself. For any thread.
 */
public final class Adjustment<T> {
    private static final int NOTES_VERSION = 1;

    private final HandOver notes;
    private final String settingNote;
    private final String valueNote;
    private final Function<T, String> printer;
    private final Function<String, T> parser;

    /** For one key, whose value {@code toString} prints and the parser reads back. */
    public Adjustment(Surroundings surroundings, Key<?> key, Function<String, T> parser) {
        this(surroundings, key.name(), String::valueOf, parser);
    }

    /** For a value that several keys make up. Give it another name if its printed form changes. */
    public Adjustment(Surroundings surroundings, String name, Function<T, String> printer, Function<String, T> parser) {
        this.notes = new HandOver(surroundings, NOTES_VERSION);
        this.settingNote = name + ".setting";
        this.valueNote = name + ".value";
        this.printer = printer;
        this.parser = parser;
    }

    /** Takes the value in the settings; it comes before any other call. */
    public void configure(T setting) {
        configure(setting, this::set);
    }

    /** As {@link #configure(Object)}, where a changed setting replaces only a part of the value. */
    public synchronized void configure(T setting, Consumer<T> whenChanged) {
        String printed = printer.apply(setting);
        if (!notes.put(settingNote, printed).equals(Optional.of(printed))) {
            whenChanged.accept(setting);
        }
    }

    public synchronized void set(T value) {
        notes.put(valueNote, printer.apply(value));
    }

    public synchronized T get() {
        return parser.apply(notes.get(valueNote).orElseThrow());
    }
}
