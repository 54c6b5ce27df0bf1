package io.fascia.updater;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.journal.JournalEntry;
import io.fascia.api.update.Change;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class UpdateJournalTest {
    private final List<JournalEntry> entries = new ArrayList<>();
    private final UpdateJournal journal = new UpdateJournal(entries::add);

    @Test
    void onlyWhatTouchedABundleIsRecorded() {
        for (Change.Result result : Change.Result.values()) {
            journal.record(change(Change.Action.UPDATE, result));
        }
        journal.record(change(Change.Action.ROLLBACK, Change.Result.DONE));

        assertThat(entries)
                .extracting(entry -> String.join(" | ", entry.event(), entry.subject(), entry.detail(), entry.by()))
                .containsExactly(
                        "updated | lamp | 1.0.0 -> 2.0.0: done | anna",
                        "rolled-back | lamp | 1.0.0 -> 2.0.0: rolled back | anna",
                        "rolled-back | lamp | 1.0.0 -> 2.0.0: done | anna");
    }

    @Test
    void whatTheStartDecidedIsRecordedOnce() {
        List<Change> history = List.of(
                change(Change.Action.UPDATE, Change.Result.DONE),
                change(Change.Action.UPDATE, Change.Result.ROLLED_BACK));
        UpdateJournal.leaveForLater(1);

        journal.catchUp(history);
        journal.catchUp(history);

        assertThat(entries).extracting(JournalEntry::event).containsExactly("rolled-back");
    }

    private static Change change(Change.Action action, Change.Result result) {
        return new Change(Instant.EPOCH, action, "lamp", "1.0.0", "2.0.0", "anna", result, "");
    }
}
