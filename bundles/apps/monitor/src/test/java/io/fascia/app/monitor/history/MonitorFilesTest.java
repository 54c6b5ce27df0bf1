package io.fascia.app.monitor.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Phase;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.SavedAlarm;
import io.fascia.kit.records.CheckedLines;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The monitor's files, whole and torn. */
class MonitorFilesTest {
    private static final SavedStates STATES =
            new SavedStates(3, Instant.EPOCH, -5, true, List.of(saved("one"), saved("two")));

    @TempDir
    Path folder;

    @Test
    void statesTornAtAnyByteKeepTheirWholeLinesAndReportTheRest() throws IOException {
        new MonitorFiles(folder).write(STATES);
        byte[] whole = Files.readAllBytes(folder.resolve("states"));
        int endOfOne = new String(whole, StandardCharsets.ISO_8859_1).lastIndexOf('\n', whole.length - 2);

        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve("states"), Arrays.copyOf(whole, length));
            List<String> losses = new ArrayList<>();
            SavedStates read = new MonitorFiles(folder).readStates(Time.SYSTEM, losses::add);

            int kept = length >= whole.length - 1 ? 2 : length >= endOfOne ? 1 : 0;
            assertThat(read.alarms())
                    .as("torn at %d", length)
                    .isEqualTo(STATES.alarms().subList(0, kept));
            assertThat(losses).hasSize(kept == 2 ? 0 : 1);
        }
        assertThat(new MonitorFiles(folder).readStates(Time.SYSTEM, loss -> {})).isEqualTo(STATES);
    }

    /** That reader takes the lines with a right checksum, and wants a head of four fields that counts the rest. */
    @Test
    void theStatesAreWhatTheFirstReleaseCanRead() {
        List<List<String>> lines = STATES.write()
                .lines()
                .flatMap(line -> CheckedLines.read(line, List::copyOf).stream())
                .toList();

        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).containsExactly("3", "1970-01-01T00:00:00Z", "-5", "2");
        assertThat(lines.get(1))
                .startsWith("one", "t on", "Kühlung", "HIGH", "ALARM", "true", "false", "", "1", "", "PT0S", "PT0S");
    }

    @Property(seed = "18")
    void anyTextComesBackAsTheJournalHeldIt(@ForAll String text, @ForAll String detail) {
        var format = new AlarmEventFormat();
        String clean = CheckedLines.clean(detail);
        var event = new AlarmEvent(
                1, Instant.EPOCH, AlarmEvent.Type.RAISED, "x", Priority.LOW, CheckedLines.clean(text), clean, clean);

        assertThat(CheckedLines.write(format.write(event)).lines().map(line -> CheckedLines.read(line, format::read)))
                .containsExactly(Optional.of(event));
    }

    private static SavedAlarm saved(String name) {
        var alarm = new AlarmDefinition(name, "t on", "Kühlung", Priority.HIGH, Optional.of("t"), OptionalInt.of(7));
        return new SavedAlarm(
                alarm,
                Phase.ALARM,
                true,
                false,
                false,
                9,
                Optional.empty(),
                "1",
                Optional.empty(),
                Duration.ZERO,
                Optional.empty(),
                Duration.ZERO);
    }
}
