package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.TextDisplay;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlassTest extends Gn1621Fixture {
    /** The RAM that other drivers leave on these glasses, from address 0 on. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pdc-6x1 | 123456 | ''   | ''                         | afad6ce5c76000000000000000000000 | [123456]
            pdc-6x1 | 0.25   | ''   | ''                         | add7eb00000000000000000000000000 | [   0.25]
            pdc-6x1 | 3.125  | ''   | ''                         | adc770e5000000000000000000000000 | [  3.125]
            pdc-6x1 | -12.5  | ''   | ''                         | bdc76004000000000000000000000000 | [  -12.5]
            pdc-6x1 | ''     | ''   | battery1                   | 00000010000000000000000000000000 | [      ] battery1
            pdc-6x1 | ''     | ''   | battery1 battery2          | 00000010100000000000000000000000 | [      ] battery1 battery2
            pdc-6x1 | ''     | ''   | battery1 battery2 battery3 | 00000010101000000000000000000000 | [      ] battery1 battery2 battery3
            sonoff  | 1234   | 5678 | energy                     | 000000000000000005d39727ff583f3d | [1234] [5678] energy
            sonoff  | 21.5   | 48.0 | celsius humidity           | 000000000000000000d30dbe5ffff400 | [ 21.5] [ 48.0] celsius humidity
            sonoff  | ----   | ---- | ''                         | 00000000000000000202020220202020 | [----] [----]
            sonoff  | -12.5  | ''   | celsius                    | 00000000000000000205dbbe00000000 | [-12.5] [    ] celsius
            """)
    void theBuiltInGlassesMatchRecordedPictures(
            String glass, String top, String bottom, String icons, String ram, String picture) throws IOException {
        start(READABLE + "glass = " + glass);

        show(0, top, icons.split(" "));
        show(1, bottom, icons.split(" "));

        assertThat(ram()).isEqualTo(ram);
        assertThat(glass()).isEqualTo(picture);
        assertThat(chip().picture()).isEqualTo(lcd.picture(SegmentPicture.class));
    }

    @ParameterizedTest
    @CsvSource({
        "pdc-6x1, -3.1,    [   -3.1]",
        "pdc-6x1, -0.5,    [   -0.5]",
        "pdc-6x1, 0.05,    [   0.05]",
        "pdc-6x1, 1234567, [^^^^^^]",
        "pdc-6x1, 1.23456, [  1.235]",
        "sonoff,  12.34,   [ 12.3] [    ]",
        "sonoff,  19.99,   [ 20.0] [    ]"
    })
    void aNumberNeverShowsAsAnotherAndAPointNeverLightsAnIcon(String glass, String number, String picture) {
        start(GPIO + "glass = " + glass);

        show(0, number);

        assertThat(glass()).isEqualTo(picture);
    }

    @Test
    void anIconLightsOnlyWithItsOwnRow() throws IOException {
        start(READABLE + "glass = sonoff");

        show(0, "", "fahrenheit", "volts-amps", "humidity", "kelvin");
        show(1, "", "celsius");

        assertThat(glass()).isEqualTo("[    ] [    ] fahrenheit volts-amps");
        assertThat(ram()).isEqualTo("00000000000000000008000000000080");
        assertThat(display().icons(0)).containsExactlyInAnyOrder("celsius", "fahrenheit", "energy", "volts-amps");
        assertThat(display().icons(1)).containsExactly("humidity");
    }

    @Test
    void onlyTextThatShowsAsWrittenFits() {
        start(GPIO + "glass = sonoff");

        assertThat(display().rows()).isEqualTo(2);
        assertThat(Stream.of("-12.5", "12.34", "12:34", "12345")
                        .map(text -> display().fits(1, text)))
                .containsExactly(true, false, false, false);
        assertThat(display().fits(2, "1")).isFalse();
    }

    @Test
    void longTextScrollsOnThroughANewNumberAndASwapButRestartsForNewWords() {
        start(GPIO + "glass = sonoff");
        show(0, "HELP 12");
        show(1, "7");

        rig.advance(Duration.ofMillis(1_300));
        assertThat(glass()).isEqualTo("[ELP ] [   7]");
        show(0, "HELP 34");
        lcd.swap();
        rig.advance(Duration.ofMillis(800));
        assertThat(glass()).isEqualTo("[P 34] [   7]");
        show(0, "PEEL 34");
        assertThat(glass()).isEqualTo("[PEEL] [   7]");
    }

    @Test
    void theTestPatternShowsEverythingThenTheOrderThenEachPartAndSaysWhich() {
        start(GPIO + "glass = sonoff");
        show(0, "21.5");
        Layer<TestPattern> test = chip().openTest("operator", Layer.OPERATOR);

        test.hold(new TestPattern());
        assertThat(glass()).isEqualTo("[888.8] [888.8] celsius energy fahrenheit humidity volts-amps");
        rig.advance(Duration.ofSeconds(2));
        assertThat(glass()).isEqualTo("[1234] [5678]");
        rig.advance(Duration.ofSeconds(2));
        assertThat(glass()).isEqualTo("[^^^^] [^^^^]");
        rig.advance(Duration.ofSeconds(14));
        assertThat(glass()).isEqualTo("[    ] [    ] fahrenheit");
        assertThat(lcd.status().reason()).isEqualTo("test pattern: the fahrenheit icon of row 0");
        test.close();
        assertThat(glass()).isEqualTo("[ 21.5] [    ]");
    }

    @Test
    void anUnknownGlassLightsOneBitAtATimeAndShowsTextOnceItsMapIsGiven() throws IOException {
        start(READABLE + "glass = unknown");
        PixelMatrix probe = rig.service(PixelMatrix.class, "lcd");
        Layer<Pixels> layer = probe.openPixels("operator", Layer.OPERATOR);
        Pixels one = Pixels.builder(probe.width(), probe.height())
                .set(5, 2, Colour.RED)
                .build();

        layer.hold(one);

        assertThat(ram()).isEqualTo("00000400000000000000000000000000");
        assertThat(lcd.picture(MatrixPicture.class).pixels()).isEqualTo(one);
        assertThat(probe).isNotInstanceOf(TextDisplay.class);

        layer.close();
        lcd.configure(READABLE + "glass = pdc-6x1");
        show(0, "42");
        assertThat(glass()).isEqualTo("[    42]");
    }
}
