package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusKindTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    poll=1s                            | a,1,holding,0   | host: is missing; give host for Modbus TCP, or serial
                    host=plc:502                       | a,1,holding,0   | host: 'plc:502' is not a host's name or IP address, with no port
                    host=plc serial=/dev/ttyS0         | a,1,holding,0   | serial: cannot go with host
                    host=plc baud=9600                 | a,1,holding,0   | baud: has a meaning only with serial
                    serial=/dev/ttyS0 port=502         | a,1,holding,0   | port: has a meaning only with host
                    serial=/dev/ttyS0                  | a,0,holding,0   | tags.csv:2: device: 0 is not a unit id that answers on a serial line
                    serial=/dev/ttyS0 framing=tcp      | a,1,holding,0   | framing: has a meaning only with host
            host=plc framing=rtu               | a,0,holding,0   | tags.csv:2: device: 0 is not a unit id that answers on a serial line
            host=plc heartbeat=baet            | beat,1,coil,0   | heartbeat: no tag is called 'baet'
                    host=plc heartbeat=a,a             | a,1,holding,0   | heartbeat: names two tags of device 1
                    host=plc heartbeat.timeout=5s      | a,1,holding,0   | heartbeat.timeout: has a meaning only with heartbeat
                    host=plc heartbeat=a heartbeat.timeout=1s | a,1,coil,0 | heartbeat.timeout: must be at least two polls, 2s
                    """)
    void aMistakeIsNamedWithItsRemedy(String settings, String row, String problem, @TempDir Path folder) {
        try (var rig = new Rig(folder)) {
            rig.save("tags.csv", "name,device,table,address\n" + row);

            Rig.Started link = rig.start(
                    new ModbusKind(),
                    "plc",
                    "tags=tags.csv\n" + settings.replace(' ', '\n'),
                    surroundings -> new LinkRoles(
                            surroundings,
                            () -> new ModbusClient(surroundings, unused -> new FakePlc(rig), Runnable::run)));

            assertThat(link.status().state()).isEqualTo(State.REJECTED);
            assertThat(link.status().reason()).contains(problem);
        }
    }
}
