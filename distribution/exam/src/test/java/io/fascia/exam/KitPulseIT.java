package io.fascia.exam;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.status.State;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.Test;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/** An update of the kit stops the source, the formulas and the monitor all at once. */
public class KitPulseIT extends UpdateExam {
    @Test
    public void aPulseWhileTheKitIsAwayIsKeptDirectlyAndThroughAFormula() throws IOException {
        var door = new ComponentId("sensor", "door");
        // The door is a chip more than the sampler has seen.
        lookAway();
        save("fascia.sensor-door.cfg", "gpio = 40", "pull = down", "debounce = 0ms");
        save("formulas.csv", "name,formula", "doubled,door * 2", "openings,COUNT(door)");
        save("fascia.formulas-line.cfg", "list = formulas.csv");
        awaitValue("doubled", 0);
        save("pulses.csv", "name,signal,when,limit", "direct,door,on,", "derived,doubled,above,1");
        save("fascia.monitor-pulses.cfg", "alarms = pulses.csv", "panel = no", "grace = 1m");
        eventually(() ->
                assertThat(status(new ComponentId("monitor", "pulses")).state()).isEqualTo(State.OK));
        SynchronousBundleListener pulser = event -> {
            if (event.getType() == BundleEvent.UPDATED) {
                simulation().setInput(door, "gpio", true);
                simulation().setInput(door, "gpio", false);
            }
        };

        framework.addBundleListener(pulser);
        try {
            assertThat(update("kit").summary()).endsWith("done");
            assertThat(updates().rollback("kit", "test").summary()).endsWith("done");

            awaitValue("openings", 2);
            for (String alarm : List.of("direct", "derived")) {
                eventually(
                        () -> assertThat(service(AlarmMonitor.class, "pulses").eventsAfter(0, 100))
                                .filteredOn(event -> event.alarm().equals(alarm))
                                .extracting(AlarmEvent::type)
                                .containsExactly(
                                        AlarmEvent.Type.RAISED,
                                        AlarmEvent.Type.CLEARED,
                                        AlarmEvent.Type.RAISED,
                                        AlarmEvent.Type.CLEARED));
            }
        } finally {
            framework.removeBundleListener(pulser);
            for (String file : List.of("monitor-pulses", "formulas-line", "sensor-door")) {
                Files.delete(home().config().resolve("fascia." + file + ".cfg"));
            }
            awaitWholePanel();
            eventually(() -> assertThat(simulation().wirings())
                    .noneMatch(wiring -> wiring.owner().equals(door)));
        }
    }
}
