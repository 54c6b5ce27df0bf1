package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.SegmentPicture;
import java.io.IOException;
import java.util.List;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.BundleException;

/** The panel monitor, with the bundles around it leaving and returning in mid-alarm. */
public class MonitorIT extends PanelExam {
    private static final ComponentId LAMPS = new ComponentId("dm632c", "lamps");
    private static final ComponentId LCD = new ComponentId("gn1621", "lcd");
    private static final ComponentId MONITOR = new ComponentId("monitor", "panel");
    private static final String LAMP_DRIVER = "io.fascia.driver.dm632c";

    private long earlierEvents;

    @Before
    public void raiseAnAlarm() throws IOException {
        save("celsius", "20");
        save("alarms.csv", "name,signal,when,limit,lamp", "warm,oil,above,60,2", "hot,oil,above,80,3");
        save("fascia.dm632c-lamps.cfg", "dck = 1", "dai = 2", "lat = 3");
        save("fascia.gn1621-lcd.cfg", "glass = pdc-6x1", "cs = 4", "wr = 6", "data = 13");
        save("fascia.sensor-oil.cfg", "file = celsius", "poll = 100ms");
        save(
                "fascia.monitor-panel.cfg",
                "alarms = alarms.csv",
                "lamps = lamps",
                "horn = lcd",
                "button.ack = 16",
                "grace = 1m");
        awaitWholePanel();
        // The monitor remembers the tests before this one.
        eventually(() -> assertThat(monitor().alarms()).noneMatch(Alarm::active));
        monitor().acknowledgeAll("test");
        earlierEvents = monitor().lastEvent();

        save("celsius", "70");
        awaitFlash(2);
        eventually(() -> assertThat(hornSounds()).isTrue());
    }

    @Test
    public void theLampDriverLeavesAndReturnsInMidAlarm() throws BundleException, IOException {
        int blankings = simulation().blankings(LAMPS);
        bundle(LAMP_DRIVER).stop();
        eventually(() -> assertThat(status(MONITOR).reason()).contains("no lamp bank is called 'lamps'"));
        monitor().acknowledgeAll("test");
        assertThat(hornSounds()).isFalse();
        save("celsius", "90");
        eventually(() -> assertThat(hornSounds()).isTrue());

        bundle(LAMP_DRIVER).start();
        awaitFlash(3);
        assertThat(isLit(2)).isTrue();
        assertThat(simulation().blankings(LAMPS)).isEqualTo(blankings);
        assertThat(journal()).containsExactly("warm RAISED", "warm ACKNOWLEDGED", "hot RAISED");
    }

    @Test
    public void updatesOfTheMonitorAndTheSensorsChangeNoAlarm() throws BundleException, IOException {
        simulation().setInput(MONITOR, "button.ack", false);
        eventually(() -> assertThat(journal()).contains("warm ACKNOWLEDGED"));
        simulation().setInput(MONITOR, "button.ack", true);
        eventually(() -> assertThat(isLit(2)).isTrue());

        bundle("io.fascia.app.monitor").update();
        assertThat(isLit(2)).isTrue();
        bundle("io.fascia.signal.sensors").update();
        awaitWholePanel();
        assertThat(isLit(2)).isTrue();
        assertThat(hornSounds()).isFalse();

        save("celsius", "20");
        eventually(() -> assertThat(isLit(2)).isFalse());
        assertThat(journal()).containsExactly("warm RAISED", "warm ACKNOWLEDGED", "warm CLEARED");
    }

    @Test
    public void aFailedSensorIsOneAlarm() throws IOException {
        save("celsius", "n/a");
        eventually(() -> assertThat(journal()).contains("signal:oil RAISED"));
        // This alarm has the delay that the sensor's would have, and begins later.
        save("fascia.clock-wrong.cfg", "no.such.key = 1");
        eventually(() -> assertThat(journal()).contains("panel:clock-wrong RAISED"));

        assertThat(journal()).containsExactly("warm RAISED", "signal:oil RAISED", "panel:clock-wrong RAISED");
        save("fascia.clock-wrong.cfg", "display = lcd");
        save("celsius", "20");
        eventually(() -> assertThat(monitor().alarms()).noneMatch(Alarm::active));
    }

    private void awaitWholePanel() {
        awaitOk("dm632c lamps", "gn1621 lcd", "sensor oil", "monitor panel");
    }

    private void awaitFlash(int channel) {
        eventually(() -> assertThat(isLit(channel)).isTrue());
        eventually(() -> assertThat(isLit(channel)).isFalse());
        eventually(() -> assertThat(isLit(channel)).isTrue());
    }

    private AlarmMonitor monitor() {
        return service(AlarmMonitor.class, "panel");
    }

    private List<String> journal() {
        return monitor().eventsAfter(earlierEvents, 100).stream()
                .map(event -> event.alarm() + " " + event.type())
                .toList();
    }

    private boolean isLit(int channel) {
        return picture(LAMPS, LampPicture.class).isLit(channel);
    }

    private boolean hornSounds() {
        return picture(LCD, SegmentPicture.class).tone().isPresent();
    }
}
