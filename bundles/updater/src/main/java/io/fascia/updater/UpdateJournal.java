package io.fascia.updater;

import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.update.Change;
import java.util.List;

/** Records in the panel's journal the changes that touched a bundle. */
record UpdateJournal(Journal journal) {
    /** The {@link StartTool} runs in this process too, but before there is a journal, and with classes of its own. */
    private static final String MADE_AT_START = "fascia.updates.madeAtStart";

    /** Leaves word that the history's last entries have yet to be recorded. */
    static void leaveForLater(int entries) {
        System.setProperty(MADE_AT_START, Integer.toString(entries));
    }

    void catchUp(List<Change> history) {
        int entries = Math.min(Integer.getInteger(MADE_AT_START, 0), history.size());
        System.clearProperty(MADE_AT_START);
        history.subList(history.size() - entries, history.size()).forEach(this::record);
    }

    void record(Change change) {
        if (change.result() != Change.Result.DONE && change.result() != Change.Result.ROLLED_BACK) {
            return;
        }
        boolean updated = change.result() == Change.Result.DONE && change.action() == Change.Action.UPDATE;
        String subject = change.bundle().isEmpty() ? JournalEntry.RUNTIME : change.bundle();
        String summary = change.summary();
        journal.record(JournalEntry.of(updated ? JournalEntry.UPDATED : JournalEntry.ROLLED_BACK, subject)
                .because(summary.substring(change.bundle().length()).strip())
                .by(change.origin())
                .with("from", change.from())
                .with("to", change.to()));
    }
}
