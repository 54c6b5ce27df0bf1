package io.fascia.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.panel.RefusedException;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.shell.Console;
import io.fascia.shell.OnConsole;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimulateCommandTest extends OnConsole {
    @Test
    void aGlitchLastsUntilTheNextRefresh() {
        assertThat(console.run("simulate", "glitch", "front")).isEqualTo(Console.Result.DONE);
        assertThat(shown()).isEqualTo("dark");

        console.rig().advance(Duration.ofSeconds(10));
        assertThat(shown()).isEqualTo(APPLICATION);
    }

    @Test
    void anUnpluggedChipHearsNothingUntilItIsPluggedIn() {
        console.run("simulate", "unplug", "front");
        console.run("text", "front", "LOST");
        assertThat(shown()).doesNotContain("LOST");

        console.run("simulate", "plug", "front");
        console.run("text", "front", "BACK");
        assertThat(shown()).contains("BACK");
    }

    @Test
    void anInputFollowsTheGivenLevel() {
        console.run("simulate", "input", "front", "button", "high");
        assertThat(shown()).endsWith("pressed");

        console.run("simulate", "input", "front", "button", "low");
        assertThat(shown()).isEqualTo(APPLICATION);
    }

    @Test
    void aFaultIsInjectedAtItsPlaceAndMended() {
        console.run("simulate", "inject", "front", "dead", "3");
        assertThat(shown()).isEqualTo("dead 3");

        console.run("simulate", "inject", "front", "dead", "3", "--mend");
        assertThat(shown()).isEqualTo("mended 3");
    }

    @Test
    void aHeldSignalCoversItsSourceUntilItIsReleased() {
        publishAir(6);

        assertThat(console.run("simulate", "signal", "air", "-1.5")).isEqualTo(Console.Result.DONE);
        assertThat(air().value()).hasValue(-1.5);
        assertThat(air().unit()).isEqualTo("bar");

        console.run("simulate", "signal", "air", "bad");
        assertThat(air().quality()).isEqualTo(Quality.BAD);

        console.run("simulate", "signal", "air", "release");
        assertThat(air().value()).hasValue(6);
        assertThat(console.run("simulate", "signal", "iar", "1").err()).endsWith("did you mean air?\n");
        assertThat(console.run("simulate", "signal", "air", "high").err()).contains("a number, bad or release");
    }

    @Test
    void aSourceThatStartsAfreshEndsTheHold() throws RefusedException {
        publishAir(6);
        console.run("simulate", "signal", "air", "9");
        assertThat(console.panel().simulationDesk().heldSignals()).containsExactly("air");

        publishAir(7);

        assertThat(air().value()).hasValue(7);
        assertThat(console.panel().simulationDesk().heldSignals()).isEmpty();
    }

    @Test
    void aHeldSignalKeepsItsDescriptionAndTakesStatesAndTexts() {
        Signal mode = publish("mode", SignalDescription.PLAIN.withStates(Map.of(0L, "STOP", 1L, "AUTO")));
        publish("order", SignalDescription.PLAIN.holdingText());

        console.run("simulate", "signal", "mode", "auto");
        console.run("simulate", "signal", "order", "007");

        Signal held = console.rig().service(Signal.class, "mode");
        assertThat(held.description()).isEqualTo(mode.description());
        assertThat(held.read().value()).hasValue(1);
        assertThat(console.rig().service(Signal.class, "order").observe().text())
                .hasValue("007");
        assertThat(console.run("simulate", "signal", "mode", "fast").err()).contains("STOP or AUTO");
    }

    private Signal publish(String name, SignalDescription description) {
        var source = new LiveSignal(name, "", console.rig().time());
        source.configure(SignalSettings.of("", description));
        console.rig().publish(Signal.class, source);
        return source;
    }

    private void publishAir(double value) {
        var source = new LiveSignal("air", "bar", console.rig().time());
        source.good(value, Duration.ofHours(1));
        console.rig().publish(Signal.class, source);
    }

    private Reading air() {
        return console.rig()
                .directory(Signal.class, "signal")
                .find("air")
                .orElseThrow()
                .read();
    }

    @Test
    void theReportCountsBlankings() {
        console.run("simulate", "inject", "front", "blink");

        assertThat(console.run("simulate", "report")).isEqualTo(new Console.Result(0, """
                KIND  NAME   BLANKINGS
                sign  front  1

                No datasheet rule was broken.
                """, ""));
        assertThat(JsonParser.parseString(
                        console.run("simulate", "report", "--json").out()))
                .isEqualTo(JsonParser.parseString("""
                        {"components": [{"kind": "sign", "name": "front", "blankings": 1}], "violations": []}
                        """));
    }

    @Test
    void wrongNamesAreRefusedWithTheRightOnes() {
        assertThat(console.run("simulate", "glitch", "frnt").err()).endsWith("did you mean front?\n");
        assertThat(console.run("simulate", "input", "front", "buton", "low").err())
                .endsWith("did you mean button?\n");
        assertThat(console.run("simulate", "inject", "front", "fire"))
                .isEqualTo(Console.Result.refused("use blink or dead"));
    }

    @Test
    void aRuntimeOnRealPinsRefuses() {
        console.panel().removeSimulation(console.rig().simulator());

        assertThat(console.run("simulate", "glitch", "front"))
                .isEqualTo(Console.Result.refused(
                        "this runtime is not simulated; start one with 'fascia run --simulate'"));
        assertThat(shown()).isEqualTo(APPLICATION);
    }
}
