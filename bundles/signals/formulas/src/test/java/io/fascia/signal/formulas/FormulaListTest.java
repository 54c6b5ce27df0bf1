package io.fascia.signal.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormulaListTest extends OnFormulaRig {
    @Test
    void rowsMayComeInAnyOrderAndNoneSeesAHalfWorkedChange() {
        rig.signal("x").set(1);
        start("a", "zero\tdouble - x - same", "double\tsame * 2", "same\tx");
        List<Double> seen = new ArrayList<>();
        Signal zero = rig.service(Signal.class, "zero");
        zero.onChange(() -> seen.add(zero.read().value().orElseThrow()));
        rig.signal("x").set(5, 7);
        assertThat(value("double")).isEqualTo(14);
        assertThat(seen).isEmpty();
    }

    @Test
    void aDeadInputIsNamedThroughEveryStepInAReasonThatStaysShort() {
        rig.signal("x").set(1);
        start("a", "a1\tx + 1", "a2\ta1 + 1", "a3\ta2 + 1", "a4\ta3 + 1");
        rig.signal("x").setBad("no answer");
        assertThat(observe("a4").reason()).isEqualTo("signal 'a3' is bad: signal 'x' is bad: no answer");
        rig.signal("x").set(2).growStale();
        pass(1);
        assertThat(observe("a4").quality()).isEqualTo(Quality.STALE);
    }

    @Test
    void aRowHasTheColumnsOfASignal() {
        rig.signal("x").set(1);
        start("a", "state\tx\t\t\t1=RUN", "level\tx * 60\t%\t100", "word\tIF(x > 1, \"HIGH\", x)");
        assertThat(observe("state").text()).contains("RUN");
        assertThat(observe("level").unit()).isEqualTo("%");
        assertThat(observe("word").text()).contains("1");
        rig.signal("x").set(2);
        assertThat(observe("level").reason()).startsWith("120 % is above the max of 100");
        assertThat(observe("word").text()).contains("HIGH");
    }

    @Test
    void aResultThatNeverChangesStaysGoodThroughTimeAndAnUpdate() {
        rig.signal("x").set(1);
        Rig.Started list = start("a", "y\tx + 1");
        pass(3600);
        list.swap();
        assertThat(value("y")).isEqualTo(2);
    }

    @Test
    void anUpdateDoesNotBringBackAnInputThatWentLongAgo() {
        rig.signal("x").set(1);
        Rig.Started list = start("a", "y\tx + 1", "pieces\tCOUNT(GOOD(x))");
        rig.signal("x").withdraw();
        pass(10);
        list.swap();
        assertThat(observe("y").quality()).isEqualTo(Quality.BAD);
        assertThat(value("pieces")).isZero();
    }

    @Test
    void theTimeOfDayChangesAResultByItself() {
        start("a", "lunch\tDURING(\"12:35-12:36\")");
        assertThat(value("lunch")).isZero();
        pass(5);
        assertThat(value("lunch")).isOne();
        pass(60);
        assertThat(value("lunch")).isZero();
    }

    @Test
    void alarmsAreNotCountedAsNoneWhileNoMonitorRuns() {
        start("a", "count\tACTIVE()");
        assertThat(observe("count").reason()).contains("needs a monitor");
    }

    @Test
    void aMissingSignalIsReportedWithItsLikelyName() {
        rig.signal("pressure").set(1);
        Rig.Started list = start("a", "y\tpresure");
        assertThat(list.status().state()).isEqualTo(State.WAITING);
        assertThat(list.status().reason()).contains("did you mean pressure?");
    }

    @Test
    void aCircleInOneListIsRejectedWithItsLine() {
        assertThat(start("a", "x\ty + 1", "y\tx + 1").status().reason())
                .contains("a.csv:3: formula: uses its own result, in the circle y -> x -> y");
    }

    @Test
    void aCircleThroughTwoListsEndsAndCanBeRepaired() {
        Rig.Started first = start("a", "x\tIF(GOOD(y), y + 1, 0)");
        Rig.Started second = start("b", "y\tx + 1");
        assertThat(second.status().state()).isEqualTo(State.FAULT);
        assertThat(observe("y").reason()).contains("y -> x -> y");
        edit(first, "x\t4");
        assertThat(value("y")).isEqualTo(5);
        assertThat(second.status().state()).isEqualTo(State.OK);
    }

    @Test
    void theLongestChainNeedsNoDeepStack() {
        rig.signal("f0").set(1);
        start(
                "a",
                IntStream.rangeClosed(1, 10_000)
                        .mapToObj(n -> "f" + n + "\tf" + (n - 1) + " + 1")
                        .toArray(String[]::new));
        rig.signal("f0").set(5);
        assertThat(value("f10000")).isEqualTo(10_005);
    }
}
