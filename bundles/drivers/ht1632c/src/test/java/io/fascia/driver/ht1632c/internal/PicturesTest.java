package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.TestPattern;
import io.fascia.driver.ht1632c.Ht1632c;
import io.fascia.kit.settings.Types;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PicturesTest extends Ht1632cFixture {
    /** Pixels beside the bits, as chip/address/D, that public drivers set for them; then reported cases. */
    static Stream<Arguments> knownBits() {
        return Stream.of(
                Arguments.of("board = sure-32x8", "5,3", "0/10/3"),
                Arguments.of("board = sure-24x16", "9,2", "0/36/2"),
                Arguments.of("board = adafruit-24x16", "0,0", "0/0/0"),
                Arguments.of("board = jy-mcu-3208", "5,3", "0/7/1"),
                Arguments.of("board = firebeetle-24x8", "1,2 23,7 12,0", "0/4/2 0/48/0 0/93/3"),
                Arguments.of(BICOLOUR, "1,2,GREEN 18,3,RED 4,13,RED 31,15,GREEN", "0/2/2 1/36/3 2/41/1 3/31/3"),
                Arguments.of("board = sure-24x16|mirror = left-right", "0,0", "0/92/0"),
                Arguments.of(BICOLOUR + "boards = 2|rows = 2", "0,16,GREEN", "4/0/0"),
                Arguments.of(BICOLOUR + "boards = 2", "32,0,ORANGE", "4/0/0 4/32/0"),
                // ROW 8 + 2 and COM 8 + 5.
                Arguments.of("board = adafruit-24x16", "13,10", "0/43/1"),
                Arguments.of("mirror = top-bottom", "0,0", "0/1/3"),
                Arguments.of("rotation = 90", "0,0 0,1", "0/60/0 0/62/0"),
                Arguments.of("rotation = 180", "0,0", "0/63/3"),
                Arguments.of("rotation = 270", "0,0 0,1", "0/1/3 0/3/3"),
                Arguments.of("rotation = 90|mirror = left-right", "0,0", "0/63/3"));
    }

    @ParameterizedTest
    @MethodSource("knownBits")
    void pixelsSetTheirKnownBits(String settings, String lit, String bits) throws IOException {
        start(READABLE + settings);
        draw(pixels(lit));

        assertThat(bitsInRam()).isEqualTo(bits);
    }

    @ParameterizedTest
    @MethodSource("knownBits")
    void knownBitsLightTheirPixels(String settings, String lit, String bits) throws IOException {
        Ht1632c display = start(ONE + settings);
        for (String bit : bits.split(" ", -1)) {
            int[] place = Stream.of(bit.split("/")).mapToInt(Integer::parseInt).toArray();
            display.write(place[0], place[1], new byte[] {(byte) (1 << place[2])});
        }

        assertThat(seen().pixels()).isEqualTo(pixels(lit));
        assertThat(display.picture()).isEqualTo(seen());
    }

    @Test
    void boardsFillEachRowFromTheLeft() throws IOException {
        Ht1632c display = start(PINS + "rd = 22|cs = 1, 2, 3, 4, 5, 6|rows = 2");
        draw(pixels("32,0 95,7 0,8 69,11"));

        assertThat(List.of(display.width(), display.height(), display.rows())).containsExactly(96, 16, 2);
        assertThat(bitsInRam()).isEqualTo("1/0/0 2/63/3 3/0/0 5/10/3");
    }

    static Stream<String> arrangements() {
        return Stream.of(BoardType.values()).flatMap(board -> {
            String type = "board = " + Types.label(board) + "|";
            String four = type + (board.hasSelectRegister() ? "cs = 1|clk = 2|boards = 4|" : "cs = 1, 2, 3, 4|");
            return Stream.of(
                    type + "spi = 0.0|" + (board.hasSelectRegister() ? "cs = 1|clk = 2" : ""),
                    four + "spi = 0.0|rows = 4|rotation = 270|mirror = top-bottom|commons = p-mos|clock = external",
                    four + PINS + "rows = 2|rotation = 90|mirror = left-right|clock = shared|rate.khz = 300");
        });
    }

    @ParameterizedTest
    @MethodSource("arrangements")
    void theViewerSeesWhatWasDrawn(String settings) {
        start(settings);
        assertThat(seen().pixels()).isEqualTo(dark());

        for (Pixels picture : List.of(noise(1), dark(), noise(2))) {
            draw(picture);
            assertThat(seen().pixels()).isEqualTo(picture);
        }
        assertThat(display().picture()).isEqualTo(seen());
    }

    @Test
    void sparseChangesOverSpiLeaveTheirNeighboursAlone() {
        start("spi = 0.0");
        Pixels.Builder image = Pixels.builder(32, 8);
        var random = new Random(3);
        for (int change = 0; change < 300; change++) {
            image.set(random.nextInt(32), random.nextInt(8), random.nextInt(4) == 0 ? Colour.OFF : Colour.RED);
            draw(image.build());
            assertThat(seen().pixels()).isEqualTo(image.build());
        }
    }

    @Test
    void theNarrowestBoardShowsATimeInLargeDigits() {
        start(ONE + "board = firebeetle-24x8");
        say("09:58");

        assertThat(seen().pixels()).hasToString("""
                ..RR...RR....RRRR..RR...
                .R..R.R..R...R....R..R..
                .R..R.R..R.R.RRR..R..R..
                .R..R..RRR......R..RR...
                .R..R....R.R....R.R..R..
                .R..R....R...R..R.R..R..
                ..RR...RR.....RR...RR...
                ........................
                """);
    }

    @Test
    void longTextScrollsByItself() {
        start(ONE + "scroll.speed = 10");
        say("Tank 1 overflows");
        assertThat(seen().pixels().toString()).startsWith("RRRRR.");

        rig.advance(Duration.ofMillis(1300));
        assertThat(seen().pixels().toString()).startsWith("RR.");
    }

    @Test
    void theTestPatternNumbersTheBoardsAndThenLightsEveryPixel() {
        start(PINS + "cs = 1, 2|board = firebeetle-24x8")
                .openTest("test", Layer.OPERATOR)
                .hold(new TestPattern());

        assertThat(seen().pixels()).hasToString("""
                RRRRRRRRRRRRRRRRRRRRRRR.RRRRRRRRRRRRRRRRRRRRRRR.
                R.......................R.......................
                R..R....................R.RRR...................
                R.RR....................R...R...................
                R..R....................R.RRR...................
                R..R....................R.R.....................
                R.RRR...................R.RRR...................
                ................................................
                """);
        rig.advance(Duration.ofSeconds(3));
        assertThat(seen().pixels()).hasToString(("R".repeat(48) + "\n").repeat(8));
    }

    private String bitsInRam() throws IOException {
        Ht1632c display = display();
        var bits = new StringJoiner(" ");
        for (int chip = 0; chip < display.chips(); chip++) {
            byte[] cells = display.read(chip, 0, display.addresses());
            for (int bit = 0; bit < 4 * cells.length; bit++) {
                if ((cells[bit / 4] >> bit % 4 & 1) == 1) {
                    bits.add(chip + "/" + bit / 4 + "/" + bit % 4);
                }
            }
        }
        return bits.toString();
    }
}
