package io.fascia.kit.host;

import java.util.Map;
import java.util.Optional;

/**
 * The notes that a component leaves for its successor in an update, in one version of their format. A successor of
 * another version does not see them, and starts afresh instead of misreading them. For any thread.
 */
public final class HandOver {
    private final Map<String, String> notes;
    private final String prefix;

    /** Raise the version when the format of a note changes. Version 1 reads and writes the plain notes. */
    public HandOver(Surroundings surroundings, int version) {
        this(surroundings.notes(), version);
    }

    HandOver(Map<String, String> notes, int version) {
        this.notes = notes;
        this.prefix = version == 1 ? "" : "v" + version + ":";
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(notes.get(prefix + name));
    }

    /** Gives the note that this one replaces. Its other versions are dropped, so that a rollback finds no old one. */
    public Optional<String> put(String name, String note) {
        Optional<String> earlier = take(name);
        notes.put(prefix + name, note);
        notes.put(versionKey(name), prefix);
        return earlier;
    }

    /** Gives the note, and removes it in every version. */
    public Optional<String> take(String name) {
        Optional<String> note = Optional.ofNullable(notes.remove(prefix + name));
        notes.remove(Optional.ofNullable(notes.remove(versionKey(name))).orElse("") + name);
        return note;
    }

    private static String versionKey(String name) {
        return "version of " + name;
    }
}
