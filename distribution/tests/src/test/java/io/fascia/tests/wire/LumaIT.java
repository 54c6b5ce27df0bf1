package io.fascia.tests.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Colour;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.driver.hd44780.internal.Hd44780Component;
import io.fascia.driver.hd44780.model.Hd44780Models;
import io.fascia.driver.max7219.internal.Max7219Component;
import io.fascia.driver.max7219.model.Max7219Models;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our chip models, fed by drivers that we did not write, show what those drivers drew. */
@Tag("tools")
class LumaIT {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            16 | 2 | a00 | Oil 72.5 äöü ¥ Ω/0123456789{x}→←π
            20 | 4 | a02 | The first of 4 rows./ЖДЯ äöü ß \\ ~ ±5°C ↑/third row, continued/and the LAST one: 42
            """)
    void theLcdReadsAsLumaWrote(int columns, int rows, String rom, String text) throws IOException {
        try (var rig = new Rig(folder).withModels(new Hd44780Models())) {
            String settings = "i2c = 1\ncolumns = " + columns + "\nrows = " + rows + "\nrom = " + rom;
            Rig.Started lcd = rig.start("lcd", settings, Hd44780Component::new);

            replay(rig, lcd, "lcd:" + columns + ":" + rows + ":" + rom, text);

            assertThat(IntStream.range(0, rows).mapToObj(lcd.picture(CharacterPicture.class)::text))
                    .containsExactly(text.split("/", -1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fc16", "generic"})
    void theMatrixShowsEveryPixelWhereLumaPutIt(String board) throws IOException {
        var random = new Random(7219);
        Pixels.Builder noise = Pixels.builder(32, 8);
        IntStream.range(0, 256)
                .filter(pixel -> random.nextBoolean())
                .forEach(pixel -> noise.set(pixel % 32, pixel / 32, Colour.RED));
        try (var rig = new Rig(folder).withModels(new Max7219Models())) {
            Rig.Started chain = rig.start("front", "spi = 0.0\nchips = 4\nboard = " + board, Max7219Component::new);

            replay(rig, chain, board + ":4", noise.build().toString().replace('\n', '/'));

            assertThat(chain.picture(MatrixPicture.class).pixels()).isEqualTo(noise.build());
        }
    }

    @Test
    void theDigitsReadAsLumaWrote() throws IOException {
        try (var rig = new Rig(folder).withModels(new Max7219Models())) {
            Rig.Started chain = rig.start("front", "spi = 0.0\nboard = digits-8", Max7219Component::new);

            replay(rig, chain, "digits-8:1", "-1234.567");

            assertThat(Glasses.read(chain.picture(SegmentPicture.class), 0)).isEqualTo("-1234.567");
        }
    }

    /** Our driver only fits the chip. It leaves, the chip loses its power, and luma takes over the wires. */
    private static void replay(Rig rig, Rig.Started chip, String device, String picture) throws IOException {
        chip.stop();
        rig.simulator().glitch(chip.id());
        Lease lease = rig.bus().lease(rig.simulator().wirings().get(0));
        var frame = new Frame();
        Luma.traffic(device, List.of(picture)).stream().flatMap(List::stream).forEach(event -> {
            if (event.bytes.length == 0) {
                frame.move(0, 0, event.waitNanos);
            } else if (lease.wiring().i2c().isPresent()) {
                frame.write(event.bytes, event.bytes.length);
            } else {
                frame.transfer(0, event.bytes, event.bytes.length);
            }
        });
        lease.send(frame);
    }
}
