package io.fascia.signal.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.fascia.api.signal.Quality;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class MemoryFunctionsTest extends OnFormulaRig {
    @Test
    void countMissesNoEdgeAndTakesNoReturnFromBadForOne() {
        rig.signal("eye").set(1);
        start("a", "pieces\tCOUNT(eye)");
        rig.signal("eye").set(0, 1, 0, 1, 0, 1, 0);
        assertThat(value("pieces")).isEqualTo(3);
        rig.signal("eye").setBad("no answer");
        assertThat(observe("pieces").reason()).contains("signal 'eye' is bad");
        rig.signal("eye").set(1);
        assertThat(value("pieces")).isEqualTo(3);
    }

    @Test
    void aResetActsWhenItTurnsTrueAndNotWhileItStaysSo() {
        rig.signal("eye").set(0);
        rig.signal("clear").set(0);
        start("a", "pieces\tCOUNT(eye, clear)");
        rig.signal("eye").set(1, 0, 1, 0);
        rig.signal("clear").set(1);
        rig.signal("eye").set(1);
        assertThat(value("pieces")).isOne();
    }

    @Test
    void totalAndOnTimeAddNothingWhileTheInputIsDead() {
        rig.signal("flow").set(0.1);
        start("a", "volume\tTOTAL(flow, 1h)", "hours\tONTIME(flow > 0)");
        pass(1800);
        rig.signal("flow").setBad("no answer");
        pass(600);
        rig.signal("flow").set(0.3);
        pass(1200);
        assertThat(value("volume")).isEqualTo(0.15);
        assertThat(value("hours")).isEqualTo(3000);
    }

    @Test
    void aMemoryGoesOnInTheBranchThatIsNotTaken() {
        rig.signal("show").set(0);
        start("a", "seconds\tIF(show, ONTIME(1), -1)");
        pass(10);
        rig.signal("show").set(1);
        assertThat(value("seconds")).isEqualTo(10);
    }

    @Test
    void averageWeighsByTimeAndForgetsWhatIsOlderThanItsPeriod() {
        rig.signal("x").set(10);
        Rig.Started list = start("a", "mean\tAVERAGE(x, 60s)");
        pass(100);
        assertThat(value("mean")).isEqualTo(10);
        rig.signal("x").set(999, 50);
        list.swap();
        pass(15);
        assertThat(value("mean")).isCloseTo(20, within(0.01));
        pass(50);
        assertThat(value("mean")).isEqualTo(50);
    }

    @Test
    void rateIsTheChangeOverItsPeriod() {
        rig.signal("x").set(0);
        Rig.Started list = start("a", "rise\tRATE(x, 1m)");
        assertThat(observe("rise").quality()).isEqualTo(Quality.STALE);
        for (int second = 1; second <= 90; second++) {
            rig.signal("x").set(second / 2.0);
            pass(1);
        }
        list.swap();
        assertThat(value("rise")).isCloseTo(30, within(0.5));
        pass(62);
        assertThat(value("rise")).isZero();
    }

    @Test
    void totalsAndCountsAreExactThroughAnUpdate() {
        rig.signal("eye").set(0);
        Rig.Started list = start("a", "seconds\tONTIME(1)", "pieces\tCOUNT(eye)");
        rig.advance(Duration.ofMillis(2500));
        list.stop();
        rig.signal("eye").set(1, 0, 1, 0, 1);
        rig.advance(Duration.ofMillis(500));
        list.resume();
        assertThat(value("seconds")).isEqualTo(3);
        assertThat(value("pieces")).isEqualTo(3);
    }

    @Test
    void anUpdateOfTheListAndItsSourceTogetherShowsNoDeadValueAndLosesNoEdge() {
        rig.signal("eye").set(0);
        Rig.Started list = start("a", "pieces\tCOUNT(eye)");
        rig.signal("eye").withdraw();
        list.swap();
        assertThat(value("pieces")).isZero();
        rig.signal("eye").set(1).republish();
        assertThat(value("pieces")).isOne();
    }

    @Test
    void aRestartKeepsTotalsAndActsOnAResetThatTurnedMeanwhile() {
        String[] rows = {"life\tONTIME(1)", "shift\tONTIME(1, clear)"};
        rig.signal("clear").set(0);
        start("a", rows);
        rig.advance(Duration.ofMillis(7250));
        restart();
        rig.signal("clear").set(1);
        start("a", rows);
        assertThat(value("life")).isEqualTo(7.25);
        assertThat(value("shift")).isZero();
    }

    @Test
    void aRowThatReturnsOrIsCorrectedKeepsItsTotal() {
        Rig.Started list = start("a", "sum\tTOTAL(2, 1s)");
        pass(5);
        edit(list);
        pass(5);
        edit(list, "sum\tTOTAL(3, 1s)");
        pass(1);
        assertThat(value("sum")).isEqualTo(13);
    }

    @Test
    void theDiskIsWrittenOnceInAMinuteAndOnlyForAChange() throws IOException {
        rig.signal("on").set(1);
        start("a", "seconds\tONTIME(on)");
        pass(49);
        assertThat(file()).doesNotExist();
        rig.signal("on").set(0);
        pass(1);
        await().untilAsserted(() -> assertThat(file())
                .content()
                .startsWith("# fascia formula-totals 1\n")
                .contains(" 49 "));
        Files.delete(file());
        pass(600);
        restart();
        assertThat(file()).doesNotExist();
    }

    @Test
    void aDamagedLineCostsOnlyItsOwnTotalAndIsReported() throws IOException {
        String[] rows = {"one\tTOTAL(1, 1s)", "two\tTOTAL(2, 1s)"};
        start("a", rows);
        pass(7);
        restart();
        Files.writeString(file(), Files.readString(file()).replace(" 14 ", " 74 "));
        Rig.Started list = start("a", rows);
        assertThat(value("one")).isEqualTo(7);
        assertThat(value("two")).isZero();
        assertThat(list.status().reason()).contains("1 of 2 stored totals could not be read", ".unread");
    }

    @Test
    void totalsGoOnThroughAnUpdateOnADiskThatTakesNothing() throws IOException {
        Files.writeString(folder.resolve("data"), "a file in the folder's place");
        Rig.Started list = start("a", "seconds\tONTIME(1)");
        pass(10);
        list.swap();
        pass(50);
        assertThat(value("seconds")).isEqualTo(60);
        await().untilAsserted(() -> {
            pass(1);
            assertThat(list.status().reason()).contains("would be lost at a restart");
        });
    }

    private void restart() {
        rig.close();
        rig = new Rig(folder);
    }

    private Path file() {
        return rig.home().panelData().resolve("totals/a.totals");
    }
}
