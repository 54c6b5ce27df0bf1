package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.kit.settings.Types;
import io.fascia.kit.store.DiskTrouble;
import io.fascia.testkit.Rig;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The alarms that the panel's own components raise. */
class BuiltInAlarmsTest extends PanelTestCase {
    private static final ComponentId CHIP = new ComponentId("g1632", "tft");
    private static final String NAME = "panel:g1632-tft";

    @ParameterizedTest
    @CsvSource({"FAULT, 2", "REJECTED, 2", "WAITING, 10"})
    void aComponentThatStaysNotOkIsAnAlarmWithNoList(State state, int seconds) throws IOException {
        say(state, "what to fix");
        panel.startWith("");
        panel.seconds(seconds - 1);
        assertThat(panel.service().alarms()).isEmpty();

        panel.seconds(1);
        assertThat(panel.alarm(NAME).text()).isEqualTo("g1632 tft " + Types.label(state));
        assertThat(panel.alarm(NAME).detail()).isEqualTo("what to fix");

        say(State.OK, "");
        panel.seconds(1);
        assertThat(panel.standing()).containsExactly(NAME);
        panel.service().acknowledge(NAME, "test");
        assertThat(panel.service().alarms()).isEmpty();
        panel.seconds(100);
        assertThat(panel.journal()).containsExactly(NAME + " raised", NAME + " cleared", NAME + " acknowledged");
    }

    @Test
    void aDriverThatIsAwayForAnUpdateIsNoAlarm() {
        panel.startWith("");
        for (int update = 0; update < 3; update++) {
            say(State.WAITING, "its bundle has not started it yet");
            panel.seconds(8);
            say(State.OK, "");
            panel.seconds(2);
        }
        assertThat(panel.journal()).isEmpty();
    }

    @Test
    void theMonitorsOwnRejectedListIsAnAlarmAndTheLastGoodOneRuns() {
        panel.start("", "hot,t,above,80");
        panel.set("t", 20);
        panel.edit("hot,t,above,8O");
        panel.seconds(3);
        panel.set("t", 90);

        assertThat(panel.standing()).containsExactly("hot", "panel:monitor-panel");
        assertThat(panel.alarm("panel:monitor-panel").detail()).startsWith("alarms.csv:2: limit: '8O' is not");
    }

    @Test
    void anAcknowledgedFaultStaysSoThroughARestartAndClearsWhenItsFileIsDeleted() throws IOException {
        say(State.FAULT, "does not answer");
        panel.startWith("");
        panel.seconds(2);
        panel.service().acknowledgeAll("test");
        panel.kill();

        panel = new TestPanel(folder);
        panel.startWith("");
        panel.seconds(3);
        say(State.FAULT, "does not answer");
        panel.seconds(30);
        assertThat(panel.journal()).containsExactly(NAME + " raised", NAME + " acknowledged");

        panel.roster.clear();
        panel.seconds(1);
        assertThat(panel.service().alarms()).isEmpty();
    }

    @Test
    void aBuiltInAlarmNeverTakesTheFirstOut() {
        say(State.FAULT, "does not answer");
        panel.start("sequence = F3A", "trip,t,on");
        panel.seconds(3);
        panel.set("t", 1);
        assertThat(panel.service().alarms()).extracting(Alarm::phase).containsExactly(Phase.FIRST_ALARM, Phase.ALARM);
    }

    @Test
    void aSecondMonitorCanLeaveThePanelToTheFirst() {
        say(State.FAULT, "does not answer");
        Rig.Started monitor = panel.startWith("");
        panel.seconds(3);
        monitor.configure("panel = no");
        panel.seconds(30);
        assertThat(panel.journal()).containsExactly(NAME + " raised", NAME + " cleared");
    }

    @Test
    void aFailedDiskIsOneAlarmEvenIfTheWritersNoticeFirstAndRecoverLast() {
        panel.startWith("");
        String unwritten = DiskTrouble.describeFailedWrite(folder, "Read-only file system", "remount");
        fault("journal", "journal", unwritten);
        fault("formulas", "totals", "totals go on, but would be lost at a restart: " + unwritten);
        fault("monitor", "other", "a button is stuck; " + unwritten);
        panel.seconds(5);
        fault("storage", "data", DiskTrouble.describeFailedFolder(folder, "is read-only"));
        panel.seconds(60);
        panel.roster.remove(new ComponentId("storage", "data"));
        panel.seconds(5);
        assertThat(panel.standing()).containsExactlyInAnyOrder("panel:storage-data", "panel:monitor-other");

        panel.seconds(6);
        assertThat(panel.standing()).as("what the disk does not explain").contains("panel:journal");
    }

    @Test
    void aHeartbeatThatStopsForAComponentIsNoSecondAlarm() {
        panel.startWith("");
        say(State.WAITING, "its bundle has not started it");
        fault("heartbeat", "heartbeat", "has stopped, because g1632 tft is not running; start its bundle");
        panel.seconds(30);
        assertThat(panel.standing()).containsExactly(NAME);

        fault("heartbeat", "heartbeat", "has stopped, because the deployer has hung for more than 10s");
        panel.seconds(3);
        assertThat(panel.standing()).containsExactlyInAnyOrder(NAME, "panel:heartbeat");
    }

    private void fault(String kind, String name, String reason) {
        var component = new ComponentId(kind, name);
        panel.roster.put(component, new Status(component, State.FAULT, reason));
    }

    private void say(State state, String reason) {
        panel.roster.put(CHIP, new Status(CHIP, state, reason));
    }
}
