package io.fascia.journal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.LampBank;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Layered;
import io.fascia.api.display.TestPattern;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.journal.PanelEvent;
import io.fascia.kit.alarm.JournalRow;
import io.fascia.kit.alarm.Journals;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelJournalTest {
    private static final JournalEntry WRITE = JournalEntry.of(JournalEntry.WRITTEN, "speed")
            .because("40 to 45")
            .by("anna")
            .with("old", "40");

    @TempDir
    Path folder;

    private final List<Layered> devices = new ArrayList<>();
    private SteppedTime time;
    private JournalBacklog backlog;
    private PanelJournal journal;

    @BeforeEach
    void start() {
        boot(Rig.START);
    }

    @Test
    void anOrderlyRestartSaysHowLongItWasStoppedAndKeepsEveryField() {
        backlog.record(WRITE);
        journal.stop(true);

        boot(Rig.START.plusSeconds(300));

        assertThat(events()).containsExactly("started", "written", "stopped", "started");
        assertThat(journal.eventsAfter(1, 1)).containsExactly(new PanelEvent(2, Rig.START, WRITE));
        assertThat(last().detail()).isEqualTo("version 1.2.3; it was stopped for 5m");
    }

    @Test
    void aKillDoesNotLookLikeAQuietNight() {
        backlog.record(WRITE);
        time.advance(Duration.ofSeconds(1));

        boot(Rig.START.plusSeconds(300));

        assertThat(events()).containsExactly("started", "written", "killed", "started");
    }

    @Test
    void anUpdateOfItsOwnBundleLosesNothingEvenIfTheDiskFails() throws IOException {
        Path file = folder.resolve("journal");
        Path kept = Files.move(file, folder.resolve("kept"));
        Files.createDirectories(folder.resolve(".journal.new/blocker"));
        backlog.record(WRITE);
        time.advance(Duration.ofSeconds(1));
        assertThat(journal.status().orElseThrow().reason()).contains("cannot be written", "kept in memory");
        journal.stop(false);
        backlog.record(JournalEntry.of(JournalEntry.UPDATED, "io.fascia.journal"));
        Files.move(kept, file);

        startBundle();

        assertThat(events()).containsExactly("started", "written", "updated");
        assertThat(journal.lastStoredEvent()).isEqualTo(3);
        assertThat(journal.status()).isEmpty();
    }

    @Test
    void aDamagedFileIsInTheStatusForAMinuteAndInTheJournal() throws IOException {
        journal.stop(true);
        Files.writeString(folder.resolve("journal"), "rubbish\n", StandardOpenOption.APPEND);

        boot(Rig.START);

        assertThat(last().detail()).contains("8 bytes are lost");
        assertThat(journal.status().orElseThrow().reason()).isEqualTo(last().detail());
        time.advance(Duration.ofMinutes(1));
        assertThat(journal.status()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"259200, forward by 3d", "-3600, back by 1h"})
    void aStepOfTheClockIsAnEventAndMarksThoseBeforeItInThatRun(long seconds, String words) {
        journal.stop(true);
        boot(Rig.START);
        time.setCalendar(Rig.START.plusSeconds(seconds));
        time.advance(Duration.ofSeconds(1));
        assertThat(last().detail()).isEqualTo("the time was set " + words);
        backlog.record(WRITE);

        assertThat(Journals.of(List.of(journal), List.of()).lastEvents(10))
                .extracting(row -> row.event() + (row.isBeforeClockSet() ? "?" : ""))
                .containsExactly("started", "stopped", "started?", "clock-set", "written");
    }

    @Test
    void coversAreRecordedOnceThroughAnUpdate(@TempDir Path home) {
        try (var rig = new Rig(home)) {
            rig.addLamps("lamps", 8);
            LampBank bank = rig.service(LampBank.class, "lamps");
            devices.add(bank);
            Layer<TestPattern> test = bank.openTest("operator", Layer.OPERATOR);
            test.hold(new TestPattern());
            time.advance(Duration.ofSeconds(3));
            journal.stop(false);
            startBundle();
            test.close();
            time.advance(Duration.ofSeconds(3));
        }

        assertThat(events()).containsExactly("started", "covered", "uncovered");
    }

    @Test
    void hostileTextsAreBoundedAndComeBackAsTheyWereShown() {
        backlog.record(
                JournalEntry.of("x\ty", "a\nb").because("z".repeat(1_000_000)).with("id", "\t"));
        PanelEvent shown = journal.eventsAfter(1, 1).get(0);
        journal.stop(true);

        boot(Rig.START);

        assertThat(journal.eventsAfter(1, 1)).containsExactly(shown);
        assertThat(shown.entry().detail()).hasSize(300);
        assertThat(JournalRow.of(shown).fields())
                .containsEntry("id", 2L)
                .containsEntry("monitor", "")
                .containsEntry("priority", "");
    }

    private void boot(Instant now) {
        time = new SteppedTime(now);
        backlog = new JournalBacklog(time);
        startBundle();
    }

    private void startBundle() {
        journal = new PanelJournal(backlog, folder, time, time, () -> devices);
        journal.start("1.2.3");
    }

    private List<String> events() {
        return journal.eventsAfter(0, 100).stream()
                .map(event -> event.entry().event())
                .toList();
    }

    private JournalEntry last() {
        return journal.eventsAfter(journal.lastEvent() - 1, 1).get(0).entry();
    }
}
