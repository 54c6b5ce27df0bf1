package io.fascia.app.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.Line;
import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Buttons on pins that cannot do all that the processor's own can. */
class ExpanderPinsTest extends PanelTestCase {
    private static final String SETTINGS = "horn = 20\nbutton.ack = 16\npanel = no";

    @Test
    void aButtonWithNoInterruptIsPolled() {
        panel.refusedLines = line -> line.role() == Line.Role.WATCHED_INPUT;
        panel.set("t", 1);
        Rig.Started monitor = panel.start(SETTINGS, "trip,t,on");
        assertThat(panel.hornIsHigh()).isTrue();

        panel.press("button.ack");

        assertThat(panel.hornIsHigh()).isFalse();
        assertThat(monitor.status().state()).isEqualTo(State.OK);
    }

    @Test
    void theHornWorksWithoutTheButtonsWhichAreTakenWhenTheyReturn() throws IOException {
        panel.refusedLines = line -> line.role().isInput();
        panel.set("t", 1);
        Rig.Started monitor = panel.start(SETTINGS, "trip,t,on");
        panel.seconds(3);
        assertThat(panel.hornIsHigh()).isTrue();
        assertThat(monitor.status().reason()).isEqualTo("the chip refuses the lines");

        panel.refusedLines = line -> false;
        panel.service().silence("test");
        panel.seconds(2);
        panel.press("button.ack");

        assertThat(panel.alarm("trip").acknowledged()).isTrue();
        assertThat(monitor.status().state()).isEqualTo(State.OK);
    }
}
