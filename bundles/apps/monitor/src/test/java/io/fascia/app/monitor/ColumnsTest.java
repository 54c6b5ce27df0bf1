package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Priority;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.alarm.Monitors;
import io.fascia.testkit.Rig;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signs and equals, a signal as the limit, the off delay and suppression. */
class ColumnsTest extends PanelTestCase {
    @ParameterizedTest
    @CsvSource({
        ">, 3, true",
        ">, 2, false",
        "<, 1, true",
        "<, 2, false",
        "equals, 2, true",
        "Equals, 2.01, false",
        "=, 2, true"
    })
    void whenTakesSignsAndEquals(String when, double value, boolean active) {
        panel.set("t", value);
        panel.start("", "x,t," + when + ",2");

        assertThat(panel.alarm("x").active()).isEqualTo(active);
    }

    @Test
    void aLimitFollowsItsSignalAndADeadLimitIsADeadSignal() {
        panel.set("t", 70);
        panel.set("max", 80);
        panel.start("", "hot,t,above,max,2,,high");
        panel.set("max", 65);
        assertThat(panel.alarm("hot").detail()).isEqualTo("70, limit 65");
        panel.set("max", 71);
        assertThat(panel.alarm("hot").active()).as("within the deadband").isTrue();

        panel.signal("max").bad("not set");
        panel.set("t", 0);
        panel.seconds(2);

        assertThat(panel.alarm("hot").confirmed()).isFalse();
        assertThat(panel.journal()).containsExactly("hot raised", "signal:max raised");
        assertThat(panel.alarm("signal:max").priority()).isEqualTo(Priority.HIGH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8O", "NaN", "80 bar", "t"})
    void aMistypedLimitIsNoSignal(String limit) {
        assertThat(panel.start("", "hot,t,above," + limit).status().reason()).startsWith("alarms.csv:2: limit:");
    }

    @Test
    void anAlarmClearsOnlyAfterItsOffDelayWhichASwapDoesNotRestart() {
        panel.set("t", 1);
        Rig.Started monitor = panel.start("", "x,t,on,,,,,,,5s");
        panel.set("t", 0);
        panel.seconds(4);
        panel.set("t", 1);
        panel.set("t", 0);
        panel.seconds(4);
        monitor.swap();
        assertThat(panel.journal()).containsExactly("x raised");

        panel.seconds(1);

        assertThat(panel.journal()).containsExactly("x raised", "x cleared");
    }

    @Test
    void aSuppressedAlarmIsListedAndJournalledAndItsDelayStartsAfterwards() {
        panel.set("running", 0);
        panel.set("flow", 0);
        Rig.Started monitor = panel.start("", "dry,flow,below,1,,5s,,,,,NOT(running)");
        panel.seconds(60);
        monitor.swap();
        assertThat(AlarmFields.ofAlarm(new Monitors.Of<>("panel", panel.alarm("dry"))))
                .containsEntry("suppressed", true);
        assertThat(monitor.status().reason()).endsWith("1 suppressed");

        panel.set("running", 1);
        panel.seconds(4);
        assertThat(panel.standing()).isEmpty();
        panel.seconds(1);

        assertThat(panel.standing()).containsExactly("dry");
        assertThat(panel.recorded())
                .filteredOn(entry -> entry.contains("suppressed"))
                .containsExactly("suppressed: ", "unsuppressed: ");
    }

    @Test
    void suppressionRemovesNoUnacknowledgedAlarmAndADeadOneSuppressesNothing() throws IOException {
        panel.set("running", 1);
        panel.set("flow", 0);
        panel.start("horn = 20", "dry,flow,below,1,,,,,,,NOT(running)");
        panel.set("running", 0);
        assertThat(panel.hornIsHigh()).isTrue();
        panel.service().acknowledgeAll("test");
        assertThat(panel.standing()).isEmpty();

        panel.signal("running").bad("wire broken");

        assertThat(panel.standing()).containsExactly("dry");
    }

    @Test
    void anAlarmCanSuppressThoseThatFollowFromItEvenInOneBurst() {
        panel.set("mains", 0);
        panel.set("fan", 0);
        panel.start("", "power,mains,on\nfan,fan,on,,,,,,,,ACTIVE(power)");
        panel.report("mains", 1);
        panel.report("fan", 1);
        assertThat(panel.standing()).containsExactly("power");

        panel.set("mains", 0);

        assertThat(panel.standing()).contains("fan");
    }

    @Test
    void theTimeOfDaySuppressesInTheMonitorsZone() {
        panel.set("door", 1);
        panel.start("zone = Asia/Tokyo", "door,door,on,,,,,,,,\"DURING(\"\"21:00-21:40\"\")\"");
        panel.seconds(300);
        assertThat(panel.standing()).isEmpty();

        panel.seconds(5);

        assertThat(panel.standing()).containsExactly("door");
    }
}
