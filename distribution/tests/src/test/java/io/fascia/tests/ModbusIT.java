package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModbusIT {
    private static final String HEADER = "name,device,table,address,type,order,bit,scale,unit";
    private static final String OIL = "oil,1,holding,0,int16,,,0.1,C";
    private static final String BEAT = "beat,1,holding,9";

    @TempDir
    Path home;

    @Test
    void checkKnowsTheTagsNamesAndFindsTwoLinksOnOnePort() throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("tags.csv", "name;table;address", "oil-temp;holding;40001")
                    .save("fascia.modbus-plc.cfg", "host = 127.0.0.1", "tags = tags.csv")
                    .save("fascia.modbus-a.cfg", "serial = port")
                    .save("fascia.modbus-b.cfg", "serial = ./port")
                    .save("alarms.csv", "name,signal,when", "lost,oil-temp,bad", "typo,oil-tmep,bad")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv");

            Outcome check = panel.fascia("check");

            assertThat(check.out() + check.err())
                    .containsPattern("alarms.csv:3: signal: .*did you mean oil-temp")
                    .containsPattern("tags.csv:2: address: warning: .*usually address 0")
                    .contains("fascia.modbus-b.cfg:1: serial: is in use by fascia.modbus-a.cfg")
                    .doesNotContain("alarms.csv:2");
        }
    }

    @Tag("tools")
    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rtu"})
    void readsAPlcThatIsKilledAndComesBack(String kind) throws IOException {
        try (var plc = new Plc(kind, home);
                var panel = new Installation(home)) {
            plc.start();
            panel.save(
                            "tags.csv",
                            HEADER,
                            OIL,
                            "flow,1,holding,1,float32,CDAB",
                            "total,1,holding,3,float64",
                            "door,1,holding,7,,,2",
                            "hole,1,holding,22",
                            "count,1,holding,30,uint32",
                            "nan,1,holding,32,float32",
                            "position,2,input,0,int32,DCBA",
                            "pump,2,coil,10",
                            "guard,2,discrete,1",
                            "dead,3,holding,0")
                    .save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv", "poll = 100ms", "timeout = 400ms")
                    .start("--simulate");
            awaitAllValues(panel);
            eventually(() -> assertThat(panel.fascia("modbus", "read", "plc", "input", "0", "--device", "2")
                            .out())
                    .containsPattern("\nint32 .* -70000\n"));

            plc.kill();
            awaitSignals(panel, "oil +-- +bad", "pump +-- +bad");
            plc.start();
            awaitAllValues(panel);

            if (kind.equals("rtu")) {
                plc.unplug();
                awaitSignals(panel, "oil +-- +bad .*panel-end is not there");
                plc.start();
                awaitAllValues(panel);
            }
            assertThat(panel.stop()).isZero();
        }
    }

    @Tag("tools")
    @Test
    void aSerialLinksSignalsStayGoodThroughEditsAndUpdates() throws IOException {
        try (var plc = new Plc("rtu", home);
                var panel = new Installation(home)) {
            plc.start();
            panel.save("tags.csv", HEADER, OIL, BEAT)
                    .save(
                            "fascia.modbus-plc.cfg",
                            plc.settings(),
                            "tags = tags.csv",
                            "poll = 10ms",
                            "timeout = 5s",
                            "heartbeat = beat")
                    .simulate()
                    .save("alarms.csv", "name,signal,when", "lost,oil,bad")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv");
            eventually(() -> assertThat(panel.fascia("alarms").out()).contains("lost"));

            panel.save("tags.csv", HEADER, "door,1,holding,7", OIL, BEAT);
            awaitSignals(panel, "door +4 +good");
            for (int update = 1; update <= 2; update++) {
                Path script = Files.writeString(
                        home.resolve("script"), "update io.fascia.signal.modbus\nrefresh io.fascia.signal.modbus\n");
                Outcome.of(panel.command("shell").redirectInput(script.toFile()))
                        .succeeded();
                plc.type("set 0 " + update);
                awaitSignals(panel, "oil +0." + update + " C +good");
            }

            assertThat(panel.fascia("journal").succeeded()).doesNotContain("lost");
            assertThat(panel.log()).doesNotContain("fault").containsPattern("(?s)(modbus plc: ok.*){3}");
            eventually(() -> assertThat(Jdk.classHistogram(panel.runtime()))
                    .as("the old bundles' classes are unloaded")
                    .containsOnlyOnce(" io.fascia.signal.modbus.tags.RegisterOrder\n"));

            panel.save("second.csv", HEADER, "other,2,holding,0")
                    .save("fascia.modbus-second.cfg", plc.settings(), "tags = second.csv", "timeout = 100ms");
            awaitSignals(
                    panel,
                    "other +-- +bad .*is in use by fascia.modbus-plc.cfg; .*remove fascia.modbus-second.cfg",
                    "oil +0.2 C +good");
        }
    }

    private static void awaitAllValues(Installation panel) {
        awaitSignals(
                panel,
                "oil +-12.5 C +good",
                "flow +21.7 +good",
                "total +1234.5678 +good",
                "door +1 +good",
                "hole +-- +bad +device 1 refuses holding 22 with exception 2",
                "count +4000000000 +good",
                "nan +-- +bad .*NaN",
                "position +-70000 +good",
                "pump +1 +good",
                "guard +0 +good",
                "dead +-- +bad +device 3 did not answer within 400ms");
    }

    private static void awaitSignals(Installation panel, String... rows) {
        eventually(() -> {
            String status = panel.fascia("status").out();
            assertThat(rows).allSatisfy(row -> assertThat(status).containsPattern("\n" + row));
        });
    }
}
