package io.fascia.app.clock;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.status.State;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import io.fascia.testkit.app.ApplicationContract;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rig's calendar starts at 12:34:56 UTC. */
class ClockTest {
    private static final String SECONDS_ON_LCD = "display = lcd\nzone = UTC\nformat = HHmmss";

    private Rig rig;

    @BeforeEach
    void buildRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Gn1621Models(), new Ht1632cModels());
    }

    @AfterEach
    void closeRig() {
        rig.close();
    }

    private Rig.Started lcd(String glass) {
        return RigHost.start(rig, "lcd", "cs = 5\nwr = 6\ndata = 13\nglass = " + glass, Gn1621Component::new);
    }

    private Rig.Started matrix() {
        return RigHost.start(rig, "front", "board = sure-32x8\ncs = 20\nwr = 21\ndata = 22", Ht1632cComponent::new);
    }

    private Rig.Started clock(String settings) {
        return rig.start("hall", settings, ClockComponent::new);
    }

    private void pass(long millis) {
        rig.advance(Duration.ofMillis(millis));
    }

    private static String read(Rig.Started lcd) {
        return Glasses.read(lcd.picture(SegmentPicture.class), 0);
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return ApplicationContract.of(ClockComponent::new).tests(folder, "display = front\nrow = 1\nblink = yes");
    }

    @Test
    void itTicksOnTheSecondWheneverItWasStarted() {
        Rig.Started lcd = lcd("pdc-6x1");
        pass(300);
        clock(SECONDS_ON_LCD);

        pass(699);
        assertThat(read(lcd)).isEqualTo("123456");
        pass(1);
        assertThat(read(lcd)).isEqualTo("123457");
    }

    @Test
    void onAMatrixItShowsAStillTimeAndDimsAtNight() {
        Rig.Started matrix = matrix();
        clock("display = front\nzone = UTC\nseconds = no\nnight = 12:35-13:00");
        pass(3000);

        assertThat(matrix.picture(MatrixPicture.class).pixels()).hasToString("""
                .......R...RR.....RR..R..R......
                ......RR..R..R...R..R.R..R......
                .......R.....R.R....R.R..R......
                .......R....R.....RR..RRRR......
                .......R...R...R....R....R......
                .......R..R......R..R....R......
                ......RRR.RRRR....RR.....R......
                ................................
                """);
        assertThat(matrix.picture(MatrixPicture.class).duty()).isEqualTo(1);
        pass(1000);
        assertThat(matrix.picture(MatrixPicture.class).duty()).isEqualTo(0.25);
    }

    @Test
    void onAGlassWithoutColonsAPointBlinksAndTheDigitsStay() {
        Rig.Started lcd = lcd("pdc-6x1");
        clock("display = lcd\nzone = UTC\nblink = yes");

        assertThat(read(lcd)).isEqualTo("  12.34");
        pass(500);
        assertThat(read(lcd)).isEqualTo("  1234");
        pass(500);
        assertThat(read(lcd)).isEqualTo("  12.34");
    }

    @Test
    void fourBareDigitsStillShowTheTime() {
        Rig.Started lcd = lcd("sonoff");
        clock("display = lcd\nzone = UTC");

        assertThat(read(lcd)).isEqualTo("1234");
    }

    @Test
    void anUnsetTimeIsDashesUntilItIsStepped() {
        Rig.Started lcd = lcd("pdc-6x1");
        rig.time().setCalendar(Instant.EPOCH);
        Rig.Started clock = clock(SECONDS_ON_LCD);
        assertThat(read(lcd)).isEqualTo("------");
        assertThat(clock.status().state()).isEqualTo(State.WAITING);
        assertThat(clock.status().reason()).contains("the system's time is not set");

        rig.time().setCalendar(Instant.parse("2030-01-01T08:00:00Z"));
        pass(2000);
        assertThat(read(lcd)).isEqualTo("080002");
        rig.time().setCalendar(Instant.parse("2030-01-01T07:00:00Z"));
        pass(1000);
        assertThat(read(lcd)).isEqualTo("070001");
        assertThat(clock.status().state()).isEqualTo(State.OK);
    }

    @ParameterizedTest
    @CsvSource({"format = HHmmss, 60", "seconds = no, 30", "blink = yes, 120"})
    void itWakesNoMoreThanItMust(String setting, int stepsInAMinute) {
        lcd("pdc-6x1");
        var steps = new AtomicInteger();
        rig.start(new ClockKind(), "hall", "display = lcd\nzone = UTC\n" + setting, surroundings -> {
            var clock = new Clock(surroundings);
            return settings -> {
                steps.incrementAndGet();
                return clock.step(settings);
            };
        });
        steps.set(0);

        pass(60_000);

        assertThat(steps).hasValue(stepsInAMinute);
    }

    @Test
    void itSaysWhatItWaitsForAndDrawsWhenThatComes() {
        matrix();
        Rig.Started clock = clock(SECONDS_ON_LCD);
        assertThat(clock.status().reason())
                .isEqualTo("no display is called 'lcd'; check its file and its bundle, or use front");

        assertThat(read(lcd("pdc-6x1"))).isEqualTo("123456");
    }

    @Test
    void aRowThatIsNotThereIsAFault() {
        Rig.Started lcd = lcd("pdc-6x1");
        Rig.Started clock = clock(SECONDS_ON_LCD);

        clock.configure(SECONDS_ON_LCD + "\nrow = 1");

        assertThat(clock.status().state()).isEqualTo(State.FAULT);
        assertThat(clock.status().reason()).isEqualTo("display 'lcd' has no row 1; set row to 0");
        assertThat(read(lcd)).isBlank();
    }

    @Test
    void aReturningDriversFirstFrameIsUpToDate() {
        Rig.Started lcd = lcd("pdc-6x1");
        Rig.Started clock = clock(SECONDS_ON_LCD);

        lcd.stop();
        pass(2000);
        assertThat(clock.status().state()).isEqualTo(State.WAITING);
        lcd.resume();

        assertThat(read(lcd)).isEqualTo("123458");
        assertThat(lcd.blankings()).isZero();
    }

    @Test
    void aStoppedClockStaysForItsSuccessorButNeverFreezes() {
        Rig.Started lcd = lcd("pdc-6x1");
        Rig.Started clock = clock(SECONDS_ON_LCD);

        clock.stop();
        pass(2000);
        assertThat(read(lcd)).isEqualTo("123456");
        pass(3000);
        assertThat(read(lcd)).isBlank();

        clock.resume();
        assertThat(read(lcd)).isEqualTo("123501");
        clock.delete();
        assertThat(read(lcd)).isBlank();
    }
}
