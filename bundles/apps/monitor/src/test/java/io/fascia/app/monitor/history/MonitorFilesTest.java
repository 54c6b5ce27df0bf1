package io.fascia.app.monitor.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Phase;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.SavedAlarm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files, torn and spoilt. */
class MonitorFilesTest {
    private static final List<AlarmEvent> EVENTS = List.of(event(1), event(2), event(3));

    @TempDir
    Path folder;

    @Test
    void aJournalTornAtAnyByteKeepsItsWholeEventsAndTakesNewOnes() throws IOException {
        new MonitorFiles(folder).append(EVENTS, 100);
        byte[] whole = Files.readAllBytes(folder.resolve("journal"));

        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve("journal"), Arrays.copyOf(whole, length));
            // An event that lacks only its line feed is whole. The first line is the header.
            long lineEnds = IntStream.range(0, Math.min(length + 1, whole.length))
                    .filter(at -> whole[at] == '\n')
                    .count();
            List<AlarmEvent> expected = new ArrayList<>(EVENTS.subList(0, (int) Math.max(0, lineEnds - 1)));

            var archive = new MonitorFiles(folder);
            assertThat(archive.readEvents()).as("torn at %d", length).isEqualTo(expected);
            archive.setUnreadableAside();
            archive.append(List.of(event(4)), 100);
            expected.add(event(4));
            assertThat(new MonitorFiles(folder).readEvents())
                    .as("torn at %d", length)
                    .isEqualTo(expected);
        }
    }

    @Test
    void aSpoiltLineCostsOnlyItsOwnEvent() throws IOException {
        new MonitorFiles(folder).append(EVENTS, 100);
        Path file = folder.resolve("journal");
        Files.writeString(file, Files.readString(file).replace("alarm 2", "alarm 7") + "\0".repeat(512));
        assertThat(new MonitorFiles(folder).readEvents()).containsExactly(event(1), event(3));
    }

    @Test
    void statesTornAtAnyByteAreNeverReadInPart() throws IOException {
        var states = new SavedStates(3, Instant.EPOCH, -5, List.of(memory("one"), memory("two")));
        new MonitorFiles(folder).write(states);
        byte[] whole = Files.readAllBytes(folder.resolve("states"));

        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve("states"), Arrays.copyOf(whole, length));
            var archive = new MonitorFiles(folder);
            boolean intact = length >= whole.length - 1;
            assertThat(archive.readStates()).isEqualTo(intact ? Optional.of(states) : Optional.empty());
            assertThat(archive.damage().isEmpty()).isEqualTo(intact);
        }
    }

    @Property(seed = "18")
    void anyTextComesBackAsTheJournalHeldIt(@ForAll String text, @ForAll String detail) {
        var journal = new AlarmJournal();
        var alarm = new AlarmDefinition("x", "on", text, Priority.LOW, Optional.empty(), OptionalInt.empty());
        journal.add(Instant.EPOCH.plusNanos(1_500_000), alarm, AlarmEvent.Type.RAISED, detail, detail);
        List<AlarmEvent> held = journal.after(0, 1);
        assertThat(AlarmJournal.read(AlarmJournal.write(held))).isEqualTo(held).hasSize(1);
    }

    private static AlarmEvent event(long id) {
        return new AlarmEvent(
                id, Instant.ofEpochSecond(id), AlarmEvent.Type.RAISED, "alarm " + id, Priority.LOW, "", "9 °C", "");
    }

    private static SavedAlarm memory(String name) {
        var alarm = new AlarmDefinition(name, "t on", "Kühlung", Priority.HIGH, Optional.empty(), OptionalInt.empty());
        return new SavedAlarm(
                alarm, Phase.ALARM, true, false, Optional.empty(), "1", Optional.empty(), Duration.ZERO, Duration.ZERO);
    }
}
