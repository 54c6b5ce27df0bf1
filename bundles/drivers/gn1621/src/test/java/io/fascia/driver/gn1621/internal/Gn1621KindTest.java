package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.Recording;
import io.fascia.api.status.State;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Gn1621KindTest extends Gn1621Fixture {
    private static final String OWN_GLASS = READABLE + "glass = clock.csv\n";

    /** Two digits on three commons, with a colon of two dots between them. The last line is line 18. */
    private static final String MAP = """
            address,bit,segment,digit
            0,0,a,0
            0,1,b,0
            0,2,c,0
            1,0,d,0
            1,1,e,0
            1,2,f,0
            2,0,g,0
            2,1,colon,0
            2,2,colon,0
            3,0,a,1
            3,1,b,1
            3,2,c,1
            4,0,d,1
            4,1,e,1
            4,2,f,1
            5,0,g,1
            5,1,kelvin,
            """;

    @Test
    void aUsersOwnMapGivesDigitsAColonAndIcons() throws IOException {
        rig.save("clock.csv", MAP);
        start(OWN_GLASS + "duty = 1/3\nbias = 1/2");

        show(0, "7:4", "kelvin");

        assertThat(glass()).isEqualTo("[7:4] kelvin");
        assertThat(ram()).startsWith("70664300");
        assertThat(display().fits(0, "7:4")).isTrue();
    }

    @Test
    void renamingAnIconDoesNotBlank() throws IOException {
        rig.save("clock.csv", MAP);
        start(OWN_GLASS);
        show(0, "12");
        rig.save("clock.csv", MAP.replace("kelvin", "bell"));
        try (Recording wire = rig.bus().record(lcd.id())) {
            lcd.configure(OWN_GLASS);
            assertThat(wire.edges()).as("a farewell on the old lease").isZero();
        }

        assertThat(glass()).isEqualTo("[12]");
        assertThat(display().icons(0)).containsExactly("bell");
    }

    @Test
    void aDigitThatLacksOneSegmentIsLikelyASlip() throws RejectedException {
        assertThat(SegmentMap.read(new TextFile("clock.csv", MAP.replace("5,0,g,1", "")))
                        .doubts())
                .singleElement()
                .asString()
                .startsWith("digit 1 of row 0");
    }

    @Test
    void aMapReadsTheSameAsASpreadsheetSavesIt() throws RejectedException {
        String saved = MAP.toUpperCase(Locale.ROOT).replace(",", "; ").replace("\n", "\r\n") + ";;;\r\n";

        assertThat(SegmentMap.read(new TextFile("saved.csv", saved + "5;2;DP;1")))
                .isEqualTo(SegmentMap.read(new TextFile("clean.csv", MAP + "5,2,point,1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            5,0,g,1     | 32,0,g,1      | clock.csv:17: address: '32' is not a whole number from 0 to 31
            5,0,g,1     | 5,4,g,1       | clock.csv:17: bit: '4' is not a whole number from 0 to 3
            5,0,g,1     | 1,2,g,1       | clock.csv:17: bit: '2' is already on line 7
            5,0,g,1     | 5,0,f,1       | clock.csv:17: segment: 'f' is already on line 16
            5,0,g,1     | 5,0,h,1       | clock.csv:17: segment: 'h' is not part of a digit
            5,0,g,1     | 5,0,g,        | clock.csv:17: digit: is missing; give the digit that g belongs to
            5,0,g,1     | 5,0,fg,1      | clock.csv:17: segment: 'fg' is already on line 16
            5,1,kelvin, | 5,1,point,3   | clock.csv:18: digit: row 0 has no digit 2; number the rows
            5,1,kelvin, | 5,1,celcius,  | clock.csv:18: segment: 'celcius' would never be lit; did you mean celsius?
            """)
    void aWrongMapIsRejectedWithItsLineAndTheLastGoodOneRunsOn(String right, String wrong, String message) {
        rig.save("clock.csv", MAP);
        start(OWN_GLASS);

        rig.save("clock.csv", MAP.replace(right, wrong));
        lcd.configure(OWN_GLASS);
        show(0, "12");

        assertThat(lcd.status().state()).isEqualTo(State.REJECTED);
        assertThat(lcd.status().reason()).contains(message);
        assertThat(glass()).isEqualTo("[12]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            wr = 6; data = 13                   | cs: is missing; give the pin of the chip select
            spi = 0.0; glass = sonof            | glass: 'sonof' is not pdc-6x1, sonoff, unknown, or the path of a segment map
            spi = 0.0; glass = gone.csv         | gone.csv
            spi = 0.0; glass = empty.csv        | empty.csv:1: lists no segments; to find them, start with glass = unknown
            spi = 0.0; duty = 1/3               | duty: leaves part of the glass dark; it has 4 commons, so use 1/4
            spi = 0.0; bias = 3                 | bias: '3' is not 1/2 or 1/3
            spi = 0.0; rate.khz = 501           | rate.khz: '501' is not a whole number from 10 to 500
            spi = 0.0; timer.hz = 3             | timer.hz: '3' is not 1, 2, 4, 8, 16, 32, 64 or 128
            spi = 0.0; timer = watchdog; power = down | timer: cannot run while power is down
            """)
    void wrongSettingsSayWhatWouldBeRight(String settings, String message) {
        rig.save("empty.csv", "address,bit,segment\n");

        start(settings.replace(';', '\n'));

        assertThat(lcd.status().state()).isEqualTo(State.REJECTED);
        assertThat(lcd.status().reason()).contains(message);
    }
}
