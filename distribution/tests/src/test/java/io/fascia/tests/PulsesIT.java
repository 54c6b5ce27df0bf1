package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pulse to pymodbus ends, whatever happens in between. Its bit is 1 when pymodbus starts, as in a retentive PLC. */
@Tag("tools")
class PulsesIT {
    private static final String[] WRITING = {"--simulate", "--allow-writes"};
    private static final int BIT = 0b100;
    private static final int NEIGHBOUR = 0b10;

    @TempDir
    Path home;

    private Plc plc;
    private Installation panel;

    @Test
    void aPulseIsAlwaysEnded() throws IOException {
        try (var peer = new Plc("tcp", home);
                var installation = new Installation(home)) {
            plc = peer;
            panel = installation;
            plc.start();
            plc.type("set 7 " + NEIGHBOUR);
            panel.save("tags.csv", "name,table,address,bit,write", "start,holding,7,2,yes")
                    .save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv", "poll = 100ms", "timeout = 5s")
                    .save("fascia.setpoint-go.cfg", "initial = 0", "write.min = 0", "write.max = 2")
                    .save("actions.csv", "when,do", "go = 1,pulse start 1m", "go = 2,pulse start 2s")
                    .save("fascia.actions-buttons.cfg", "list = actions.csv")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv")
                    .save("alarms.csv", "name,signal,when,limit", "never,go,above,5")
                    .save("fascia.updates.cfg", "steady = 500ms")
                    .start(WRITING);

            throughAnUpdateOf("input");
            throughAnUpdateOf("kit");
            throughTheDeathOfThePlc();
            throughAStop();
            throughAKillButNeverFromAPlainSimulation();
        }
    }

    private void throughAnUpdateOf(String bundle) throws IOException {
        Path jar = Jars.version(bundle, "9.0.0").writeTo(home.resolve(bundle + ".jar"));
        int rises = plc.askAll("rises 7").size();
        beginPulse("1");
        assertThat(panel.ask("update", jar.toString()).succeeded()).endsWith("done\n");
        awaitEnd();
        assertThat(plc.askAll("rises 7")).as("the 1 is never repeated").hasSize(rises + 1);
    }

    private void throughTheDeathOfThePlc() throws IOException {
        plc.ask("on-write KILL");
        press("2");
        eventually(() -> assertThat(panel.ask("alarms").out()).containsPattern("panel:writes.*could not be ended"));

        plc.kill();
        plc.start();
        eventually(() -> assertThat(plc.ask("get 7")).isZero());
        panel.awaitOk();
        panel.ask("ack").succeeded();
        eventually(() -> assertThat(panel.ask("alarms").out()).doesNotContain("could not be ended"));
        plc.type("set 7 " + NEIGHBOUR);
    }

    private void throughAStop() throws IOException {
        beginPulse("1");
        panel.stop();
        assertThat(plc.ask("get 7")).as(panel.log()).isEqualTo(NEIGHBOUR);
        panel.start(WRITING);
    }

    private void throughAKillButNeverFromAPlainSimulation() throws IOException {
        beginPulse("1");
        panel.kill();
        long writes = plc.ask("writes");

        panel.start("--simulate");
        eventually(() -> assertThat(panel.ask("status").out())
                .containsPattern("could not be ended.*--allow-writes")
                .containsPattern("\nstart +1 +good"));
        assertThat(panel.ask("set", "start", "0").err()).contains("refused", "--allow-writes");
        panel.ask("set", "go", "2").succeeded();
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern("failed: refused.*--allow-writes"));
        panel.stop();
        assertThat(plc.ask("writes")).isEqualTo(writes);

        panel.start(WRITING);
        awaitEnd();
    }

    private void beginPulse(String button) throws IOException {
        press(button);
        eventually(() -> assertThat(plc.ask("get 7")).isEqualTo(BIT | NEIGHBOUR));
    }

    private void press(String button) {
        eventually(() -> assertThat(panel.ask("status").succeeded())
                .containsPattern("actions +buttons +ok")
                .containsPattern("\nstart +0 +good"));
        panel.ask("set", "go", "0").succeeded();
        panel.ask("set", "go", button).succeeded();
    }

    /** The deadline is shorter than the pulse. */
    private void awaitEnd() {
        await().atMost(Duration.ofSeconds(30)).pollInSameThread().untilAsserted(() -> {
            assertThat(plc.ask("get 7")).isEqualTo(NEIGHBOUR);
            assertThat(panel.ask("status").out()).containsPattern("\nstart +0 +good");
        });
    }
}
