package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.alarm.Monitors;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Which alarm sounds, which is first, and which ranks as the older. */
class AttentionTest extends PanelTestCase {
    private static final String LIST = "a,a,on\nb,b,on\nc,c,on";

    @BeforeEach
    void quietSignals() {
        List.of("a", "b", "c").forEach(signal -> panel.set(signal, 0));
    }

    @Test
    void aSilencedAlarmThatTripsAgainSoundsAgainUntilItChatters() throws IOException {
        panel.start("horn = 20", LIST);
        List<Boolean> sounded = new ArrayList<>();
        for (int trip = 0; trip < 4; trip++) {
            panel.set("a", 1);
            sounded.add(panel.hornIsHigh());
            panel.service().silence("test");
            panel.set("a", 0);
        }

        assertThat(sounded).containsExactly(true, true, false, false);
    }

    @Test
    void aChatteringAlarmsNewTripIsOnTheDiskWithinASecond() throws IOException {
        panel.start("", LIST);
        for (int edge = 1; edge <= 6; edge++) {
            panel.set("a", edge % 2);
        }
        panel.service().acknowledgeAll("test");
        panel.set("a", 1);
        panel.set("a", 0);
        panel.seconds(1);

        restart("");

        assertThat(panel.alarm("a").chattering()).isTrue();
        assertThat(panel.alarm("a").phase()).isEqualTo(Phase.ALARM);
    }

    @Test
    void shelvingTheFirstOutGivesItToNoOtherUntilAReset() throws IOException {
        Rig.Started monitor = panel.start("sequence = F3A", LIST);
        panel.set("a", 1);
        panel.service().shelve("a", Duration.ofHours(1), "test");
        monitor.swap();
        restart("sequence = F3A");
        panel.set("b", 1);
        assertThat(panel.alarm("b").phase()).isEqualTo(Phase.ALARM);

        panel.service().reset("test");
        panel.set("c", 1);

        assertThat(panel.alarm("c").phase()).isEqualTo(Phase.FIRST_ALARM);
    }

    @Test
    void ofAlarmsThatAreFoundActiveAtTheStartNoneIsFirst() {
        panel.set("b", 1);
        panel.set("a", 1);
        panel.start("sequence = F3A", LIST);

        assertThat(panel.service().alarms())
                .extracting(Alarm::phase)
                .containsExactly(Phase.ALARM, Phase.ALARM, Phase.NORMAL);
    }

    @Test
    void theOlderAlarmRanksFirstAfterTheTimeIsSetBackAndAfterARestart() {
        panel.start("", LIST);
        panel.set("c", 1);
        panel.rig.time().setCalendar(Rig.START.minusSeconds(3600));
        panel.set("b", 1);
        panel.seconds(1);
        restart("");
        panel.set("a", 1);

        assertThat(new Monitors(List.of(panel.service())).alarms())
                .extracting(owned -> owned.item().name())
                .containsExactly("c", "b", "a");
    }

    @Test
    void aShelfFromBeforeARestartEndsWhenTheTrueTimeArrives() throws IOException {
        panel.start("", LIST);
        panel.service().shelve("a", Duration.ofHours(1), "test");
        Rig.Started monitor = restart("");
        panel.service().shelve("b", Duration.ofHours(1), "test");
        monitor.swap();

        panel.rig.time().setCalendar(Rig.START.plus(Duration.ofDays(3)));
        panel.seconds(1);

        assertThat(panel.alarm("a").shelved()).isFalse();
        assertThat(panel.alarm("b").shelved()).as("shelved in this run").isTrue();
    }

    private Rig.Started restart(String settings) {
        panel.kill();
        panel = new TestPanel(folder);
        return panel.start(settings, LIST);
    }
}
