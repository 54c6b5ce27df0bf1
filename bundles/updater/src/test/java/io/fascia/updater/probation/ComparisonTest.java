package io.fascia.updater.probation;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.updater.ledger.PriorState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An update of an LCD's driver. A thermometer shows a probe on that LCD, and a clock has nothing to do with it. */
class ComparisonTest {
    private static final ComponentId LCD = new ComponentId("gn1621", "lcd");
    private static final ComponentId PROBE = new ComponentId("sensor", "oil");
    private static final ComponentId THERMOMETER = new ComponentId("thermometer", "oil");
    private static final ComponentId CLOCK = new ComponentId("clock", "hall");

    private final Map<ComponentId, ComponentHealth> panel = new HashMap<>();
    private final List<Status> statuses = new ArrayList<>();
    private Baseline before;

    ComparisonTest() {
        List.of(LCD, PROBE, THERMOMETER, CLOCK).forEach(id -> set(id, Condition.OK));
        before = Baseline.of(state());
    }

    @ParameterizedTest
    @EnumSource(Condition.class)
    void aNewDefectOrHangCountsWhateverTheStateWas(Condition earlier) {
        set(LCD, earlier, Duration.ZERO, earlier == Condition.DEFECT ? "an old slip" : "");
        statuses.add(new Status(LCD, State.REJECTED, "a typo"));
        update();
        assertThat(compare().complaint()).isEmpty();
        assertThat(compare().newDefect()).isEmpty();

        set(LCD, Condition.OK, Duration.ZERO, "a new slip");
        assertThat(compare().newDefect()).contains("gn1621 lcd: has a defect (a new slip)");

        set(LCD, Condition.OK, Duration.ofSeconds(2), "");
        assertThat(compare().complaint().isPresent()).isEqualTo(earlier != Condition.HUNG);
    }

    @Test
    void aDriverThatCannotWriteIsWorseThanOneWithAnOpenLed() {
        set(LCD, Condition.FAULT);
        update();
        set(LCD, Condition.FAILING);

        assertThat(compare().complaint()).contains("gn1621 lcd: FAILING");
    }

    @Test
    void faultsElsewhereDoNotCountEvenWhenTheyReachAUser() {
        set(CLOCK, Condition.DEFECT, Duration.ZERO, "a slip");
        set(PROBE, Condition.FAULT);
        set(THERMOMETER, Condition.WAITING);

        assertThat(compare().newDefect()).isEmpty();
        assertThat(compare().complaint()).isEmpty();
    }

    @Test
    void aUserThatWaitsCountsUnlessSomethingElseHasFailedSince() {
        set(PROBE, Condition.FAULT);
        update();
        waitFor("no display is called 'lcd'");

        assertThat(compare().complaint()).contains("thermometer oil: no display is called 'lcd'");
    }

    @Test
    void aFileThatOnlyTheNewVersionRejectsCounts() {
        statuses.add(new Status(LCD, State.REJECTED, "no such key"));

        assertThat(compare().complaint()).contains("gn1621 lcd: rejected: no such key");
    }

    @Test
    void afterANewReleaseTheSameComponentsAreWatchedUntilTheOldVersionShowsWhatIsNormal() {
        before = new Baseline(Set.of(PriorState.ALL_OK));
        set(CLOCK, Condition.FAULT);
        set(LCD, Condition.FAILING);
        assertThat(compare().complaint()).contains("gn1621 lcd: FAILING");

        before = before.widenedBy(Baseline.of(state()));
        assertThat(compare().complaint()).isEmpty();
    }

    @Test
    void aUserThatWaitsForSomethingElseDoesNotBlameItsDisplay() {
        waitFor("the system's time is not set");
        assertThat(compare().complaint()).isEmpty();
    }

    private void waitFor(String reason) {
        panel.put(
                THERMOMETER,
                new ComponentHealth(THERMOMETER, Condition.WAITING, reason, Duration.ZERO, false, false, 0, ""));
    }

    private void update() {
        before = Baseline.of(state());
    }

    private void set(ComponentId id, Condition condition) {
        set(id, condition, Duration.ZERO, "");
    }

    private void set(ComponentId id, Condition condition, Duration inStep, String defect) {
        panel.put(id, new ComponentHealth(id, condition, condition.name(), inStep, id.equals(LCD), false, 0, defect));
    }

    private PanelState state() {
        return PanelState.of(List.copyOf(panel.values()), statuses);
    }

    private Comparison compare() {
        return new Comparison(before, state(), LCD::equals, one -> false, Map.of(THERMOMETER, Set.of(LCD, PROBE)));
    }
}
