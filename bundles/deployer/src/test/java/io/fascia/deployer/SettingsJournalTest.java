package io.fascia.deployer;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.journal.JournalEntry;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsJournalTest extends OnSite {
    @Test
    void whatComesIntoForceIsRecordedOnceWithTheOldAndTheNewValue() throws Exception {
        site.save("sign-hall", "display = front");
        site.save("sign-hall", "display = back", "password = hunter2");
        site.save("sign-hall", "typo = 1");
        site.restart();
        site.save("probe-oil", "signals = oil");
        site.write("probe-oil", "signals = water");
        site.restart();
        site.delete("sign-hall");

        assertThat(site.journal)
                .allMatch(entry -> entry.event().equals("changed"))
                .extracting(entry -> entry.subject() + ": " + entry.detail())
                .containsExactly(
                        "fascia.sign-hall.cfg: display: front to back; password was changed",
                        "fascia.probe-oil.cfg: added",
                        "fascia.probe-oil.cfg: signals: oil to water",
                        "fascia.sign-hall.cfg: removed");
    }

    @Test
    void anEditedListIsNamedAndALoginInAnAddressIsLeftOut() {
        new SettingsJournal(site.journal::add)
                .changed(
                        new SettingsText("f", Map.of("url", "tcp://a"), Map.of("tags.csv", "one")),
                        new SettingsText("f", Map.of("url", "tcp://anna:hunter2@b"), Map.of("tags.csv", "two")));

        assertThat(site.journal)
                .extracting(JournalEntry::detail)
                .containsExactly("url: tcp://a to tcp://b; tags.csv was edited");
    }
}
