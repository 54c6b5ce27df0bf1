package io.fascia.watchdog;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.State;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Offer;
import io.fascia.kit.settings.Values;
import io.fascia.kit.time.VitalThread;
import io.fascia.testkit.Rig;
import io.fascia.testkit.SteppedTime;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeartbeatPinTest {
    private static final String BEAT = "1100";
    private static final String STILL = "0000";

    private final List<ComponentId> configured = new ArrayList<>();
    private final Rig rig;
    private final HangDetector hangs;
    private final Rig.Started heartbeat;

    HeartbeatPinTest(@TempDir Path folder) {
        rig = new Rig(folder);
        hangs = new HangDetector(rig.time(), rig::health);
        var truth = new TruthCheck(rig.time(), hangs, rig::health, () -> configured);
        heartbeat = rig.start(
                new HeartbeatKind(),
                "heartbeat",
                "heartbeat = 17",
                surroundings -> new HeartbeatPin(surroundings, truth));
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
                .isEqualTo("has stopped, because the deployer has hung for more than 10s");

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
    void aMonitorThatIsStoppedStopsItButOneThatIsReplacedDoesNot() {
        Rig.Started monitor = start(AlarmMonitor.class, settings -> Outcome.ok());
        monitor.stop();
        assertThat(levelsEachQuarterSecond(2)).isEqualTo(BEAT.repeat(2));
        monitor.resume();
        assertThat(levelsEachQuarterSecond(5)).isEqualTo(BEAT.repeat(5));

        monitor.stop();
        assertThat(levelsEachQuarterSecond(6)).isEqualTo(BEAT.repeat(4) + STILL.repeat(2));
        assertThat(heartbeat.status().reason()).contains("part one is not running");
        assertThat(hangs.stall()).isEmpty();

        monitor.delete();
        assertThat(levelsEachQuarterSecond(2)).contains(BEAT);
    }

    @Test
    void aMonitorThatNeverStartsStopsIt() {
        configured.add(new ComponentId("monitor", "main"));

        assertThat(levelsEachQuarterSecond(6)).endsWith(STILL.repeat(2));
    }

    @Test
    void aDriverWithADefectStopsItEvenBehindARejectedFile() {
        var broken = new AtomicBoolean(true);
        Rig.Started driver = start(Device.class, settings -> {
            if (broken.get()) {
                throw new IllegalStateException();
            }
            return Outcome.ok();
        });
        driver.configure("typo = 1");

        assertThat(levelsEachQuarterSecond(3)).endsWith(STILL.repeat(2));
        assertThat(heartbeat.status().reason()).contains("part one has a defect");
        assertThat(hangs.stall()).isEmpty();

        broken.set(false);
        assertThat(levelsEachQuarterSecond(4)).contains(BEAT);
    }

    @Test
    void whatThePanelReportsItselfDoesNotStopIt() {
        start(AlarmMonitor.class, "waits", settings -> Outcome.waiting("no signal is called oil"));
        start(Device.class, "unplugged", settings -> {
            throw new IOException("no answer");
        });
        start(Device.class, "rejected", settings -> Outcome.ok()).configure("typo = 1");
        start(Signal.class, "defective", settings -> {
            throw new IllegalStateException();
        });
        start(Signal.class, "stopped", settings -> Outcome.ok()).stop();

        assertThat(levelsEachQuarterSecond(30)).isEqualTo(BEAT.repeat(30));
    }

    @Test
    void aHangInWorkThatACommandAskedForIsAHangLikeAnyOther() throws IOException {
        List<Surroundings> given = new ArrayList<>();
        Rig.Started driver = rig.start(new PartKind(Device.class), "one", "", surroundings -> {
            given.add(surroundings);
            return settings -> Outcome.ok();
        });

        given.get(0).stepThen(() -> {
            assertThat(levelsEachQuarterSecond(13)).startsWith(BEAT.repeat(10)).endsWith(STILL.repeat(2));
            assertThat(driver.status().reason()).contains("has hung");
            return assertThat(hangs.stall()).contains("part one has hung for more than 10s");
        });

        assertThat(driver.status().state()).isEqualTo(State.OK);
        assertThat(levelsEachQuarterSecond(2)).contains(BEAT);
    }

    @Test
    void aPinThatWasLeftHighGoesLowWhenNoSuccessorComes() {
        heartbeat.stop();

        assertThat(levelsEachQuarterSecond(21)).startsWith("1").endsWith("0");
    }

    private Rig.Started start(Class<? extends Named> role, Behaviour<String> behaviour) {
        return start(role, "one", behaviour);
    }

    private Rig.Started start(Class<? extends Named> role, String name, Behaviour<String> behaviour) {
        return rig.start(new PartKind(role), name, "", surroundings -> behaviour);
    }

    private record PartKind(Class<? extends Named> role) implements Kind<String> {
        @Override
        public String name() {
            return "part";
        }

        @Override
        public String summary() {
            return "Offers one service.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of();
        }

        @Override
        public String read(Values values) {
            return "";
        }

        @Override
        public List<Offer> offers(ComponentId id, String settings) {
            return List.of(new Offer(role, id.name()));
        }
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
