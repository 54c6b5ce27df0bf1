package io.fascia.driver.ht1632c.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Pin;
import io.fascia.api.display.MatrixPicture;
import io.fascia.driver.holtek.Framer;
import io.fascia.driver.holtek.Protocol;
import io.fascia.driver.holtek.Ram;
import io.fascia.driver.holtek.SerialPins;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sends the model what the driver never would. */
class BoardChainModelTest {
    private static final ComponentId ID = new ComponentId("ht1632c", "front");
    private static final Protocol FASTEST = new Protocol(7, 500, 1000, 250);

    private Rig rig;

    @BeforeEach
    void openRig(@TempDir Path folder) {
        rig = new Rig(folder).withModels(new Ht1632cModels());
    }

    @ParameterizedTest
    @CsvSource({
        "00 01 14 18 20 A7 03, true",
        "01 03, true",
        "20 18 03, false",
        "20 18 01, false",
        "20 01 03 00 01, false",
        "20 14 01 03, false",
        "20 1C 01 03, false",
        "24 18 01 03, false",
        "28 18 01 03, false"
    })
    void itLightsOnlyWithAClockItsLedsOnAndTheBoardsCommons(String commands, boolean lit) throws IOException {
        command(fit("own"), FASTEST, commands);

        assertThat(picture().pixels().toString().contains("R")).isEqualTo(lit);
        assertThat(rig.simulator().violations()).isEmpty();
    }

    @Test
    void bitsThatTheDatasheetDoesNotCareAboutAreIgnored() throws IOException {
        command(fit("own"), FASTEST, "23 1B 01 03 B3");

        assertThat(picture().duty()).isEqualTo(0.25);
        assertThat(picture().pixels().toString()).contains("R");
    }

    @ParameterizedTest
    @CsvSource({
        "own, 04, 0x04 is not a command",
        "own, E3, 0xE3 is not a command",
        "slave, 18 01, drives OSC or SYNC",
        "external, 18 01, drives OSC or SYNC"
    })
    void aWrongCommandIsAViolation(String clock, String commands, String violation) throws IOException {
        command(fit(clock), FASTEST, commands);

        assertThat(rig.simulator().violations()).singleElement().asString().contains(violation);
    }

    @Test
    void aClockAboveOneMegahertzIsAViolation() throws IOException {
        command(fit("own"), new Protocol(7, 499, 1000, 250), "01");

        assertThat(rig.simulator().violations()).anyMatch(violation -> violation.contains("needs 500 ns"));
    }

    @Test
    void anAddressBeyondTheSmallRamIsAViolation() throws IOException {
        Lease lease = fit("own");
        command(lease, FASTEST, "20");
        new Framer(lease.wiring(), FASTEST).read(lease, 0, 64, 1);

        assertThat(rig.simulator().violations()).singleElement().asString().contains("beyond the RAM's 64");
    }

    @Test
    void randomDataInTheRamIsToldFromSilence() throws IOException {
        Lease lease = fit("own");

        assertThat(new Framer(lease.wiring(), FASTEST).verify(lease, 0, new Ram(64)))
                .get()
                .asString()
                .startsWith("reads back other data");
    }

    private Lease fit(String clock) throws IOException {
        Map<String, String> fitted = Map.of(
                "board", "sure-32x8",
                "boards", "1",
                "rows", "1",
                "rotation", "0",
                "mirror", "none",
                "commons", "n-mos",
                "clock", clock);
        return rig.bus()
                .lease(new SerialPins.Gpio(Pin.of(2), Pin.of(3), Optional.of(Pin.of(4)))
                        .wiring(ID, List.of(SerialPins.select(Pin.of(1))), FASTEST, fitted));
    }

    private MatrixPicture picture() {
        return (MatrixPicture) rig.simulator().picture(ID).orElseThrow();
    }

    private static void command(Lease lease, Protocol protocol, String hex) throws IOException {
        var frame = new Frame();
        int[] codes = Stream.of(hex.split(" "))
                .mapToInt(code -> Integer.parseInt(code, 16))
                .toArray();
        new Framer(lease.wiring(), protocol).commands(frame, 0, codes);
        lease.send(frame);
    }
}
