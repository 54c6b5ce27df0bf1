package io.fascia.signal.modbus.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLineTest {
    private static final AddressRange BLOCK = new AddressRange(1, DataTable.COIL, 0, 1);

    @TempDir
    Path folder;

    @Test
    void aMissingPortIsNotLookedForElsewhere() {
        assertThatThrownBy(() -> link(folder.resolve("null")).read(BLOCK))
                .hasMessageContaining("null is not there; check serial");
    }

    @Test
    void aFileIsNoPortAndTheLibraryUnpacksInTheDataFolder() throws IOException {
        String temporary = System.getProperty("java.io.tmpdir");
        Path file = Files.writeString(folder.resolve("notes"), "text");

        assertThatThrownBy(() -> link(file).read(BLOCK)).hasMessageContaining("check that it is a serial port");

        assertThat(file).hasContent("text");
        assertThat(folder.resolve("cache/serial")).isDirectoryRecursivelyContaining("glob:**/libjSerialComm.*");
        assertThat(System.getProperty("java.io.tmpdir")).isEqualTo(temporary);
    }

    private Transport link(Path port) {
        return new Endpoint.Serial(port, 19_200, Endpoint.Parity.EVEN, 1)
                .transport(new LinkTiming(Duration.ofSeconds(1), Duration.ZERO, Duration.ZERO), folder, "plc.cfg");
    }
}
