package io.fascia.shell.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonParser;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.panel.Report;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.shell.Console;
import io.fascia.shell.OnConsole;
import io.fascia.shell.Sign;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusCommandTest extends OnConsole {
    private LiveSignal oven;

    @BeforeEach
    void addSignalAndBundle() {
        oven = new LiveSignal("oven", "°C", console.rig().time());
        oven.good(0.1 + 0.2, Duration.ofSeconds(5));
        console.rig().publish(Signal.class, oven);
        console.install(new Report.BundleRow("io.fascia.kit", "1.2.3", "active"));
    }

    @Test
    void listsComponentsSignalsAndTheBundlesInTrouble() {
        console.install(new Report.BundleRow("org.example.driver", "2.0.0", "installed"));
        console.install(new Report.BundleRow("org.example.library", "1.0.0", "resolved"));

        assertThat(console.run("status")).isEqualTo(new Console.Result(0, """
                KIND  NAME   STATE  REASON
                sign  front  ok

                SIGNAL  VALUE   QUALITY  REASON
                oven    0.3 °C  good

                Bundles: 3; --json lists them.
                org.example.driver 2.0.0 is installed.
                """, ""));
    }

    @Test
    void jsonHasTheFixedNamesAndNoNumberForADeadValue() {
        console.rig().advance(Duration.ofSeconds(6));

        assertThat(JsonParser.parseString(console.run("status", "--json").out()))
                .isEqualTo(JsonParser.parseString("""
                {"components": [{"kind": "sign", "name": "front", "state": "ok", "reason": ""}],
                 "bundles": [{"name": "io.fascia.kit", "version": "1.2.3", "state": "active"}],
                 "signals": [{"name": "oven", "value": null, "unit": "°C", "quality": "stale",
                              "reason": "no new value for more than 5s"}]}
                """));
    }

    @Test
    void decimalsStatesAndTextsAreShown() {
        oven.configure(
                SignalSettings.of("°C", SignalDescription.PLAIN.withDecimals(2).withStates(Map.of(0L, "OFF"))));
        assertThat(console.run("status").out()).containsPattern("oven +0.30 °C +good");

        oven.good(0, Duration.ofSeconds(5));
        assertThat(console.run("status").out()).containsPattern("oven +OFF +good");
        assertThat(console.run("status", "--json").out())
                .contains("\"value\": 0.0", "\"text\": \"OFF\"", "\"decimals\": 2");

        oven.text("A-17", Duration.ofSeconds(5));
        assertThat(console.run("status").out()).containsPattern("oven +A-17 +good");
        assertThat(console.run("status", "--json").out()).contains("\"value\": null", "\"text\": \"A-17\"");
    }

    @Test
    void oneComponentThatIsNotOkMakesTheStatusOne() {
        Sign.start(console.rig(), "back", 99);

        assertThat(console.run("status").status()).isEqualTo(1);
        assertThat(console.run("status", "--json").status()).isEqualTo(1);
        assertThat(console.run("status").out()).containsPattern("sign +back +rejected +.*pins");
    }

    @Test
    void controlCodesNeverReachTheTerminalAndJsonKeepsThem() {
        String reason = "\033[2J\u009b31m\n\177";
        oven.bad(reason);

        String json = console.run("status", "--json").out();

        assertThat(console.run("status").out() + json).doesNotContain("\033", "\u009b", "\177");
        assertThat(new Gson().fromJson(json, Report.class).signals().get(0).reason())
                .isEqualTo(reason);
    }
}
