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

    /** One key and its value, as written. */
    public record Entry(String key, String value, int line) {}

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
