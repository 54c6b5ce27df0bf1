package io.fascia.driver.gn1621.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Pin;
import io.fascia.api.bus.Wiring;
import io.fascia.api.display.MatrixPicture;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Feeds the model bit patterns from the datasheet and from other drivers, with no code of this driver between. */
class Gn1621ModelTest {
    private static final ComponentId ID = new ComponentId("gn1621", "bare");
    private static final int CS = 1;
    private static final int WR = 2;
    private static final int DATA = 4;

    private Rig rig;
    private Lease lease;
    private int halfClockNanos = 1_000;

    @BeforeEach
    void wire(@TempDir Path folder) throws IOException {
        rig = new Rig(folder).withModels(new Gn1621Models());
        lease = rig.bus()
                .lease(Wiring.of(
                        ID,
                        Stream.of("cs", "wr", "data")
                                .map(key ->
                                        new Line(key, new Pin(Optional.empty(), key), Line.Role.OUTPUT, Line.Idle.HIGH))
                                .toList()));
    }

    @Test
    void anotherDriversStartAndItsDigitsLightTheDatasheetsCrossings() throws IOException {
        command(0x29, 0x18, 0x00, 0x05, 0x01, 0x03);
        send("101000000" + "0".repeat(128));

        send("101 000000 0101 1111 0101 1011 0110 0011 0111 1010 0011 1110 0110 0000");

        assertThat(crossings()).isEqualTo("""
                .R.R...R.R......................
                RRR.R.R..RR.....................
                .R.RRRRRRRR.....................
                RRRR.RR.R.......................
                """);
        assertThat(rig.simulator().violations()).isEmpty();
    }

    @Test
    void theGlassNeedsBothOscillatorAndBiasGeneratorAndEachLossIsABlanking() throws IOException {
        command(0x29, 0x03);
        assertThat(crossings()).doesNotContain("R");
        command(0x01);
        assertThat(crossings())
                .as("the random data of a RAM that nobody has cleared")
                .contains("R");

        command(0x02, 0x03, 0x00, 0x01);

        assertThat(crossings()).doesNotContain("R");
        assertThat(rig.simulator().blankings(ID)).isEqualTo(2);
    }

    @Test
    void whatTheDatasheetForbidsIsReported() throws IOException {
        command(0x0A, 0x2C, 0xE0, 0x07, 0x0E, 0x06);
        halfClockNanos = 999;
        command(0x01);

        assertThat(rig.simulator().violations())
                .contains(
                        "gn1621 bare: 0x0A is not a command",
                        "gn1621 bare: there are two, three or four commons, not five",
                        "gn1621 bare: the factory's test mode was entered",
                        "gn1621 bare: CLR TIMER must come between WDT EN and TIMER EN",
                        "gn1621 bare: WR low was 999 ns; the chip needs 1000 ns");
    }

    private String crossings() {
        return ((MatrixPicture) rig.simulator().picture(ID).orElseThrow())
                .pixels()
                .toString();
    }

    private void command(int... codes) throws IOException {
        for (int code : codes) {
            send(Integer.toBinaryString(0b100_00000000_0 | code << 1));
        }
    }

    private void send(String bits) throws IOException {
        Frame frame = new Frame().move(0, 0, 4_000).move(CS, 0, halfClockNanos);
        bits.replace(" ", "")
                .chars()
                .forEach(bit -> frame.move(WR | DATA, bit == '1' ? DATA : 0, halfClockNanos)
                        .move(WR, WR, halfClockNanos));
        lease.send(frame.move(CS, CS, 0));
    }
}
