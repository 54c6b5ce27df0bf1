package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelEvent;
import io.fascia.api.journal.PanelHistory;
import io.fascia.exam.BundleExam;
import java.util.List;

/** What any bundle records is stored, and is still there after the journal's own update. */
public final class JournalExam extends BundleExam {
    public JournalExam() {
        super("io.fascia.journal");
    }

    @Override
    protected void configure() {
        service(Journal.class)
                .record(JournalEntry.of(JournalEntry.WRITTEN, "exam").because("before"));
    }

    @Override
    protected void exercise(int round) {
        service(Journal.class)
                .record(JournalEntry.of(JournalEntry.WRITTEN, "exam").because("round " + round));
        eventually(() -> {
            PanelHistory history = service(PanelHistory.class);
            List<JournalEntry> stored = history.eventsAfter(0, Integer.MAX_VALUE).stream()
                    .filter(event -> event.id() <= history.lastStoredEvent())
                    .map(PanelEvent::entry)
                    .toList();
            assertThat(stored)
                    .filteredOn(entry -> entry.subject().equals("exam"))
                    .extracting(JournalEntry::detail)
                    .hasSize(round + 1)
                    .startsWith("before")
                    .endsWith("round " + round);
            assertThat(stored)
                    .filteredOn(entry -> entry.subject().equals(JournalEntry.RUNTIME))
                    .extracting(JournalEntry::event)
                    .containsOnlyOnce(JournalEntry.STARTED)
                    .doesNotContain(JournalEntry.STOPPED, JournalEntry.KILLED);
        });
    }
}
