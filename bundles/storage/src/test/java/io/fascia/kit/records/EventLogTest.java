package io.fascia.kit.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files, torn, damaged and unwritable. */
class EventLogTest {
    @TempDir
    Path folder;

    @Test
    void aFileTornAtAnyByteKeepsItsWholeEventsAndTakesNewOnes() throws IOException {
        add(open(100), 3).store();
        byte[] whole = Files.readAllBytes(journal());

        for (int length = 0; length <= whole.length; length++) {
            Files.write(journal(), Arrays.copyOf(whole, length));
            // An event that lacks only its line feed is whole. The first line is the header.
            long lineEnds = IntStream.range(0, Math.min(length + 1, whole.length))
                    .filter(at -> whole[at] == '\n')
                    .count();
            long kept = Math.max(0, lineEnds - 1);

            add(open(100), 1).store();

            EventLog<Long> again = open(100);
            assertThat(again.after(0, 100))
                    .as("torn at %d", length)
                    .isEqualTo(LongStream.rangeClosed(1, kept + 1).boxed().toList());
            assertThat(again.takeLosses())
                    .as("torn at %d, and reported before", length)
                    .isEmpty();
        }
    }

    @Test
    void damageCostsOnlyItsOwnEventsAndIsReportedOnceWithItsSize() throws IOException {
        add(open(100), 3).store();
        Files.writeString(journal(), Files.readString(journal()).replace("\t2\t", "\t7\t") + "\0".repeat(100_000));

        EventLog<Long> log = open(100);
        assertThat(log.after(0, 100)).containsExactly(1L, 3L);
        assertThat(log.takeLosses())
                .containsExactly(journal() + " is damaged: 100017 bytes are lost and 2 events were read");
        log.store();

        assertThat(open(100).takeLosses()).isEmpty();
    }

    @Test
    void eventsBehindADamagedHeaderAreSavedAndNoDamagedFileReplacesAnother() throws IOException {
        for (int time = 1; time <= 2; time++) {
            add(open(100), 2).store();
            Files.writeString(journal(), Files.readString(journal()).replace("# fascia", "rubbish" + time));
            EventLog<Long> log = open(100);
            assertThat(log.takeLosses())
                    .singleElement()
                    .asString()
                    .contains("19 bytes are lost", time * 2 + " events were read");
            log.store();
        }

        assertThat(open(100).after(0, 100)).containsExactly(1L, 2L, 3L, 4L);
        assertThat(folder.resolve("journal.unread")).content().startsWith("rubbish1");
        assertThat(folder.resolve("journal.2.unread")).content().startsWith("rubbish2");
    }

    @Test
    void aFileOfAnotherVersionIsSetAsideUnread() throws IOException {
        add(open(100), 2).store();
        Files.writeString(journal(), Files.readString(journal()).replace("numbers 1", "numbers 2"));

        EventLog<Long> log = open(100);
        log.store();

        assertThat(log.after(0, 100)).isEmpty();
        assertThat(folder.resolve("journal.unread")).content().contains("numbers 2");
    }

    @Test
    void eventsThatNeverReachedTheDiskAreCountedAtTheNextStartAndKeepTheirIds() throws IOException {
        EventLog<Long> log = open(100);
        log.reserveSpareRoom();
        blockWrites();
        assertThatThrownBy(add(log, 5)::store).hasMessageContaining("cannot be written");
        allowWrites();

        EventLog<Long> restarted = open(100);
        assertThat(restarted.takeLosses()).singleElement().asString().startsWith("the last 5 events are not in");
        restarted.store();

        assertThat(open(100).takeLosses()).isEmpty();
        assertThat(add(open(100), 1).after(0, 100)).containsExactly(6L);
    }

    @Test
    void eventsThatOverflowWhileTheDiskFailsAreCounted() throws IOException {
        EventLog<Long> log = open(10);
        blockWrites();
        assertThatThrownBy(add(log, 1)::store).isInstanceOf(IOException.class);
        assertThat(add(log, 12).dropped()).isEqualTo(3);

        allowWrites();
        log.store();

        assertThat(log.takeLosses()).singleElement().asString().startsWith("3 events were dropped");
    }

    /** A folder that is not empty, where the new file's draft would go, stops even root. */
    private void blockWrites() throws IOException {
        Files.createDirectories(folder.resolve(".journal.new/blocker"));
    }

    private void allowWrites() throws IOException {
        Files.delete(folder.resolve(".journal.new/blocker"));
    }

    private Path journal() {
        return folder.resolve("journal");
    }

    private EventLog<Long> open(int size) {
        var log = new EventLog<>(folder, new Numbers(), size);
        log.load();
        log.expectUpTo(0);
        return log;
    }

    private static EventLog<Long> add(EventLog<Long> log, int count) {
        IntStream.range(0, count).forEach(unused -> log.add(id -> id));
        return log;
    }

    private static final class Numbers implements EventFormat<Long> {
        @Override
        public String name() {
            return "numbers";
        }

        @Override
        public long id(Long event) {
            return event;
        }

        @Override
        public List<?> write(Long event) {
            return List.of(event, "9 °C");
        }

        @Override
        public Long read(List<String> fields) {
            return Long.valueOf(fields.get(0));
        }
    }
}
