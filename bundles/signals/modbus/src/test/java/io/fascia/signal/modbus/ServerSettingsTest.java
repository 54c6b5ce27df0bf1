package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import io.fascia.testkit.Rig;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerSettingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            listen=1502                          | a;coil;0 | listen: '1502' is not an IP address and a port
            listen=plc:1502                      | a;coil;0 | is not an IP address and a port
            listen=127.0.0.1:65536               | a;coil;0 | is not an IP address and a port
            listen=0.0.0.0:1502                  | a;coil;0 | allow: is missing
            listen=[::]:1502                     | a;coil;0 | allow: is missing
            listen=[::1]:1502 allow=192.0.2.0/24 | a;coil;0 | is not a client's IP address
            listen=[::1]:1502 allow=::1,0.0.0.0  | a;coil;0 | '0.0.0.0' is not a client's IP address
            listen=[::1]:1502 host=plc           | a;coil;0 | host: cannot go with listen
            host=plc max.age=1s                  | a;coil;0 | max.age: has a meaning only with listen
            host=plc                             | a;coil;0;;;;;;;1 | tags.csv:2: value: has a meaning only in a server
            listen=[::1]:1502 | a;input;0                            | tags.csv:2: value: is missing, and a PLC cannot write
            listen=[::1]:1502 | a;input;0;;;;;;;1+                   | tags.csv:2: value: character
            listen=[::1]:1502 | a;input;0;;;;;;-1;1                  | its uint16 cannot hold that
            listen=[::1]:1502 | a;input;0;;;;;;0x10000;1             | its uint16 cannot hold that
            listen=[::1]:1502 | a;holding;0;string;;;248             | length: is more than a PLC can write at once
            listen=[::1]:1502 | a;holding;0;int32 b;holding;1;;;;;;;1 | tags.csv:3: address: is in use by 'a' at holding 0 to 1
            listen=[::1]:1502 | a;input;0;;;1;;;;1 b;input;0;;;1;;;;0 | tags.csv:3: address: is in use by 'a'
            """)
    void aMistakeIsNamedWithItsRemedy(String settings, String rows, String problem, @TempDir Path folder) {
        try (var rig = new Rig(folder)) {
            rig.save("tags.csv", ServerFixture.COLUMNS + rows.replace(' ', '\n'));
            Rig.Started link =
                    rig.start(new ModbusKind(), "plc", "tags=tags.csv\n" + settings.replace(' ', '\n'), LinkRoles::new);
            assertThat(link.status().state()).isEqualTo(State.REJECTED);
            assertThat(link.status().reason()).contains(problem);
        }
    }
}
