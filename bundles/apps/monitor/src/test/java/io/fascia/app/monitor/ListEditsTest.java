package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No edit of the list loses an alarm. */
class ListEditsTest extends PanelTestCase {
    private static final String LIST = "hot,oil,above,80\ndoor,door,on\nguard,guard,on\nstop,stop,on";

    private Rig.Started monitor;

    @BeforeEach
    void lockOneInAcknowledgeOneAndShelveOne() throws IOException {
        panel.set("oil", 50);
        panel.set("stop", 0);
        List.of("door", "guard").forEach(signal -> panel.set(signal, 1));
        monitor = panel.start("horn = 20", LIST);
        panel.service().acknowledgeAll("test");
        panel.service().shelve("guard", Duration.ofHours(1), "test");
        panel.set("oil", 120);
        panel.set("oil", 50);
        panel.recorded();
    }

    @Test
    void aChangedLimitLeavesTheAlarmLockedInAndIsInTheJournal() {
        panel.edit(LIST.replace("80", "75"));

        assertThat(panel.alarm("hot").phase()).isEqualTo(Phase.ALARM);
        assertThat(panel.hornIsHigh()).isTrue();
        assertThat(panel.rig.journal().take()).singleElement().satisfies(recorded -> {
            assertThat(recorded.entry().detail()).isEqualTo("limit from 80 to 75");
            assertThat(recorded.entry().fields())
                    .containsEntry("alarm", "hot")
                    .containsEntry("old", "80")
                    .containsEntry("new", "75");
        });
    }

    @Test
    void aRenamedAlarmStaysThroughASwapAndARestartUntilItIsAcknowledged() throws IOException {
        String renamed = LIST.replace("hot", "oil-hot");
        panel.edit(renamed);
        panel.seconds(60);
        monitor.swap();
        panel.kill();
        panel = new TestPanel(folder);
        panel.start("horn = 20", renamed);
        assertThat(panel.alarm("hot").phase()).isEqualTo(Phase.ALARM);
        assertThat(panel.hornIsHigh()).isTrue();

        panel.service().acknowledge("hot", "test");

        assertThat(panel.service().alarms())
                .extracting(Alarm::name)
                .contains("oil-hot")
                .doesNotContain("hot");
    }

    @Test
    void aSaveThatStallsAfterItsHeaderChangesNothing() {
        List<Alarm> alarms = panel.service().alarms();
        List<String> journal = panel.journal();

        panel.edit("");
        panel.seconds(5);
        panel.edit(LIST);
        panel.seconds(30);

        assertThat(panel.service().alarms()).isEqualTo(alarms);
        assertThat(panel.journal()).isEqualTo(journal);
    }

    @Test
    void aPulseDuringTheStallIsAnAlarmWhenItsRowReturns() {
        panel.edit("");
        panel.set("stop", 1);
        panel.set("stop", 0);
        panel.edit(LIST);

        assertThat(panel.alarm("stop").phase()).isEqualTo(Phase.ALARM);
        assertThat(panel.alarm("stop").active()).isFalse();
    }

    @Test
    void aRowThatStaysAwayIsRemovedAndStartsAfresh() {
        panel.edit(LIST.replace("door,door,on\n", ""));
        assertThat(panel.standing()).containsExactly("hot");
        panel.seconds(11);
        panel.edit(LIST);

        assertThat(panel.journal()).endsWith("door removed", "door raised");
        assertThat(panel.recorded()).containsExactly("changed: 1 alarm removed: door", "changed: 1 alarm added: door");
    }
}
