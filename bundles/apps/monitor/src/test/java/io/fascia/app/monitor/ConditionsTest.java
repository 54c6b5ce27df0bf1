package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Phase;
import io.fascia.api.alarm.Priority;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What raises an alarm, and what clears it. */
class ConditionsTest extends PanelTestCase {

    @ParameterizedTest
    @CsvSource({
        "'above,80,5',     80 80.1 76 75.1 75 79.9 81,  - + + + - - +",
        "'above,80,',      80.1 80 80.1,                + - +",
        "'above,0.3,0.1',  0.31 0.21 0.2,               + + -",
        "'below,-5,2',     -5 -5.1 -3.1 -3 -4.9,        - + + - -",
        "'on,,',           0 1 0 -2,                    - + - +",
        "'off,,',          1 0 1,                       - + -",
        "'bad,,',          1 NaN 0,                     - + -"
    })
    void anAlarmIsActiveAsItsConditionSays(String condition, String values, String expected) {
        panel.start("", "x,s," + condition);
        List<String> seen = new ArrayList<>();
        for (String value : values.split(" ")) {
            panel.set("s", Double.parseDouble(value));
            seen.add(panel.alarm("x").active() ? "+" : "-");
        }
        assertThat(String.join(" ", seen)).isEqualTo(expected);
    }

    @Test
    void aDelayMustPassWithoutABreak() {
        panel.start("", "hot,t,above,80,,2500ms");
        panel.set("t", 90);
        panel.seconds(2);
        panel.set("t", 70);
        panel.set("t", 91);
        panel.rig.advance(Duration.ofMillis(2499));
        panel.set("t", 92);
        assertThat(panel.standing()).isEmpty();

        panel.rig.advance(Duration.ofMillis(1));
        assertThat(panel.standing()).containsExactly("hot");
        assertThat(panel.alarm("hot").detail()).isEqualTo("92");
    }

    @Test
    void aFlakySensorCannotHideADelayedAlarm() {
        panel.start("", "hot,t,above,80,,5s");
        for (int second = 0; second < 6; second++) {
            panel.signal("t").bad("bad checksum");
            panel.set("t", 90);
            panel.seconds(1);
        }
        assertThat(panel.standing()).containsExactly("hot");
    }

    @Test
    void aPulseBetweenTwoStepsIsLockedIn() {
        panel.start("", "trip,t,on");
        panel.set("t", 0);
        panel.report("t", 1);
        panel.report("t", 0);

        assertThat(panel.standing()).containsExactly("trip");
        assertThat(panel.journal()).containsExactly("trip raised", "trip cleared");
    }

    @Test
    void aBadSignalClearsNothingAndIsItselfAnAlarm() throws IOException {
        panel.start("", "warm,t,above,60,,,low\nhot,t,above,80,,,high");
        panel.set("t", 90);
        panel.service().acknowledgeAll("test");
        panel.signal("t").bad("the probe is gone");
        panel.seconds(2);

        assertThat(panel.standing()).containsExactly("signal:t", "hot", "warm");
        assertThat(panel.alarm("hot")).matches(hot -> hot.active() && !hot.confirmed());
        assertThat(panel.alarm("signal:t").priority()).isEqualTo(Priority.HIGH);
        assertThat(panel.alarm("signal:t").detail()).isEqualTo("the probe is gone");

        panel.set("t", 20);
        panel.service().acknowledgeAll("test");
        assertThat(panel.service().alarms()).extracting(Alarm::name).containsExactly("hot", "warm");
        assertThat(panel.standing()).isEmpty();
    }

    @Test
    void aSignalThatMerelyGrowsStaleIsNoticed() {
        panel.start("", "hot,t,above,80");
        panel.signal("t").good(20, Duration.ofSeconds(3));
        panel.seconds(7);
        assertThat(panel.standing()).containsExactly("signal:t");
    }

    @Test
    void aBadRowTakesThePlaceOfTheBuiltInAlarm() {
        panel.start("", "hot,t,above,80\nprobe,t,bad");
        panel.set("t", 20);
        panel.signal("t").bad("gone");
        panel.seconds(30);
        assertThat(panel.standing()).containsExactly("probe");
    }

    @Test
    void neitherAStartNorASensorsSwapRaisesAnAlarm() {
        Rig.Started monitor = panel.start("", "probe,t,bad\nhot,u,above,80");
        panel.seconds(5);
        assertThat(monitor.status().reason()).contains("no signal is called 't'", "and 1 more");
        panel.signal("t");
        panel.seconds(4);
        panel.set("t", 20);
        panel.set("u", 20);
        panel.seconds(60);

        panel.withdraw("t");
        panel.withdraw("u");
        panel.seconds(9);
        panel.set("t", 20);
        panel.set("u", 20);
        panel.seconds(60);
        assertThat(panel.journal()).isEmpty();
        assertThat(monitor.status().state()).isEqualTo(State.OK);
    }

    @Test
    void aSignalThatStaysAwayIsAnAlarmAndClearsNone() {
        panel.start("", "hot,t,above,80");
        panel.set("t", 90);
        panel.withdraw("t");
        panel.rig.advance(TestPanel.GRACE);

        assertThat(panel.journal()).containsExactly("hot raised", "signal:t raised");
        assertThat(panel.alarm("hot").active()).isTrue();
    }

    @Test
    void theFirstOutIsTheSignalThatMovedFirstWhateverTheListsOrder() throws IOException {
        panel.start("sequence = F3A", "a,a,on\nb,b,on\nc,c,on\nd,d,on");
        List.of("a", "b", "c", "d").forEach(signal -> panel.set(signal, 0));
        panel.report("c", 1);
        panel.report("a", 1);
        assertThat(panel.alarm("c").phase()).isEqualTo(Phase.FIRST_ALARM);
        assertThat(panel.alarm("a").phase()).isEqualTo(Phase.ALARM);

        panel.service().acknowledgeAll("test");
        panel.set("b", 1);
        assertThat(panel.alarm("b").phase()).isEqualTo(Phase.ALARM);

        panel.service().reset("test");
        panel.set("d", 1);
        assertThat(panel.events())
                .filteredOn(event -> event.detail().endsWith("first out"))
                .extracting(AlarmEvent::alarm)
                .containsExactly("c", "d");
    }

    @Test
    void anAlarmChattersFromItsThirdRiseInAMinuteUntilAQuietMinute() {
        panel.start("", "door,d,on");
        for (int pause : new int[] {31, 31, 29}) {
            panel.set("d", 1);
            panel.set("d", 0);
            assertThat(panel.alarm("door").chattering()).isFalse();
            panel.seconds(pause);
        }
        panel.set("d", 1);
        panel.seconds(59);
        assertThat(panel.alarm("door").chattering()).isTrue();

        panel.seconds(2);
        assertThat(panel.alarm("door").chattering()).isFalse();
        assertThat(panel.journal()).endsWith("door raised", "door chattering", "door settled");
    }

    @Test
    void editingTheListKeepsTheStateOfUnchangedAlarms() throws IOException {
        panel.start("", "kept,t,above,80\nreworded,t,above,70\nmoved,t,above,60\ngone,t,on\nslow,t,on,,,10s");
        panel.set("t", 90);
        panel.service().acknowledgeAll("test");
        panel.seconds(6);
        int before = panel.journal().size();

        panel.edit("slow,t,on,,,10s\nmoved,t,above,65\nreworded,t,above,70,2,,high,3,Warm\nkept,t,above,80");
        panel.seconds(4);
        assertThat(panel.journal().stream().skip(before))
                .containsExactly("moved removed", "moved raised", "slow raised");
        assertThat(panel.alarm("kept").phase()).isEqualTo(Phase.ACKNOWLEDGED);
        assertThat(panel.alarm("reworded"))
                .matches(alarm -> alarm.acknowledged() && alarm.text().equals("Warm"));
    }

    @Test
    void anotherSequenceTakesOverTheAlarmsAsTheyStand() throws IOException {
        panel.set("b", 0);
        Rig.Started monitor = panel.start("sequence = F3A", "a,a,on\nb,b,on");
        panel.set("a", 1);
        panel.set("b", 1);
        panel.service().acknowledgeAll("test");
        panel.set("a", 0);

        monitor.configure("alarms = alarms.csv\nsequence = R");
        assertThat(panel.alarm("a").phase()).isEqualTo(Phase.RINGBACK);
        monitor.configure("alarms = alarms.csv");
        assertThat(panel.standing()).containsExactly("b");
    }
}
