package io.fascia.testkit.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Signal;
import io.fascia.kit.app.Application;
import io.fascia.kit.app.FollowedSignal;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Values;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import io.fascia.testkit.TestDisplay;
import io.fascia.testkit.TestLamps;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The base class keeps the contract on several rows and on lamps, and the contract finds what breaks it. */
class ApplicationContractTest {
    private static final String SETTINGS = "display = front";

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IS_KNOWN_TO_CHECK")
    void theBaseClassKeepsEveryRule(ApplicationRule rule) throws IOException {
        ApplicationContract.of(component(TwoRows::new)).check(rule, folder, SETTINGS);
    }

    @Test
    void rowsAndLampsThatAreNoLongerDrawnAreClearedAtOnce() {
        var rig = new Rig(folder);
        TestDisplay front = rig.addDisplay("front", 16, 2);
        TestLamps tower = rig.addLamps("tower", 4);
        rig.signal("level").set(5);
        rig.start("tank", SETTINGS, component(TwoRows::new));
        assertThat(List.of(front.shown(), tower.shown())).containsExactly("Level\n5.0", "..#");

        rig.signal("level").setBad("open");

        assertThat(List.of(front.shown(), tower.shown())).containsExactly("Level", "");
    }

    @Test
    void theStatusTellsOfAMissingRowAMissingLampAndAnAlarmOnTop() {
        var rig = new Rig(folder);
        rig.addDisplay("front", 16, 1);
        rig.addLamps("tower", 2);
        rig.signal("level").set(5);
        Rig.Started tank = rig.start("tank", SETTINGS, component(TwoRows::new));
        assertThat(tank.status().reason()).isEqualTo("display 'front' has no row 1; set row to 0");

        rig.addDisplay("front", 16, 2);
        assertThat(tank.status().reason()).isEqualTo("lamp bank 'tower' has no lamp 2; use 0 to 1");

        rig.addLamps("tower", 4).openLamps("monitor panel", Layer.ALARM).hold(new Lamps(Map.of(2, Lamp.OFF)));
        rig.advance(Duration.ofSeconds(1));
        assertThat(tank.status().reason()).isEqualTo("is covered by monitor panel on lamps of 'tower' for now");
    }

    @ParameterizedTest
    @EnumSource
    void aCarelessApplicationBreaksTheRule(ApplicationRule rule) {
        ApplicationContract contract = ApplicationContract.of(component(surroundings -> careless(surroundings, rule)));

        assertThatThrownBy(() -> contract.check(rule, folder, SETTINGS))
                .isInstanceOf(AssertionError.class)
                .hasMessageStartingWith(rule + " with [display = front]: ");
    }

    /** It draws once for each new display, and never looks at its signal. */
    private static Behaviour<TextRow.Target> careless(Surroundings surroundings, ApplicationRule toBreak) {
        Directory<TextDisplay> displays = surroundings.directory(TextDisplay.class, "display");
        Duration lifetime = Duration.ofSeconds(toBreak == ApplicationRule.KEEPS_SHOWING ? 5 : 3600);
        String text = "v" + surroundings.notes().merge("starts", "I", String::concat);
        return target -> {
            displays.find(target.display())
                    .ifPresent(display -> display.openText("careless", Layer.APPLICATION)
                            .show(target.text(text, Text.Align.LEFT), lifetime));
            return Outcome.ok();
        };
    }

    private static RigHost.Activation component(Function<Surroundings, Behaviour<TextRow.Target>> behaviours) {
        return (host, bundle, properties) -> host.start(new TankKind(), bundle, properties, behaviours);
    }

    private static final class TwoRows extends Application<TextRow.Target> {
        TwoRows(Surroundings surroundings) {
            super(surroundings);
        }

        @Override
        protected Outcome show(TextRow.Target top) {
            FollowedSignal level = signal("level");
            draw(top, display -> top.text("Level", Text.Align.LEFT));
            level.observation().value().ifPresent(value -> {
                TextRow.Target below = top.withRow(1);
                draw(below, display -> below.text(Double.toString(value), Text.Align.RIGHT));
                light("tower", bank -> new Lamps(Map.of(2, Lamp.ON)));
            });
            return level.outcome();
        }
    }

    private static final class TankKind implements Kind<TextRow.Target> {
        @Override
        public String name() {
            return "tank";
        }

        @Override
        public String summary() {
            return "A level.";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(TextRow.DISPLAY, TextRow.ROW, TextRow.COLOUR);
        }

        @Override
        public TextRow.Target read(Values values) {
            return TextRow.Target.read(values);
        }

        @Override
        public List<Need> needs(TextRow.Target target) {
            return List.of(
                    target.need(),
                    new Need(Signal.class, "level", target.place()),
                    new Need(LampBank.class, "tower", target.place()));
        }
    }
}
