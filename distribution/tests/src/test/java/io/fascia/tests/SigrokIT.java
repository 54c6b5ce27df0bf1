package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces, read by a decoder that knows nothing of Fascia, hold the datasheets' frames. */
@Tag("tools")
class SigrokIT {
    /** Write mode, address 0, and 64 nibbles in which only D3 of address 10 is set: pixel 5,3 of a sure-32x8. */
    private static final String ONE_PIXEL = "101" + "0000000" + "0".repeat(4 * 10 + 3) + "1" + "0".repeat(4 * 53);

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"wr = 6; data = 13 | clk=wr:mosi=data", "spi = 0.0 | clk=spi_sclk:mosi=spi_mosi"})
    void aMatrixFrameDecodesToItsRamBit(String wiring, String channels) throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.ht1632c-front.cfg", ("board = sure-32x8;cs = 5;" + wiring).split(";"))
                    .simulate();
            panel.fascia("pixels", "front", "5,3").succeeded();

            List<String> frames = decode(
                            panel, "front", "spi:" + channels + ":cs=cs:cpol=1:cpha=1:wordsize=1", "spi=mosi-transfer")
                    .map(bits -> bits.replace("00", "0").replace("01", "1").replace(" ", ""))
                    .toList();

            assertThat(frames).anyMatch(frame -> frame.startsWith(ONE_PIXEL));
            assertThat(frames).as("LED ON is sent").anyMatch(frame -> frame.matches("100(.{9})*00000011.*"));
        }
    }

    @Test
    void aRefreshOfTheDeskDevicesDecodesToTheirDatasheetsRegisters() throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.max7219-gpio.cfg", "board = digits-8", "load = 5", "clk = 6", "din = 13")
                    .save("fascia.max7219-spi.cfg", "board = digits-8", "spi = 0.0")
                    .save("fascia.hd44780-lcd.cfg", "i2c = 1")
                    .simulate();
            Stream.of("gpio", "spi", "lcd")
                    .forEach(device -> panel.ask("text", device, "2.5").succeeded());

            Map.of("gpio", "clk=clk:mosi=din:cs=load", "spi", "clk=spi_sclk:mosi=spi_mosi:cs=spi_cs")
                    .forEach((device, channels) -> assertThat(
                                    decode(panel, device, "spi:" + channels + ",max7219", "max7219"))
                            .containsSubsequence(
                                    "Display test: off",
                                    "Decode: 0b00000000",
                                    "Scan limit: 8",
                                    "Intensity: 7",
                                    "Digit 1: 5B",
                                    "Digit 2: ED",
                                    "Digit 3: 00",
                                    "Shutdown: off"));
            // The 2 is 0x32: each half with RS, the backlight and a pulse on E.
            assertThat(decode(panel, "lcd", "i2c:scl=i2c_scl:sda=i2c_sda", "i2c=address-write:data-write"))
                    .contains("Address write: 27")
                    .containsSequence("Data write: 3D", "Data write: 39", "Data write: 2D", "Data write: 29");
        }
    }

    private Stream<String> decode(Installation panel, String device, String decoder, String annotations) {
        panel.fascia("trace", device, "wire.vcd").succeeded();
        String file = home.resolve("wire.vcd").toString();
        return Outcome.of(new ProcessBuilder(
                        "sigrok-cli", "-I", "vcd:compress=10000", "-i", file, "-P", decoder, "-A", annotations))
                .succeeded()
                .lines()
                .map(line -> line.substring(line.indexOf(": ") + 2));
    }
}
