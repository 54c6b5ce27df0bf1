package io.fascia.watchdog;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.kit.time.VitalThread;
import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeartbeatPinTest {
    private final List<ComponentId> hung = new ArrayList<>();
    private final Rig rig;
    private final HangDetector hangs;
    private final Rig.Started heartbeat;

    HeartbeatPinTest(@TempDir Path folder) {
        rig = new Rig(folder);
        hangs = new HangDetector(rig.time(), () -> hung);
        heartbeat = rig.start(
                new HeartbeatKind(),
                "heartbeat",
                "heartbeat = 17",
                surroundings -> new HeartbeatPin(surroundings, hangs));
    }

    @Test
    void thePinIsASquareWaveOfOneHertz() {
        hangs.watch(new VitalThread("the deployer", rig.time()));

        assertThat(levelsEachQuarterSecond(15)).isEqualTo("1100".repeat(15));
        assertThat(heartbeat.status().reason()).isEqualTo("toggles pin 17");
    }

    @Test
    void aVitalThreadThatHangsStopsItLowUntilItMovesAgain() {
        var stuck = new SteppedTime(Rig.START);
        hangs.watch(new VitalThread("the deployer", stuck));

        assertThat(levelsEachQuarterSecond(14)).isEqualTo("1100".repeat(11) + "0000".repeat(3));
        assertThat(heartbeat.status().state()).isEqualTo(State.FAULT);
        assertThat(heartbeat.status().reason())
                .isEqualTo("stands still, because the deployer has hung for more than 10s");

        stuck.advance(Duration.ZERO);
        assertThat(levelsEachQuarterSecond(2)).isEqualTo("00110011");
    }

    @Test
    void aThreadThatHasLeftIsNotWaitedFor() {
        var gone = new VitalThread("the bus", new SteppedTime(Rig.START));
        hangs.watch(gone);
        rig.advance(Duration.ofSeconds(5));
        hangs.forget(gone);

        assertThat(levelsEachQuarterSecond(15)).isEqualTo("1100".repeat(15));
    }

    @Test
    void aDriverThatHangsStopsIt() {
        hung.add(new ComponentId("ht1632c", "front"));

        assertThat(levelsEachQuarterSecond(2)).isEqualTo("11000000");
        assertThat(heartbeat.status().reason()).contains("ht1632c front has hung");
    }

    @Test
    void aPinThatWasLeftHighGoesLowWhenNoSuccessorComes() {
        heartbeat.stop();

        assertThat(levelsEachQuarterSecond(21)).startsWith("1").endsWith("0");
    }

    private String levelsEachQuarterSecond(int seconds) {
        var levels = new StringBuilder();
        for (int sample = 0; sample < 4 * seconds; sample++) {
            levels.append(rig.simulator().isHigh(heartbeat.id(), "heartbeat") ? '1' : '0');
            rig.advance(Duration.ofMillis(250));
        }
        return levels.toString();
    }
}
