package io.fascia.driver.gn1621.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.SegmentPicture;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A 3 1/2-digit glass, in each way that its leading 1 and its minus can be listed. */
class PartialDigitsTest extends Gn1621Fixture {
    /** The minus is a digit of its own. */
    private static final String OWN_MINUS = "8,0,minus,\n8,1,bc,0\n";

    /** The minus is the half digit's segment g, and one bit lights both b and c. */
    private static final String SHARED_MINUS = "8,0,g,0\n8,1,b,0\n8,1,c,0\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1999   | '[ 1999]'
            -1999  | '[-1999]'
            -123   | '[- 123]'
            -5     | '[   -5]'
            199.9  | '[ 199.9]'
            250.04 | '[  250]'
            -19.96 | '[- 20.0]'
            0123   | '[  123]'
            2000   | '[  ^^^]'
            1999.5 | '[  ^^^]'
            HELP   | '[  HEL]'
            """)
    void aDigitShowsOnlyWhatItCanFormExactly(String text, String shown) {
        startWith(OWN_MINUS);
        show(0, text);

        assertThat(glass()).isEqualTo(shown);
    }

    @Test
    void aHalfDigitCanShowItsMinusBesideItsOne() throws IOException {
        startWith(SHARED_MINUS);
        show(0, "-123");
        assertThat(glass()).isEqualTo("[-123]");

        show(0, "-1999");
        assertThat(ram().charAt(8)).isEqualTo('3');
        assertThat(display().fits(0, "-1999")).isTrue();
        assertThat(display().fits(0, "2000")).isFalse();
        assertThat(chip().picture()).isEqualTo(lcd.picture(SegmentPicture.class));
    }

    @Test
    void noWholeNumberIsShownAsAnother() {
        startWith(OWN_MINUS);
        new Random(1621).ints(300, -2500, 2500).forEach(number -> {
            show(0, Integer.toString(number));
            String seen = glass().replaceAll("[\\[ \\]]", "");
            assertThat(seen).matches(Math.abs(number) < 2000 ? Integer.toString(number) : "[?^]{3}");
        });
    }

    private void startWith(String leading) {
        var map = new StringBuilder("address,bit,segment,digit\n" + leading + "3,3,point,2\n");
        for (int bit = 0; bit < 3 * 8; bit++) {
            if (bit % 8 < 7) {
                map.append("%d,%d,%c,%d%n".formatted(bit / 4, bit % 4, 'a' + bit % 8, 1 + bit / 8));
            }
        }
        rig.save("meter.csv", map.toString());
        start(READABLE + "glass = meter.csv");
    }
}
