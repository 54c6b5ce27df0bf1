package io.fascia.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.status.State;
import io.fascia.kit.device.DeviceControl;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.kit.device.Driver;
import io.fascia.kit.device.Pass;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.Intermissions;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.layers.LayerStack;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The life cycle that every driver gets from the kit, seen on a chip that shows the number in its top text. */
class HostTest {
    private static final Key<Integer> SELECT = Key.required("cs", Types.whole(0, 63), "The select.");

    private static final Kind<Integer> KIND = new Kind<>() {
        @Override
        public String name() {
            return "latch";
        }

        @Override
        public String summary() {
            return "A byte.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(SELECT);
        }

        @Override
        public Integer read(Values values) {
            return values.get(SELECT);
        }

        @Override
        public Optional<Wiring> wiring(ComponentId id, Integer select) {
            return Optional.of(Latch.wiring(id.name(), select, 6, 13));
        }
    };

    private final List<Pass> passes = new ArrayList<>();
    private Rig rig;
    private Rig.Started chip;
    private LayerStack layers;

    private final class NumberDriver implements Driver<Integer> {
        NumberDriver(DeviceControl control) {
            layers = control.surroundings().layers();
        }

        @Override
        public void configure(Integer select) {}

        @Override
        public Outcome drive(Lease lease, Pass pass, Scene scene) throws IOException {
            lease.send(Latch.frame(
                    scene.text(0).map(text -> Integer.parseInt(text.text())).orElse(0)));
            lease.markSetUp(Latch.frame(0));
            passes.add(pass);
            return Outcome.ok();
        }

        @Override
        public Duration refreshInterval(Integer select) {
            return Duration.ofSeconds(10);
        }
    }

    @BeforeEach
    void start(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Latch());
        chip = rig.start(KIND, "a", "cs = 5", DeviceLoop.of(KIND, NumberDriver::new));
    }

    @AfterEach
    void noRuleWasBroken() {
        rig.close();
    }

    private Layer<Text> hold(String owner, int priority, String number) {
        Layer<Text> layer = layers.open(owner, priority);
        layer.hold(Text.of(0, number, Text.Align.RIGHT));
        return layer;
    }

    private long shown() {
        return chip.picture(Latch.Shown.class).value();
    }

    @Test
    void theTopLayerShowsAndTheOneBelowReturns() {
        Layer<Text> alarm = hold("alarm", Layer.ALARM, "2");
        hold("clock", Layer.APPLICATION, "1");
        assertThat(shown()).isEqualTo(2);

        alarm.hide();
        assertThat(shown()).isEqualTo(1);
    }

    @Test
    void contentThatNobodyRenewsGoesWhenItsTimeIsUp() {
        layers.<Text>open("clock", Layer.APPLICATION).show(Text.of(0, "7", Text.Align.RIGHT), Layer.FEW_SECONDS);

        rig.advance(Layer.FEW_SECONDS.minusMillis(1));
        assertThat(shown()).isEqualTo(7);
        rig.advance(Duration.ofMillis(1));
        assertThat(shown()).isZero();
    }

    @Test
    void anIntermissionKeepsWhatAStoppedComponentDrewButNotForEver() {
        Rig.Started painter = rig.start(KIND, "b", "cs = 4", surroundings -> select -> Outcome.ok());
        layers.<Text>open("latch b", Layer.APPLICATION).show(Text.of(0, "7", Text.Align.RIGHT), Layer.FEW_SECONDS);
        layers.<Text>open("latch bystander", Layer.ALARM).show(Text.of(0, "9", Text.Align.RIGHT), Layer.FEW_SECONDS);
        rig.supervisor().begin();
        painter.stop();

        rig.advance(Layer.FEW_SECONDS);
        assertThat(shown()).isEqualTo(7);
        rig.advance(Intermissions.LONGEST.minusMillis(1));
        assertThat(shown()).isEqualTo(7);
        rig.advance(Duration.ofMillis(1));
        assertThat(shown()).isZero();
    }

    @Test
    void whatNobodyRenewedGoesWhenTheIntermissionEnds() {
        Rig.Started painter = rig.start(KIND, "b", "cs = 4", surroundings -> select -> Outcome.ok());
        layers.<Text>open("latch b horn", Layer.ALARM).show(Text.of(0, "7", Text.Align.RIGHT), Layer.FEW_SECONDS);
        Subscription intermission = rig.supervisor().begin();
        painter.stop();
        rig.advance(Duration.ofSeconds(8));
        assertThat(shown()).isEqualTo(7);

        intermission.close();

        assertThat(shown()).isZero();
    }

    @Test
    void aDeviceWhoseFileIsDeletedTakesNoPinsOnANewBusBeforeItIsStopped() {
        rig.settle();
        rig.supervisor().configurationDeleted("fascia.latch~a");
        rig.bus().release(chip.id());

        rig.supervisor().addBus(rig.bus());
        rig.advance(Duration.ofSeconds(30));

        assertThat(rig.simulator().wirings()).isEmpty();
        assertThat(passes).containsExactly(Pass.COLD_START);
    }

    @Test
    void aBusThatWasBoundTwiceGoesWhenItIsUnboundOnce() {
        rig.bus().release(chip.id());
        rig.supervisor().addBus(rig.bus());

        rig.supervisor().removeBus(rig.bus());
        rig.settle();

        assertThat(chip.status().reason()).isEqualTo("the bus is not running");
    }

    @Test
    void aStepThatIsUnderWayWhenTheFileIsDeletedTakesNoPins() {
        rig.start(KIND, "b", "cs = 4", surroundings -> select -> {
            rig.supervisor().configurationDeleted("fascia.latch~b");
            surroundings.lease(Latch.wiring("b", select, 6, 13));
            return Outcome.ok();
        });

        assertThat(rig.simulator().wirings()).extracting(Wiring::owner).containsExactly(chip.id());
    }

    @Test
    void aFileThatIsBackBeforeItsDeviceHasStoppedRunsAgain() {
        rig.supervisor().configurationDeleted("fascia.latch~a");

        chip.configure("cs = 5");
        hold("clock", Layer.APPLICATION, "7");

        assertThat(shown()).isEqualTo(7);
    }

    @Test
    void aPredecessorCannotDisturbTheLayerThatItsSuccessorTookOver() {
        Layer<Text> old = hold("clock", Layer.APPLICATION, "1");
        hold("clock", Layer.APPLICATION, "2");

        old.close();

        assertThat(shown()).isEqualTo(2);
    }

    @Test
    void aSwappedDriverResumesWithTheSameLayers() {
        hold("clock", Layer.APPLICATION, "7");
        rig.settle();

        chip.swap();

        assertThat(shown()).isEqualTo(7);
        assertThat(passes).containsExactly(Pass.COLD_START, Pass.CHANGES, Pass.RESUME);
    }

    @Test
    void theRefreshMendsAGlitch() {
        hold("clock", Layer.APPLICATION, "7");
        rig.settle();
        rig.simulator().glitch(chip.id());

        rig.advance(Duration.ofSeconds(10));

        assertThat(shown()).isEqualTo(7);
    }

    @Test
    void wrongSettingsAreRejectedAndTheLastGoodOnesKeepRunning() {
        chip.configure("cs = five");
        hold("clock", Layer.APPLICATION, "7");

        assertThat(chip.status().state()).isEqualTo(State.REJECTED);
        assertThat(chip.status().reason()).contains("cs", "'five'");
        assertThat(shown()).isEqualTo(7);
    }

    @Test
    void aDefectIsAFaultThatEndsWithItsCause() {
        Layer<Text> layer = hold("clock", Layer.APPLICATION, "no number");
        assertThat(chip.status().state()).isEqualTo(State.FAULT);
        assertThat(chip.status().reason()).contains("has a defect", "NumberFormatException");

        layer.hold(Text.of(0, "7", Text.Align.RIGHT));

        assertThat(chip.status().state()).isEqualTo(State.OK);
        assertThat(shown()).isEqualTo(7);
    }

    @Test
    void aDeviceThatWantsAHeldPinGetsItOnceTheHolderIsDeleted() {
        Rig.Started second = rig.start(KIND, "b", "cs = 5", DeviceLoop.of(KIND, NumberDriver::new));
        assertThat(second.status().reason()).contains("latch a", "latch b");

        chip.delete();
        rig.advance(Duration.ofSeconds(2));

        assertThat(second.status().state()).isEqualTo(State.OK);
    }

    @Test
    void deletingTheFileWhileTheDriverIsAwayBlanksTheChipAndFreesItsPins() {
        hold("clock", Layer.APPLICATION, "7");
        rig.settle();
        chip.stop();

        chip.delete();

        assertThat(shown()).isZero();
        assertThat(rig.simulator().wirings()).isEmpty();
    }

    @Test
    void aChipIsBlankedWhenItsDriverHasHadADefectForTwentySeconds() {
        hold("app", Layer.APPLICATION, "21");
        assertThat(shown()).isEqualTo(21);
        Layer<Text> fatal = hold("alarm", Layer.ALARM, "no number");
        chip.configure("typo = 5");

        rig.advance(Duration.ofMillis(19_999));
        assertThat(shown()).isEqualTo(21);
        rig.advance(Duration.ofMillis(1));
        assertThat(shown()).isZero();
        assertThat(rig.health())
                .singleElement()
                .extracting(ComponentHealth::condition)
                .isEqualTo(ComponentHealth.Condition.DEFECT);

        fatal.close();
        assertThat(shown()).isEqualTo(21);
        assertThat(passes).last().isEqualTo(Pass.COLD_START);
    }
}
