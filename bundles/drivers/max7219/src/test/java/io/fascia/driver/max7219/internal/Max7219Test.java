package io.fascia.driver.max7219.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Content;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.driver.max7219.Max7219;
import io.fascia.driver.max7219.model.Max7219Models;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.matrix.MatrixText;
import io.fascia.kit.matrix.Orientation;
import io.fascia.kit.matrix.Typeface;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Max7219Test {
    @TempDir
    private Path folder;

    private Rig rig;

    @BeforeEach
    void setUp() {
        rig = new Rig(folder).withModels(new Max7219Models());
    }

    @AfterEach
    void tearDown() {
        rig.close();
    }

    @Test
    void theTopLeftLedOfAnFc16BoardIsBitSevenOfTheFarthestChipsFirstDigit() {
        var boards = new MatrixBoards(
                BoardStyle.FC16,
                2,
                new Orientation(0, Orientation.Mirror.NONE),
                new MatrixText(Typeface.BUILT_IN, 1, 20));
        Pixels two = Pixels.builder(16, 8)
                .set(0, 0, Colour.RED)
                .set(14, 7, Colour.RED)
                .build();

        assertThat(registers(boards, two)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0x02, 0x80, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void digitsHaveTheDatasheetsSegmentsFromTheRight() {
        assertThat(registers(new DigitBoards(1, 1), Text.of(0, "-12.5", Align.RIGHT)))
                .containsExactly(0x5B, 0xED, 0x30, 0x01, 0, 0, 0, 0);
    }

    @Test
    void everyMountingShowsThePictureUprightAndIsTakenWithoutABlink() {
        Rig.Started chain = start("front", "spi = 0.0\nchips = 3");
        rig.service(PixelMatrix.class, "front")
                .openPixels("test", Layer.APPLICATION)
                .hold(Pixels.builder(3, 2)
                        .set(0, 0, Colour.RED)
                        .set(2, 1, Colour.RED)
                        .build());
        for (int rotation = 0; rotation < 360; rotation += 90) {
            for (String mirror : List.of("none", "left-right", "top-bottom")) {
                chain.configure("spi = 0.0\nchips = 3\nrotation = " + rotation + "\nmirror = " + mirror);

                Pixels seen = chain.picture(MatrixPicture.class).pixels();
                assertThat(seen.toString()
                                .lines()
                                .map(line -> line.replaceAll("\\.+$", ""))
                                .collect(Collectors.joining("/")))
                        .isEqualTo("R/..R" + "/".repeat(rotation % 180 == 0 ? 6 : 22));
            }
        }
        assertThat(chain.blankings()).isZero();
    }

    @Test
    void twoChainsShareTheirClockAndData() {
        Rig.Started upper = start("upper", "board = digits-8\nload = 5\nclk = 11\ndin = 10");
        Rig.Started lower = start("lower", "board = digits-8\nload = 6\nclk = 11\ndin = 10\nchips = 2");
        for (String number : List.of("1.5", "-72.25")) {
            show("upper", Text.of(0, number, Align.RIGHT));
            show("lower", Text.of(0, "123456789" + number.length(), Align.RIGHT));
        }

        assertThat(Glasses.read(upper.picture(SegmentPicture.class), 0)).isEqualTo("   -72.25");
        assertThat(Glasses.read(lower.picture(SegmentPicture.class), 0)).isEqualTo("      1234567896");
    }

    @Test
    void boardsOfDigitsCanBeRowsAndTheTestCountsThroughThem() {
        Rig.Started chain = start("front", "spi = 0.0\nboard = digits-8\nchips = 2\ntext.rows = 2");
        rig.service(Max7219.class, "front").openTest("test", Layer.OPERATOR).hold(new TestPattern());
        assertThat(Glasses.read(chain.picture(SegmentPicture.class), 1)).isEqualTo("90123456");

        rig.advance(Duration.ofSeconds(3));
        assertThat(Glasses.read(chain.picture(SegmentPicture.class), 0)).isEqualTo("8.".repeat(8));
        assertThat(rig.isPublished(PixelMatrix.class, "front")).isFalse();
    }

    @Test
    void theBrightnessThatWasSetOutlivesASwapAndATextCanDimIt() throws IOException {
        Rig.Started chain = start("front", "spi = 0.0");
        assertThat(chain.picture(MatrixPicture.class).duty()).isEqualTo(15 / 32.0);

        rig.service(Max7219.class, "front").setBrightness(16);
        chain.swap();
        assertThat(chain.picture(MatrixPicture.class).duty()).isEqualTo(31 / 32.0);

        show("front", Text.of(0, "1", Align.LEFT).withBrightness(1));
        assertThat(chain.picture(MatrixPicture.class).duty()).isEqualTo(1 / 32.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            load = 5;clk = 6                            | din: is missing
            spi = 0.0;clk = 6                           | cannot be used with spi
            spi = 0.0;board = digits-8;rotation = 180   | is only for a matrix
            spi = 0.0;board = digits-8;text.rows = 2    | the same number of boards
            spi = 0.0;text.rows = 2                     | 8 pixels hold at most 1
            spi = 0.0;font = arial.ttf                  | ends in .bdf
            spi = 0.0;font = none.bdf                   | does not exist
            """)
    void wrongSettingsSayWhatIsRight(String settings, String advice) {
        Status status = start("front", settings.replace(';', '\n')).status();

        assertThat(status.state()).isEqualTo(State.REJECTED);
        assertThat(status.reason()).contains(advice);
    }

    private static List<Integer> registers(Max7219Boards boards, Content content) {
        return boards.draw(new Scene(List.of(content)), new HashMap<>(), 0).digits();
    }

    private Rig.Started start(String name, String settings) {
        return rig.start(name, settings, Max7219Component::new);
    }

    private void show(String name, Text text) {
        rig.service(TextDisplay.class, name).openText("test", Layer.APPLICATION).hold(text);
        rig.settle();
    }
}
