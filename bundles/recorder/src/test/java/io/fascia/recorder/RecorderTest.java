package io.fascia.recorder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.signal.Quality;
import io.fascia.api.status.State;
import io.fascia.kit.settings.Types;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rig's calendar starts at 12:34:56. */
class RecorderTest {
    @TempDir
    Path folder;

    private Rig rig;
    private Rig.Started recorder;

    @BeforeEach
    void startRig() {
        rig = new Rig(folder);
        rig.signal("oil").withUnit("C").set(20);
    }

    @AfterEach
    void stopRig() {
        rig.close();
    }

    @Test
    void anIntervalKeepsAShortPeakAndItsWorstQualityAndTheViewSaysTheSame() throws Exception {
        start("signals = oil");
        rig.signal("oil").set(99.5, -3.25, 21);
        pass(5);
        rig.signal("oil").setBad("no answer");
        pass(20);
        rig.signal("oil").set(1.0 / 3);
        pass(19);
        List<String> expected = List.of(
                "35:00 21.0 -3.25 99.5 good",
                "35:10 21.0 21.0 21.0 bad",
                "35:20 null null null bad",
                "35:30 %1$s %1$s %1$s bad".formatted(1.0 / 3),
                "35:40 %1$s %1$s %1$s good".formatted(1.0 / 3));
        assertThat(describe("oil")).isEqualTo(expected);
        swap();
        assertThat(describe("oil")).isEqualTo(expected);
        assertThat(view()).isEqualTo(expected);
    }

    @Test
    void changesOfABitAndOfATextKeepTheirOwnTimes() throws Exception {
        rig.signal("pump").set(0);
        rig.signal("order").set("A \"1\"");
        start("signals = p*p, order");
        pass(1);
        rig.signal("pump").set(1);
        rig.signal("order").set("B,2");
        pass(1);
        rig.signal("pump").set(0);
        pass(2);
        swap();
        assertThat(describe("pump"))
                .containsExactly("34:57 1.0 1.0 1.0 good", "34:58 0.0 0.0 0.0 good", "35:00 0.0 0.0 1.0 good");
        assertThat(view()).contains("34:57 B,2 null null good");
        assertThat(history().signals()).containsExactly("order", "pump");
    }

    @Test
    void downtimeIsAGapAndAnUpdateIsNot() throws IOException {
        start("every = 10s");
        pass(8);
        swap();
        pass(6);
        stop();
        pass(600);
        recorder.resume();
        pass(10);
        assertThat(describe("oil"))
                .map(line -> line.replaceAll(" .* ", " "))
                .containsExactly("35:00 good", "35:04 good", "35:10 good", "35:20 stale", "45:20 good");
    }

    @Test
    void thinningKeepsPeaksAndDeadSpellsWithAndWithoutSummaries() throws IOException {
        start("every = 1m");
        pass(3 * 3600);
        rig.signal("oil").set(500, 20);
        pass(3 * 3600);
        stop();
        pass(300);
        recorder.resume();
        pass(3 * 3600);
        swap();
        for (int points : new int[] {1, 9, 200}) {
            List<RecordedSample> thinned = read("oil", OptionalInt.of(points));
            assertThat(thinned).hasSizeBetween((points + 1) / 2, points);
            assertThat(thinned)
                    .filteredOn(sample -> sample.values()
                            .filter(values -> values.max() == 500)
                            .isPresent())
                    .hasSize(1);
            assertThat(thinned)
                    .filteredOn(sample -> sample.quality() != Quality.GOOD)
                    .hasSize(1);
        }
    }

    @Test
    void aMinuteIsOnTheDiskWhenItEndsEvenInALongInterval() {
        start("every = 1h");
        rig.signal("oil").set(77, 20);
        pass(4);
        await().ignoreExceptions().untilAsserted(() -> assertThat(view()).containsExactly("00:00 20.0 20.0 77.0 good"));
    }

    @Test
    void whatIsOlderThanKeepIsDeletedButNotForAJumpOfTheClock() throws IOException {
        start("every = 1m\nkeep = 1h");
        pass(4 * 3600);
        swap();
        int kept = read("oil", OptionalInt.empty()).size();
        assertThat(kept).isBetween(60, 92);
        rig.time().setCalendar(rig.time().now().plus(Duration.ofDays(400)));
        pass(3600);
        stop();
        assertThat(view().size()).isGreaterThan(kept + 55);
    }

    @Test
    void aClockThatIsSetBackOverwritesNoPeak() throws IOException {
        start("every = 10s");
        rig.signal("oil").set(90, 20);
        pass(124);
        rig.time().setCalendar(Rig.START);
        rig.signal("oil").set(5, 20);
        pass(64);
        swap();
        assertThat(describe("oil").get(0)).isEqualTo("35:00 20.0 5.0 90.0 good");
    }

    @Test
    void theFileKeepsToItsSizeAndLosesTheOldestFirst() throws IOException {
        start("every = 1s\nmax.size = 2MB");
        var dice = new Random(1);
        for (int second = 0; second < 900; second++) {
            for (int signal = 0; signal < 20; signal++) {
                rig.signal("s" + signal).set(dice.nextDouble(), dice.nextDouble());
            }
            pass(1);
        }
        swap();
        assertThat(Files.size(file())).isBetween(300_000L, 500_000L);
        List<RecordedSample> kept = read("s0", OptionalInt.empty());
        assertThat(kept.get(0).time()).isAfter(Rig.START.plusSeconds(120));
        assertThat(kept.get(kept.size() - 1).time()).isEqualTo(rig.time().now());
    }

    @Test
    void samplesWaitForADiskThatTakesNothing() throws IOException {
        Path obstacle = Files.writeString(folder.resolve("data"), "a file in the folder's place");
        start("every = 10s");
        awaitStatus(State.FAULT, "new samples wait in memory, because " + obstacle);
        awaitStatus(State.FAULT, " cannot be written (");
        pass(300);
        Files.delete(obstacle);
        awaitStatus(State.OK, "records 1 signal");
        swap();
        assertThat(read("oil", OptionalInt.empty()))
                .hasSizeGreaterThan(30)
                .allMatch(sample -> sample.quality() == Quality.GOOD);
    }

    @Test
    void aDamagedFileIsSetAsideAndReported() throws IOException {
        Files.createDirectories(file().getParent());
        Files.writeString(file(), "not a database ".repeat(500));
        start("every = 10s");
        awaitStatus(State.FAULT, "the recording was damaged, and a new one has begun; the old one, of 7500 bytes");
        assertThat(rig.journal().take())
                .anyMatch(recorded -> recorded.entry().event().equals(JournalEntry.LOST));
        pass(10);
        swap();
        assertThat(view().size()).isPositive();
    }

    private void start(String settings) {
        recorder = rig.start("recorder", settings, RecorderComponent::new);
    }

    private void awaitStatus(State state, String reason) {
        await().pollInSameThread().pollInterval(Duration.ofMillis(20)).untilAsserted(() -> {
            pass(1);
            assertThat(recorder.status().reason()).contains(reason);
            assertThat(recorder.status().state()).isEqualTo(state);
        });
    }

    private void pass(int seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    /** A stop waits for the disk only for a moment, and the rig's hours pass faster than any disk. */
    private void stop() {
        recorder.stop();
        await().pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofMinutes(1))
                .until(() -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("fascia recorder disk")));
    }

    private void swap() {
        stop();
        recorder.resume();
    }

    private SignalHistory history() {
        return rig.service(SignalHistory.class, SignalHistory.NAME);
    }

    private List<RecordedSample> read(String signal, OptionalInt points) throws IOException {
        List<RecordedSample> samples = new ArrayList<>();
        history().read(signal, Rig.START, rig.time().now(), points, samples::add);
        return samples;
    }

    private List<String> describe(String signal) throws IOException {
        return read(signal, OptionalInt.empty()).stream()
                .map(sample -> sample.time().toString().substring(14, 19) + " "
                        + sample.values()
                                .map(values -> values.last() + " " + values.min() + " " + values.max())
                                .orElse("null null null")
                        + " " + Types.label(sample.quality()))
                .toList();
    }

    private List<String> view() {
        List<String> lines = new ArrayList<>();
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file());
                ResultSet row = database.createStatement().executeQuery("SELECT * FROM samples ORDER BY name, time")) {
            while (row.next()) {
                lines.add(row.getString("time").substring(14, 19) + " " + row.getObject("value") + " "
                        + row.getObject("min") + " " + row.getObject("max") + " " + row.getString("quality"));
            }
        } catch (SQLException unreadable) {
            throw new AssertionError(unreadable);
        }
        return lines;
    }

    private Path file() {
        return rig.home().panelData().resolve("recordings.db");
    }
}
