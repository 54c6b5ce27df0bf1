package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.Subscription;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.alarm.Phase;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** States and the journal, through crashes, swaps and bad disks. */
class HistoryTest extends PanelTestCase {
    private static final String SETTINGS = "horn = 20\nsequence = F3A";
    private static final String LIST = "a,a,on,,,,,,\"Kühlung; =1+1\"\nb,b,on\nslow,slow,on,,,10s";

    private Rig.Started monitor;

    @BeforeEach
    void startQuietly() {
        List.of("a", "b", "slow").forEach(signal -> panel.set(signal, 0));
        monitor = panel.start(SETTINGS, LIST);
    }

    @Test
    void statesAndEventsSurviveAKill() throws IOException {
        panel.set("a", 1);
        panel.service().acknowledgeAll("tab\tand\nnewline");
        panel.set("b", 1);
        panel.set("b", 0);
        panel.service().silence("test");
        List<Alarm> alarms = panel.service().alarms();
        List<AlarmEvent> events = panel.events();

        restart();
        assertThat(panel.alarm("a").active()).as("before its signal is back").isTrue();
        panel.set("a", 1);
        panel.set("b", 0);
        panel.set("slow", 0);
        assertThat(panel.service().alarms()).isEqualTo(alarms);
        assertThat(panel.events()).isEqualTo(events).hasSize(5);
        assertThat(panel.hornIsHigh()).isFalse();

        panel.set("slow", 1);
        panel.seconds(10);
        assertThat(panel.alarm("slow").phase())
                .as("the first out is still taken")
                .isEqualTo(Phase.ALARM);
        assertThat(panel.service().eventsAfter(5, 10))
                .extracting(AlarmEvent::id)
                .containsExactly(6L);
    }

    @Test
    void aSwapKeepsDelaysShelvesAndEventsEvenIfTheDiskHangs() throws IOException {
        panel.service().shelve("b", Duration.ofSeconds(20), "test");
        panel.setDiskHanging(true);
        List.of("a", "b", "slow").forEach(signal -> panel.set(signal, 1));
        panel.seconds(3);
        monitor.stop();
        panel.seconds(2);
        monitor.resume();
        panel.seconds(1);
        panel.setDiskHanging(false);

        panel.seconds(3);
        assertThat(panel.standing()).containsExactly("a");
        panel.seconds(1);
        assertThat(panel.standing()).containsExactly("a", "slow");
        panel.seconds(11);
        restart();
        assertThat(panel.journal()).containsExactly("b shelved", "a raised", "slow raised", "b unshelved", "b raised");
    }

    @Test
    void nothingIsWrittenWhileNothingChangesAndABurstIsWrittenTogether() {
        for (int second = 0; second < 100; second++) {
            panel.set("slow", second % 2);
            panel.seconds(1);
        }
        panel.set("slow", 0);
        assertThat(panel.writesBegun()).isZero();

        panel.set("a", 1);
        assertThat(panel.service().lastStoredEvent()).isEqualTo(1);
        panel.set("a", 0);
        panel.set("b", 1);
        panel.set("b", 0);
        panel.seconds(600);
        assertThat(panel.writesBegun()).isEqualTo(2);
        assertThat(panel.service().lastStoredEvent()).isEqualTo(4);
    }

    @Test
    void aChatteringAlarmIsWrittenTwiceAMinute() {
        for (int second = 0; second < 600; second++) {
            panel.set("a", second % 2);
            panel.seconds(1);
        }
        panel.seconds(30);
        assertThat(panel.writesBegun()).isBetween(20, 26);
        assertThat(panel.service().lastStoredEvent()).isEqualTo(600);
    }

    @Test
    void aFullDiskStopsNoHornAndLosesNothingOnceThereIsRoom() throws IOException {
        // A folder in the place of the journal's draft refuses every write, even to root.
        Files.createDirectories(panel.data(".journal.new/blocker"));
        panel.set("a", 1);
        assertThat(panel.hornIsHigh()).isTrue();
        assertThat(panel.service().acknowledgeAll("test")).isEqualTo(1);
        panel.seconds(14);
        assertThat(monitor.status().state()).isEqualTo(State.FAULT);
        assertThat(monitor.status().reason()).contains("journal cannot be written", "free space", "alarms go on");

        Files.delete(panel.data(".journal.new/blocker"));
        panel.seconds(10);
        assertThat(monitor.status().state()).isEqualTo(State.OK);
        restart();
        assertThat(panel.journal())
                .containsExactly(
                        "a raised", "a acknowledged", "panel:monitor-panel raised", "panel:monitor-panel cleared");
    }

    @Test
    void eventsThatAFullDiskNeverTookAreReportedWithTheirNumberAtTheNextStart() throws IOException {
        Files.createDirectories(panel.data(".journal.new/blocker"));
        panel.set("a", 1);
        panel.set("a", 0);
        monitor.stop();
        Files.delete(panel.data(".journal.new/blocker"));

        restart();

        assertThat(monitor.status().reason()).startsWith("the last 2 events are not in");
        assertThat(panel.recorded()).anyMatch(entry -> entry.startsWith("lost: the last 2 events"));
    }

    @Test
    void aHangingDiskDelaysNoHornAndShowsInTheStatus() {
        panel.setDiskHanging(true);
        panel.set("a", 1);
        panel.seconds(6);
        assertThat(monitor.status().reason()).contains("has taken more than 5s");
        assertThat(panel.service().lastStoredEvent()).isZero();
        assertThat(panel.writesBegun()).isEqualTo(1);

        assertThat(panel.hornIsHigh()).isTrue();
        panel.setDiskHanging(false);
        panel.seconds(1);
        assertThat(monitor.status().state()).isEqualTo(State.OK);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# fascia alarm-states 1\nrubbish\n", "# fascia alarm-states 2\n"})
    void statesThatCannotBeReadAreSetAsideAndReported(String content) throws IOException {
        panel.set("a", 1);
        panel.service().acknowledgeAll("test");
        Files.writeString(panel.data("states"), content);

        restart();
        panel.set("a", 1);
        assertThat(panel.hornIsHigh()).isTrue();
        assertThat(monitor.status().reason()).contains("it is kept as states.unread");
        assertThat(panel.data("states.unread")).hasContent(content);
        assertThat(panel.events()).extracting(AlarmEvent::id).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aListenerThatFailsStopsNeitherTheMonitorNorOtherListeners() {
        AlarmMonitor service = panel.service();
        List<Long> heard = new ArrayList<>();
        Subscription failing = service.onChange(() -> {
            throw new IllegalStateException("a listener's defect, made for this test");
        });
        service.onChange(() -> heard.add(service.lastEvent()));
        panel.set("a", 1);
        failing.close();
        panel.seconds(100);
        panel.set("b", 1);
        assertThat(heard).containsExactly(1L, 2L);
    }

    @Test
    void theAlarmsOfAMonitorThatNoLongerStepsDoNotPassForLive() {
        AlarmMonitor service = panel.service();
        panel.seconds(60);
        assertThat(service.alarms()).hasSize(3).allMatch(Alarm::confirmed);
        monitor.stop();
        panel.seconds(6);
        assertThat(service.alarms()).hasSize(3).noneMatch(Alarm::confirmed);
    }

    private void restart() {
        panel.kill();
        panel = new TestPanel(folder);
        monitor = panel.start(SETTINGS, LIST);
    }
}
