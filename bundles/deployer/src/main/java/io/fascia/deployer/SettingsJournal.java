package io.fascia.deployer;

import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Records in the panel's journal which settings came into force, and what they were before. */
record SettingsJournal(Journal journal) {
    /** Fascia's own kinds keep secrets in other files, but a bundle from elsewhere may not. */
    private static final Pattern SECRET_KEY = Pattern.compile(".*(password|secret|token)");

    private static final Pattern LOGIN_IN_URL = Pattern.compile("(?<=://)[^/\\s]*@");

    void added(SettingsText text) {
        record(text, "added");
    }

    void removed(SettingsText text) {
        record(text, "removed");
    }

    void changed(SettingsText before, SettingsText after) {
        List<String> changes = new ArrayList<>();
        Set<String> keys = new TreeSet<>(before.values().keySet());
        keys.addAll(after.values().keySet());
        for (String key : keys) {
            if (!Objects.equals(before.values().get(key), after.values().get(key))) {
                changes.add(
                        SECRET_KEY.matcher(key).matches()
                                ? key + " was changed"
                                : key + ": " + value(before, key) + " to " + value(after, key));
            }
        }
        new TreeMap<>(after.attachments()).forEach((list, text) -> {
            if (!text.equals(before.attachments().getOrDefault(list, text))) {
                changes.add(list + " was edited");
            }
        });
        if (!changes.isEmpty()) {
            record(after, String.join("; ", changes));
        }
    }

    private static String value(SettingsText text, String key) {
        return LOGIN_IN_URL
                .matcher(text.values().getOrDefault(key, "(not set)"))
                .replaceAll("");
    }

    private void record(SettingsText text, String detail) {
        journal.record(JournalEntry.of(JournalEntry.CHANGED, text.file()).because(detail));
    }
}
