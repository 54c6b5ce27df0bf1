package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Phase;
import io.fascia.kit.backlog.SignalBacklog;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No trip is lost while the monitor is replaced. */
class UpdatesTest extends PanelTestCase {
    private static final String LIST = "a,a,on\nb,b,on\nslow,slow,on,,,3s";

    private Rig.Started monitor;

    @BeforeEach
    void startQuietly() {
        List.of("a", "b", "slow").forEach(signal -> panel.set(signal, 0));
        monitor = panel.start("sequence = F3A", LIST);
        panel.recorded();
    }

    @Test
    void pulsesWhileItIsAwayRiseInTheirOrderAndAtTheirTime() {
        monitor.stop();
        panel.seconds(1);
        pulse("b", 1);
        pulse("a", 1);
        panel.seconds(4);
        monitor.resume();

        assertThat(panel.journal()).containsExactly("b raised", "b cleared", "a raised", "a cleared");
        assertThat(panel.alarm("b").phase()).isEqualTo(Phase.FIRST_ALARM);
        assertThat(panel.events().get(0).time()).isEqualTo(Rig.START.plusSeconds(1));
        assertThat(panel.recorded())
                .containsExactly("stopped: ", "started: it judges the changes of the 7s that it was away");
    }

    @ParameterizedTest
    @CsvSource({"2, NORMAL", "4, FIRST_ALARM"})
    void aDelayCountsHowLongThePulseReallyWas(int seconds, Phase phase) {
        monitor.stop();
        pulse("slow", seconds);
        panel.seconds(5);
        monitor.resume();

        assertThat(panel.alarm("slow").phase()).isEqualTo(phase);
    }

    @Test
    void aTripThatAFailingMonitorHasTakenIsJudgedAgainByItsSuccessor() {
        pulse("a", 1);
        panel.seconds(2);
        monitor.swap();
        panel.boardFails = true;
        panel.setDiskHanging(true);
        panel.seconds(2);
        pulse("b", 4);
        assertThat(monitor.status().reason()).contains("defect");

        monitor.stop();
        panel.boardFails = false;
        monitor.resume();

        assertThat(panel.journal()).containsExactly("a raised", "a cleared", "b raised", "b cleared");
    }

    @Test
    void twoSwapsInARowJudgeNothingTwice() throws IOException {
        pulse("a", 0);
        panel.service().acknowledgeAll("test");
        monitor.swap();
        monitor.swap();

        assertThat(panel.journal()).containsExactly("a raised", "a cleared", "a acknowledged");
    }

    @Test
    void aBusyValueCannotCrowdOutATripAndWhatIsDroppedIsAGap() {
        monitor.stop();
        for (int change = 1; change <= SignalBacklog.CAPACITY + 100; change++) {
            panel.report("slow", change % 2);
        }
        pulse("a", 1);
        monitor.resume();

        assertThat(panel.standing()).containsExactly("a");
        assertThat(panel.recorded())
                .anyMatch(entry -> entry.startsWith("gap: at least 50 changes of signals could not be kept"));
    }

    @Test
    void aSourceThatWasAwayIsOneGap() {
        panel.withdraw("a");
        panel.withdraw("b");
        panel.seconds(3);
        panel.report("a", 0);
        panel.report("b", 0);
        panel.seconds(1);

        assertThat(panel.recorded()).containsExactly("gap: 2 signals had no source for up to 3s: a, b");
    }

    private void pulse(String signal, int seconds) {
        panel.set(signal, 1);
        panel.seconds(seconds);
        panel.set(signal, 0);
    }
}
