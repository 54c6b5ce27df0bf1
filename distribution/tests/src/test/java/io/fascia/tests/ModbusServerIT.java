package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Modbus server as mbpoll and pymodbus meet it. */
class ModbusServerIT {
    private static final Path CLIENT =
            Archive.PROJECT.resolve("distribution/tests/src/test/resources/io/fascia/tests/client.py");

    private final String port = Integer.toString(Ports.free());

    @TempDir
    Path home;

    @Test
    @Tag("tools")
    void mbpollAndPymodbusWriteSignalsAndReadFormulas() throws IOException {
        try (var panel = new Installation(home)) {
            panel.save(
                            "tags.csv",
                            "name;table;address;type;order;bit;scale;invalid;value",
                            "oil;holding;0;int16;;;0.1",
                            "flow;holding;1;float32;CDAB",
                            "door;holding;3;;;2",
                            "pump;coil;0",
                            "fan;coil;1",
                            "margin;input;0;int16;;;0.1;0x8000;limit - oil",
                            "hourly;input;1;float32;CDAB;;;;flow * 60",
                            "hot;discrete;0;;;;;;oil > limit",
                            "limit;holding;10;;;;0.1;;limit")
                    .save("fascia.setpoint-limit.cfg", "initial = 60.3", "write.min = 0", "write.max = 99")
                    .save("fascia.modbus-plc.cfg", "listen = 127.0.0.1:" + port, "tags = tags.csv", "max.age = 1h")
                    .simulate();
            eventually(() -> assertThat(mbpoll("-t 4 -r 10", "").out()).containsPattern("\\[10]:\\s+603\n"));
            assertThat(mbpoll("-t 3:hex -r 0", "").succeeded()).contains("0x8000");
            assertThat(mbpoll("-t 3:float -r 1", "").err()).contains("server failure");
            assertThat(mbpoll("-t 4 -r 11", "").err()).contains("Illegal data address");
            assertThat(mbpoll("-t 4 -r 10", "1").err()).contains("Illegal data address");

            mbpoll("-t 4 -r 0", "705").succeeded();
            mbpoll("-t 4:float -r 1", "21.7").succeeded();
            mbpoll("-t 0 -r 0", "0 1").succeeded();
            assertSignals(panel, "oil +70.5", "flow +21.7", "pump +0", "fan +1");
            assertThat(mbpoll("-t 3 -r 0", "").succeeded()).contains("(-102)");
            assertThat(mbpoll("-t 3:float -r 1", "").succeeded()).containsPattern("\\[1]:\\s+1302\n");
            assertThat(mbpoll("-t 1 -r 0", "").succeeded()).containsPattern("\\[0]:\\s+1\n");

            Outcome.of(new ProcessBuilder("/usr/bin/python3", CLIENT.toString(), port))
                    .succeeded();
            assertSignals(panel, "oil +-12.5", "flow +1.5", "door +1", "pump +1", "fan +0");
        }
    }

    @Test
    void checkFindsTwoServersOnOnePortAndMistakesInFormulas() throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.modbus-a.cfg", "listen = 127.0.0.1:1502", "tags = a.csv")
                    .save("fascia.modbus-b.cfg", "listen = 0.0.0.0:1502", "allow = 192.0.2.10", "tags = b.csv")
                    .save("fascia.modbus-c.cfg", "listen = 127.0.0.1:1503", "tags = c.csv")
                    .save("a.csv", "name,table,address,type,length", "job,holding,0,string,8")
                    .save("b.csv", "name,table,address,value", "x,input,0,jbo")
                    .save("c.csv", "name,table,address,value", "x,input,0,job");
            Outcome check = panel.fascia("check");
            assertThat(check.out())
                    .contains("fascia.modbus-b.cfg:1: listen: port 1502 is in use by fascia.modbus-a.cfg")
                    .containsPattern("b.csv:2: value: .*'jbo'")
                    .containsPattern("c.csv:2: value: .*text")
                    .doesNotContain("1503");
            assertThat(check.status()).isNotZero();
        }
    }

    private Outcome mbpoll(String options, String values) {
        String line = "mbpoll -1 -0 -q -o 10 -p " + port + " " + options + " 127.0.0.1 " + values;
        return Outcome.of(new ProcessBuilder(line.split(" ", 0)));
    }

    private static void assertSignals(Installation panel, String... rows) {
        String status = panel.ask("status").succeeded();
        for (String row : rows) {
            assertThat(status).containsPattern("\n" + row + " +good");
        }
    }
}
