package io.fascia.kit.settings;

/**
 * Where something stands in a user's file.
 *
 * @param line counted from 1; 0 if unknown, as for settings that came through Config Admin
 * @param key a key or a list's column; empty if the whole file is meant
 */
public record Place(String file, int line, String key) {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (key.isEmpty() ? "" : ": " + key);
    }
}
