package io.fascia.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code expect text} reads each type of display from its chip's model. */
class ExpectTextTest {
    private static final String SURE = "ht1632c | board = sure-32x8; cs = 5; wr = 6; data = 13";
    private static final String FC16 = "max7219 | board = fc16; chips = 4; load = 5; clk = 6; din = 13";
    private static final String DIGITS = "max7219 | board = digits-8; load = 5; clk = 6; din = 13";
    private static final String GLASS = "gn1621 | glass = pdc-6x1; cs = 4; wr = 6; data = 13";
    private static final String LCD = "hd44780 | i2c = 1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {SURE, FC16, DIGITS, GLASS, LCD})
    void aNumberIsReadDigitForDigit(String kind, String wiring) throws IOException {
        TestHome home = panel(kind, wiring, "{oil:0.0}");

        assertThat(home.fails(
                        "set oil 72.5",
                        "expect text front \" 72.5 \"",
                        "expect text front \"725\"",
                        "expect text front \"2.5\"",
                        "expect text front \"72.6\"",
                        "expect text front \"\""))
                .contains("1 of 5 expectations met", "expected '725' in row 0 of front, but the row was given '72.5'")
                .doesNotContain("scenario:2:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {SURE, FC16, DIGITS, GLASS, LCD})
    void aScrollingTextIsReadWholeFromAnyPoint(String kind, String wiring) throws IOException {
        TestHome home = panel(kind, wiring, "Oil is too hot in the gearbox");

        assertThat(home.fails(
                        "expect text front \"Oil is too hot in the gearbox\"",
                        "wait 3333ms",
                        "expect text front \"Oil is too hot in the gearbox\"",
                        "expect text front \"gearbox\""))
                .contains("scenario:4:", "2 of 3 expectations met");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {SURE, FC16, DIGITS, GLASS, LCD})
    void anUnpluggedChipShowsNothingWhateverTheApplicationMeant(String kind, String wiring) throws IOException {
        TestHome home = panel(kind, wiring, "{oil:0}");

        assertThat(home.fails(
                        "set oil 85",
                        "unplug front",
                        "expect text front 85",
                        "plug front",
                        "wait 1h",
                        "expect text front 85"))
                .contains("scenario:3:", "the chip does not show it", "front shows:", "1 of 2 expectations met");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {SURE, LCD})
    void cyrillicLettersThatLookLatinAreRead(String kind, String wiring) throws IOException {
        assertThat(panel(kind, wiring, "СТОП").fails("expect text front СТОП", "expect text front СТОЛ"))
                .contains("scenario:2:", "1 of 2 expectations met");
    }

    @Test
    void aFlashingTextIsWaitedFor() throws IOException {
        panel("hd44780", "i2c = 1", "STOP\nflash.when = 1")
                .passes("wait 700ms", "expect text front STOP", "expect text front 1 \"\"");
    }

    private TestHome panel(String kind, String wiring, String text) throws IOException {
        return new TestHome(folder)
                .save("config/fascia." + kind + "-front.cfg", wiring.split("; "))
                .save("config/fascia.sensor-oil.cfg", "wave = sine")
                .save("config/fascia.readout-oil.cfg", "display = front", "text = " + text);
    }
}
