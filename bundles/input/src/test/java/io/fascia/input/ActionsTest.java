package io.fascia.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.alarm.Phase;
import io.fascia.api.status.State;
import io.fascia.input.actions.ActionsComponent;
import io.fascia.testkit.Rig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActionsTest extends OnInputRig {
    @Test
    void aRowActsOnceForEachPressAndAStuckButtonActsOnce() {
        var speed = new FakeDevice(rig, "speed", 100);
        rig.signal("more").set(0);
        start("more;set speed speed + 5");
        press("more", "more");
        rig.signal("more").set(1);
        pass(60_000);
        assertThat(speed.received).containsExactly(5.0, 10.0, 15.0);
        assertThat(journal().get(0).by()).isEqualTo("actions panel (actions.csv:2)");
    }

    @Test
    void nothingIsDoneAtAStartAnEditAReturnFromBadOrAfterAnUpdate() {
        var start = new FakeDevice(rig, "start", 1);
        rig.signal("go").set(1);
        Rig.Started actions = start("go;pulse start 500ms");
        rig.signal("go").set(0).setBad("no answer").set(1);
        rig.signal("go").set(0);
        rig.save("actions.csv", "when;do\nNOT(go);pulse start 500ms");
        actions.configure("list = actions.csv");
        rig.signal("go").set(1);
        actions.stop();
        rig.signal("go").set(0, 1, 0);
        actions.resume();
        pass(5000);
        assertThat(start.received).isEmpty();

        rig.signal("go").set(1, 0);
        pass(500);
        assertThat(start.received).containsExactly(1.0, 0.0);
    }

    @Test
    void aDeadValueIsNotWritten() {
        var speed = new FakeDevice(rig, "speed", 100);
        rig.signal("go").set(0);
        rig.signal("wanted").setBad("no answer");
        Rig.Started actions = start("go;set [speed] wanted");
        press("go");
        assertThat(speed.received).isEmpty();
        assertThat(actions.status().reason()).contains("actions.csv:2 failed", "signal 'wanted' is bad");
    }

    @Test
    void rowsThatSetEachOtherOffAreStopped() {
        var flag = new FakeDevice(rig, "flag", 1);
        Rig.Started actions = start("flag;set flag 0", "NOT(flag);set flag 1");
        result(writes.write("flag", 1, "test"));
        assertThat(actions.status().reason()).contains("acted too often");
        pass(60_000);
        assertThat(flag.received).hasSize(41);
        assertThat(actions.status().state()).isEqualTo(State.OK);
    }

    @Test
    void aButtonAcknowledgesAndAnAlarmWrites() {
        var stop = new FakeDevice(rig, "stop", 1);
        rig.signal("key").set(0);
        rig.signal("door").set(0);
        rig.save("alarms.csv", "name,signal,when\nopen,door,on");
        monitor("alarms = alarms.csv");
        start("key;ACK", "UNACKED(open);set stop 1");
        rig.signal("door").set(1);
        press("key");
        assertThat(stop.received).containsExactly(1.0);
        assertThat(rig.service(AlarmMonitor.class, "alarms").alarms().get(0).phase())
                .isEqualTo(Phase.ACKNOWLEDGED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set speed      | is not set NAME FORMULA
            set speed 1 +  | character 14
            pulse start 5  | with its unit
            ack oil        | is not set NAME FORMULA
            """)
    void aWrongTaskIsRejectedWithItsPlace(String task, String advice) {
        assertThat(start("1;" + task).status().reason()).contains("actions.csv:2: do: ", advice);
    }

    private Rig.Started start(String... rows) {
        rig.save("actions.csv", "when;do\n" + String.join("\n", rows));
        return rig.start("panel", "list = actions.csv", ActionsComponent::new);
    }
}
