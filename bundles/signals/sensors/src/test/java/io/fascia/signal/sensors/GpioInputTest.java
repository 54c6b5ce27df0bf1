package io.fascia.signal.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.Directory;
import io.fascia.testkit.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GpioInputTest extends SensorFixture {
    private void set(boolean high) {
        rig.simulator().setInput(sensor.id(), "gpio", high);
    }

    @Test
    void aChangeCountsOnceThePinHasStoodStill() {
        start("gpio = 17\npull = up\nactive = low\npoll = 1m");
        assertReads(0, "");

        for (boolean level : List.of(false, true, false, true, false)) {
            set(level);
            pass(19);
            assertReads(0, "");
        }
        pass(1);
        assertReads(1, "");
    }

    @Test
    void aPinThatNeverStandsStillGoesStale() {
        start("gpio = 17\npull = down");

        for (int edge = 0; edge < 600; edge++) {
            set(edge % 2 == 0);
            pass(10);
        }

        assertFails(Quality.STALE, "never stands still");
    }

    @Test
    void aPinWithoutAnInterruptIsPolled() {
        start("gpio = 17\npull = down\nedges = no");

        set(true);
        pass(999);
        assertReads(0, "");
        pass(1);
        assertReads(1, "");
    }

    @Test
    void aPinIsRefusedWhileAnotherSensorHoldsItAndFreedWithItsSource() {
        Rig.Started door = rig.start(
                new SensorKind(),
                "door",
                "gpio = 17",
                surroundings -> new Sensor(surroundings, source -> Runnable::run));
        start("gpio = 17\npull = up");
        assertFails(Quality.BAD, "door");

        door.configure("wave = sine");
        pass(1000);
        assertReads(1, "");
    }

    @Test
    void pulsesWhileTheBundleIsAwayAreReportedOnceAndGlitchesAreNot() {
        start("gpio = 17\npull = down\npoll = 1m");
        List<Double> seen = new ArrayList<>();
        Directory<Signal> signals = rig.directory(Signal.class, "signal");
        signals.onChange(() -> signals.all()
                .forEach(signal -> signal.onChange(() -> signal.read().value().ifPresent(seen::add))));
        sensor.stop();
        for (int millis : List.of(150, 5, 150)) {
            set(true);
            pass(millis);
            set(false);
            pass(100);
        }

        sensor.resume();
        sensor.swap();

        assertThat(seen).containsExactly(1.0, 0.0, 1.0, 0.0);
    }

    @Test
    void aSuccessorHearsTheEdges() {
        start("gpio = 17\npull = down\npoll = 1m");

        sensor.swap();
        set(true);
        pass(20);

        assertReads(1, "");
    }
}
