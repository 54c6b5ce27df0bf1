package io.fascia.signal.modbus.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.modbus.Inspection;
import io.fascia.api.modbus.ModbusLink;
import io.fascia.shell.Transcript;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModbusCommandTest {
    private final List<Object> services = new ArrayList<>(List.of(new ModbusCommands()));

    private Transcript run(String... arguments) {
        return Transcript.of(Path.of(""), services, arguments);
    }

    @BeforeEach
    void offerLink() {
        services.add(new ModbusLink() {
            @Override
            public String name() {
                return "plc";
            }

            @Override
            public Inspection inspect(int device, DataTable table, int address) throws IOException {
                if (device != 1) {
                    throw new IOException("device " + device + " did not answer");
                }
                return table.holdsBits()
                        ? new Inspection(List.of(1), List.of(), Optional.of("count from 0"))
                        : new Inspection(
                                List.of(0x00EB),
                                List.of(
                                        new Inspection.Meaning("uint32", "ABCD", 4e9),
                                        new Inspection.Meaning("uint32", "CDAB", 235),
                                        new Inspection.Meaning("float32", "ABCD", -21.7),
                                        new Inspection.Meaning("float32", "CDAB", Double.NaN)),
                                Optional.empty());
            }
        });
    }

    @Test
    void aRegisterIsPrintedRawAndByTypeAndOrder() {
        assertThat(run("modbus", "read", "plc", "holding", "0x10").out()).isEqualTo("""
                        ADDRESS  HEX   BITS 15 TO 0
                        16       00EB  0000 0000 1110 1011

                        TYPE     ABCD        CDAB
                        uint32   4000000000  235
                        float32  -21.7       NaN
                        """);
    }

    @Test
    void aBitIsPrintedWithTheHint() {
        assertThat(run("modbus", "read", "plc", "discrete", "010"))
                .isEqualTo(new Transcript(0, "ADDRESS  VALUE\n10       1\n", "fascia: warning: count from 0\n"));
    }

    @Test
    void failuresSayWhatIsWrong() {
        assertThat(run("modbus", "read", "plc", "coil", "0", "--device", "7"))
                .isEqualTo(new Transcript(1, "", "fascia: device 7 did not answer\n"));
        assertThat(run("modbus", "read", "pls", "coil", "0"))
                .isEqualTo(new Transcript(1, "", "fascia: no Modbus link is called 'pls'; did you mean plc?\n"));
        assertThat(run("modbus", "read", "plc", "coil", "%M0").status()).isEqualTo(2);
    }
}
