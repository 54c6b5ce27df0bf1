package io.fascia.signal.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFileTest extends SensorFixture {
    private static final String FILE = "config/value.txt";

    @ParameterizedTest
    @ValueSource(strings = {"21.5\n", "21.5", " +21.5 \r\n\r\n", "\uFEFF21.5\n", "21,5\n", "2.15e1\n"})
    void aNumberIsReadHoweverItWasSaved(String text) throws IOException {
        write(FILE, text);
        start("file = value.txt");
        pass(250);

        assertReads(21.5, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n", "NaN\n", "1e999\n", "21.5 C\n", "1\n2\n", "1,000\n", "0x10\n", "21.5f\n"})
    void anythingElseIsBad(String text) throws IOException {
        write(FILE, text);
        start("file = value.txt");

        assertFails(Quality.BAD, "it should hold one number");
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        write(FILE, "1".repeat(5000));
        start("file = value.txt");

        assertFails(Quality.BAD, "larger than 4096 bytes");
    }

    @Test
    void aFileThatIsBeingRewrittenNeitherFlickersNorIsMisread() throws IOException {
        write(FILE, "20.5\n");
        start("file = value.txt\npoll = 50ms");
        List<OptionalDouble> heard = new ArrayList<>();
        Signal signal = rig.service(Signal.class, "oil");
        signal.onChange(() -> heard.add(signal.read().value()));

        for (String stage : List.of("", "2", "21.", "21.5\n")) {
            write(FILE, stage);
            pass(800);
        }

        assertThat(heard).containsExactly(OptionalDouble.of(21.5));
    }

    @Test
    void aFastWriterThatNeverEndsItsLineIsStillFollowed() throws IOException {
        write(FILE, "100");
        start("file = value.txt");

        for (int value = 101; value <= 200; value++) {
            write(FILE, Integer.toString(value));
            pass(100);
        }

        assertThat(reading().value().orElseThrow()).isBetween(185.0, 200.0);
    }

    @Test
    void aFileThatComesLateIsFoundWithoutWaitingForALongPoll() throws IOException {
        start("file = value.txt\npoll = 1h");
        assertFails(Quality.BAD, "value.txt does not exist");

        write(FILE, "1\n");
        pass(2000);
        assertReads(1, "");
    }

    @Test
    void anAgeFromTheCalendarIsJudgedAgainWhenTheClockIsSet() throws IOException {
        Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(Rig.START.minusSeconds(60)));
        start("file = value.txt\nmax.age = 1h");
        assertReads(1, "");
        sensor.swap();

        rig.time().setCalendar(Rig.START.plus(Duration.ofDays(3)));
        pass(1000);

        assertFails(Quality.STALE, "was not rewritten within 1h");
    }

    @Test
    void aFileFromTheFutureIsGoodOnceTheClockIsRight() throws IOException {
        Instant written = Rig.START.plus(Duration.ofDays(3));
        Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(written));
        start("file = value.txt\nmax.age = 1h");

        rig.time().setCalendar(written.plusSeconds(600));
        pass(1000);

        assertReads(1, "");
    }

    @Test
    void afterARewriteThatWasSeenOnlyTheSteadyClockCounts() throws IOException {
        Path file = Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(Rig.START.minusSeconds(5)));
        start("file = value.txt\nmax.age = 10s");
        Files.setLastModifiedTime(file, FileTime.from(Rig.START));
        pass(1000);

        rig.time().setCalendar(Rig.START.plus(Duration.ofDays(1)));
        pass(9_000);
        assertReads(1, "");
        rig.time().setCalendar(Rig.START.minus(Duration.ofDays(1)));
        pass(1000);
        assertFails(Quality.STALE, "was not rewritten within 10s");

        Files.setLastModifiedTime(file, FileTime.from(rig.time().now()));
        pass(1000);
        assertReads(1, "");
    }

    @Test
    void neitherAnUpdateNorAnEditRevivesADeadFileAfterTheClockWasSetBack() throws IOException {
        Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(Rig.START));
        start("file = value.txt\nmax.age = 10s");
        pass(11_000);
        rig.time().setCalendar(Rig.START);

        sensor.swap();
        pass(1000);
        assertFails(Quality.STALE, "was not rewritten within 10s");
        sensor.configure("file = value.txt\nmax.age = 9s");
        pass(1000);
        assertFails(Quality.STALE, "was not rewritten within 9s");
    }

    @Test
    void aFileFromTheFutureIsStaleUntilItIsRewritten() throws IOException {
        Instant tomorrow = Rig.START.plus(Duration.ofDays(1));
        Path file = Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(tomorrow));
        start("file = value.txt\nmax.age = 10s");
        assertFails(Quality.STALE, "was not rewritten");

        Files.setLastModifiedTime(file, FileTime.from(tomorrow.plusSeconds(1)));
        pass(1000);
        assertReads(1, "");
    }

    @Test
    void aFileThatIsOldAtTheStartIsNeverShown() throws IOException {
        Files.setLastModifiedTime(write(FILE, "1\n"), FileTime.from(Instant.EPOCH));
        start("file = value.txt\nmax.age = 10s");

        assertFails(Quality.STALE, "was not rewritten");
    }

    @Test
    void scaleComesBeforeOffsetAndLeavesNoBinaryNoise() throws IOException {
        write(FILE, "3\n");
        start("file = value.txt\nscale = 0.1\noffset = -0.2\nunit = bar");

        assertReads(0.1, "bar");
    }

    @ParameterizedTest
    @CsvSource({
        "unit = C, below absolute zero",
        "min = -50, below the min of -50",
        "max = -400, above the max",
        "scale = 1e308, too large"
    })
    void anImpossibleValueIsBad(String limit, String reason) throws IOException {
        write(FILE, "-300\n");
        start("file = value.txt\n" + limit);

        assertFails(Quality.BAD, reason);
    }
}
