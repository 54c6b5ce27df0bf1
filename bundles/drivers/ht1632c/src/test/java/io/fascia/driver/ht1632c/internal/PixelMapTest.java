package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Pixels;
import java.io.IOException;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PixelMapTest extends Ht1632cFixture {
    private static final String OWN = READABLE + "board = own.csv\n";

    @Test
    void aMapOfAKnownBoardGivesThatBoardsRam() throws IOException {
        start(READABLE + "board = adafruit-24x16");
        Pixels picture = noise(1);
        draw(picture);
        byte[] known = display().read(0, 0, 96);

        rig.save("own.csv", map(24, 16, (x, y) -> (8 * (x / 8) + y % 8) + "," + (8 * (y / 8) + x % 8)));
        front.configure(OWN);

        assertThat(display().read(0, 0, 96)).isEqualTo(known);
        assertThat(seen().pixels()).isEqualTo(picture);
    }

    @Test
    void aBoardMayHaveTwoColoursAndHoles() throws IOException {
        rig.save("own.csv", "x;y;row;com;colour\r\n0;0;1;0;Red\r\n0;0;0;1;green\r\n2;6;31;7;\r\n");
        start(OWN);
        draw(pixels("0,0,ORANGE 1,1 2,6,GREEN"));

        assertThat(seen().pixels()).isEqualTo(pixels("0,0,ORANGE 2,6,RED"));
        assertThat(display().picture()).isEqualTo(seen());
        assertThat(display().read(0, 0, 64)).startsWith(2, 0, 1).endsWith(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                 | own.csv:1: lists no LEDs
            0,7,0,0/0,7,1,0    | own.csv:3: y: '7' is already on line 2
            0,7,0,0/1,7,0,0    | own.csv:3: com: '0' is already on line 2
            0,7,24,0/1,7,0,8   | own.csv:2: row: is 24, but with a com above 7 the chip has only rows 0 to 23
            0,7,32,0           | own.csv:2: row: '32' is not a whole number from 0 to 31
            0,3,0,0            | board: makes a display of 4 pixels in height
            """)
    void aWrongMapIsRejectedWithItsLine(String lines, String reason) {
        rig.save("own.csv", "x,y,row,com\n" + lines.replace('/', '\n'));

        assertThat(start("front", OWN).status().reason()).contains(reason);
    }

    private static String map(int width, int height, BiFunction<Integer, Integer, String> pins) {
        return IntStream.range(0, width * height)
                .mapToObj(pixel -> pixel % width + "," + pixel / width + "," + pins.apply(pixel % width, pixel / width))
                .collect(Collectors.joining("\n", "x,y,row,com\n", "\n"));
    }
}
