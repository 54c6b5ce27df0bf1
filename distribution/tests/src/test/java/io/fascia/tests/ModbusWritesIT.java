package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writes to pymodbus, which counts those that reach it. */
@Tag("tools")
class ModbusWritesIT {
    @TempDir
    Path home;

    private Plc plc;
    private Installation panel;

    @ParameterizedTest
    @ValueSource(strings = {"tcp", "rtu", "rtu-tcp"})
    void eachWriteArrivesOnceOrNotAtAll(String kind) throws IOException {
        try (var peer = new Plc(kind, home);
                var installation = new Installation(home)) {
            plc = peer;
            panel = installation;
            plc.start();
            panel.save(
                            "tags.csv",
                            "name,table,address,type,order,bit,scale,write,write.min,write.max",
                            "speed,holding,0,int16,,,0.1,yes,-100,100",
                            "flow,holding,1,float32,CDAB,,,yes,0,100",
                            "start,holding,7,,,0,,yes",
                            "pump,coil,3,,,,,yes")
                    .save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv", "poll = 100ms", "timeout = 700ms")
                    .start("--simulate", "--allow-writes");
            awaitSignal("speed +-12.5 +good");

            writesEachType();
            if (!kind.equals("rtu-tcp")) {
                isFrozenDuringAWriteAndBeforeAnother();
                isKilledDuringAWriteAndBeforeAnother();
            }
        }
    }

    private void writesEachType() throws IOException {
        set("speed", "60.3");
        set("flow", "1.5");
        set("start", "1");
        set("pump", "1");

        assertThat(plc.ask("get 0")).isEqualTo(603);
        assertThat(plc.ask("get 2")).isEqualTo(0x3FC0);
        assertThat(plc.ask("get 7")).as("the bit beside it stays").isEqualTo(0b101);
        assertThat(plc.ask("writes")).isEqualTo(4);
        awaitSignal("pump +1 +good");
    }

    private void isFrozenDuringAWriteAndBeforeAnother() throws IOException {
        plc.ask("on-write STOP");
        assertFails("1", "outcome unknown");
        awaitSignal("speed +-- +bad");
        assertFails("2", "refused");

        plc.signal("CONT");

        awaitSignal("speed +1.0 +good");
        assertThat(plc.ask("writes")).isEqualTo(5);
    }

    /** The first write is confirmed just before, and must not be sent again either. */
    private void isKilledDuringAWriteAndBeforeAnother() throws IOException {
        set("speed", "3");
        plc.ask("on-write KILL");
        assertFails("4", "outcome unknown");
        awaitSignal("speed +-- +bad");
        assertFails("5", "refused");

        plc.kill();
        plc.start();

        awaitSignal("speed +-12.5 +good");
        assertThat(plc.ask("writes")).isZero();
    }

    private void set(String name, String value) {
        awaitSignal(name + " +[-0-9.]+ +good");
        panel.ask("set", name, value).succeeded();
    }

    private void assertFails(String speed, String ending) {
        Outcome outcome = panel.ask("set", "speed", speed);
        assertThat(outcome.err()).contains(ending);
        assertThat(outcome.status()).isOne();
    }

    private void awaitSignal(String row) {
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern("\n" + row));
    }
}
