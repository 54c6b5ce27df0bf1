package io.fascia.kit.settings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A component's settings as text, not yet checked.
 *
 * @param file the name to give in messages
 * @param firstLine where a missing key is reported: 1, or 0 if lines are unknown
 * @param folder where relative paths start
 */
public record Draft(String file, int firstLine, List<Entry> entries, Path folder, Attachments attachments) {
    public Draft {
        entries = List.copyOf(entries);
    }

    /**
     * One key and its value, as written.
     *
     * @param comment what follows the value in its line, from the # on; empty if the value is in quotes
     */
    public record Entry(String key, String value, int line, String comment) {
        public Entry(String key, String value, int line) {
            this(key, value, line, "");
        }
    }

    /** Supplies the files that settings name, such as a segment map or an alarm list. */
    @FunctionalInterface
    public interface Attachments {
        /**
         * Gives the decoded text.
         *
         * @throws IOException with a message for the user
         */
        String read(Path file) throws IOException;
    }
}
