package io.fascia.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.app.monitor.MonitorComponent;
import io.fascia.recorder.RecorderComponent;
import io.fascia.shell.Transcript;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestSignal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real monitor and recorder live through a time, which is then replayed. */
class ReplayCommandTest {
    private static final String COLUMNS = "name,signal,when,limit,deadband,delay";
    private static final String AS_IT_WAS = "oil-hot,oil,above,80,,";

    @TempDir
    Path folder;

    @Test
    void aDeadbandCutsANightsChatter() throws IOException {
        // From the second hour to the seventh, the oil wanders round its limit every ten minutes.
        record(
                "C",
                Duration.ofSeconds(20),
                8 * 180,
                step -> step < 180 || step >= 7 * 180 ? 70 : 80 + Math.sin((step + 0.5) * Math.PI / 15));
        Map<Path, String> before = journal();

        assertThat(replay(AS_IT_WAS)).containsPattern("panel +oil-hot +36 +36 ").doesNotContain("too coarse");
        assertThat(replay("oil-hot,oil,above,80,2,"))
                .containsPattern("panel +oil-hot +36 +1 ")
                .doesNotContain("too coarse");
        assertThat(journal()).isEqualTo(before);
    }

    @Test
    void aPeakInsideAnIntervalIsSeenButItsLengthIsNot() throws IOException {
        record("C", Duration.ofSeconds(1), 300, step -> step == 106 ? 95 : 70);

        assertThat(replay(AS_IT_WAS)).containsPattern("oil-hot +1 +1 or more");
        assertThat(replay("oil-hot,oil,above,80,,5s"))
                .containsPattern("oil-hot +1 +0 to 1")
                .contains("too coarse to tell how often oil-hot", "10s");
        assertThat(replay("oil-hot,oil,above,80,,15s"))
                .containsPattern("oil-hot +1 +0\n")
                .doesNotContain("too coarse");
    }

    @Test
    void theChangesOfABitKeepTheirOwnTimes() throws IOException {
        record("", Duration.ofSeconds(1), 300, step -> step >= 106 && step < 109 ? 1 : 0);

        assertThat(replay("on,oil,on,,,2s")).containsPattern("on +0 +1 ").doesNotContain("too coarse");
        assertThat(replay("on,oil,on,,,4s")).contains("No alarm was raised");
    }

    @Test
    void withNoRecordingItSaysHowToMakeOne() throws IOException {
        Transcript said = trial(AS_IT_WAS).fascia("replay", "--config", "trial");

        assertThat(said.status()).isOne();
        assertThat(said.err()).contains("fascia.recorder.cfg turns history on");
    }

    private void record(String unit, Duration each, int steps, IntToDoubleFunction values) {
        try (var rig = new Rig(folder)) {
            TestSignal oil = rig.signal("oil").withUnit(unit);
            oil.set(values.applyAsDouble(0));
            rig.save("alarms.csv", COLUMNS + "\n" + AS_IT_WAS);
            rig.start("recorder", "signals = *", RecorderComponent::new);
            rig.start(
                    "panel",
                    "alarms = alarms.csv",
                    (host, bundle, properties) -> new MonitorComponent(host, rig::statuses, bundle, properties));
            for (int step = 0; step < steps; step++) {
                oil.set(values.applyAsDouble(step));
                rig.advance(each);
            }
        }
    }

    private String replay(String alarm) throws IOException {
        Transcript said = trial(alarm)
                .fascia("replay", "--config", "trial", "--since", "2030-06-15T00:00Z", "--until", "2030-06-16T00:00Z");
        assertThat(said.status()).as("%s", said).isZero();
        return said.out();
    }

    private TestHome trial(String alarm) throws IOException {
        return new TestHome(folder)
                .save("trial/fascia.sensor-oil.cfg", "wave = sine")
                .save("trial/fascia.monitor-panel.cfg", "alarms = alarms.csv")
                .save("trial/alarms.csv", COLUMNS, alarm);
    }

    private Map<Path, String> journal() throws IOException {
        Map<Path, String> texts = new HashMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("data/simulated/monitor-panel"))) {
            for (Path file : files.toList()) {
                texts.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return texts;
    }
}
