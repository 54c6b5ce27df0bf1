package io.fascia.tests.wire;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.Picture;
import io.fascia.api.display.Layer;
import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.driver.hd44780.internal.Hd44780Component;
import io.fascia.driver.hd44780.model.Hd44780Models;
import io.fascia.driver.max7219.internal.Max7219Component;
import io.fascia.driver.max7219.model.Max7219Models;
import io.fascia.testkit.Rig;
import io.fascia.tests.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one changed character and a whole new screen cost on the wire, beside luma's drivers for the same pictures. */
class LumaBenchmark {
    private static final List<String> CHANGES = List.of("one character", "a whole screen");

    @TempDir
    private Path folder;

    private record Cost(long transactions, long bytes) {}

    @ParameterizedTest
    @CsvSource({"16, 2", "20, 4"})
    void lcd(int columns, int rows) {
        String first = String.join("/", Collections.nCopies(rows, "1".repeat(columns)));
        List<String> texts = List.of(first, "2" + first.substring(1), first.replace('1', '7'));
        var models = new CountingModels(new Hd44780Models());
        try (var rig = new Rig(folder).withModels(models)) {
            rig.start("chip", "i2c = 1\ncolumns = " + columns + "\nrows = " + rows, Hd44780Component::new);
            List<Cost> ours =
                    texts.stream().map(text -> cost(rig, models, text)).toList();
            List<Cost> luma = costs("lcd:" + columns + ":" + rows + ":a00", texts);
            compare("a " + columns + "x" + rows + " HD44780", ours, luma);
            Row.of(
                            "I2C transactions for a whole " + columns + "x" + rows + " HD44780",
                            "%d",
                            ours.get(2).transactions())
                    .beside("%d: luma", luma.get(2).transactions())
                    .atMost(
                            10.0 * ours.get(2).transactions(),
                            (double) luma.get(2).transactions(),
                            "a tenth of luma's");
        }
    }

    @ParameterizedTest
    @CsvSource({"fc16, 4, 123456, 123457, 890123", "digits-8, 1, 12345678, 12345679, 87654321"})
    void max7219(String board, int chips, String first, String oneChanged, String allChanged) {
        var models = new CountingModels(new Max7219Models());
        try (var rig = new Rig(folder).withModels(models)) {
            Rig.Started chain =
                    rig.start("chip", "spi = 0.0\nboard = " + board + "\nchips = " + chips, Max7219Component::new);
            List<Cost> ours = new ArrayList<>();
            List<String> pictures = new ArrayList<>();
            for (String text : List.of(first, oneChanged, allChanged)) {
                ours.add(cost(rig, models, text));
                pictures.add(
                        chain.picture(Picture.class) instanceof MatrixPicture matrix
                                ? matrix.pixels().toString().replace('\n', '/')
                                : text);
            }
            compare(chips + " MAX7219 (" + board + ")", ours, costs(board + ":" + chips, pictures));
        }
    }

    /** The first picture is only the start, from which the two changes follow. */
    private static void compare(String device, List<Cost> ours, List<Cost> luma) {
        for (int change = 1; change <= CHANGES.size(); change++) {
            Cost own = ours.get(change);
            Cost other = luma.get(change);
            assertThat(own.bytes()).isPositive();
            Row.of(
                            "Bytes for " + CHANGES.get(change - 1) + " on " + device,
                            "%d in %d transactions",
                            own.bytes(),
                            own.transactions())
                    .beside("%d in %d: luma", other.bytes(), other.transactions())
                    .holds(own.bytes() <= other.bytes(), "no more than luma");
        }
    }

    private static Cost cost(Rig rig, CountingModels models, String text) {
        TextDisplay display = rig.service(TextDisplay.class, "chip");
        models.transactions = 0;
        models.bits = 0;
        String[] rows = text.split("/", -1);
        for (int row = 0; row < rows.length; row++) {
            display.openText("row " + row, Layer.APPLICATION).hold(Text.of(row, rows[row], Text.Align.LEFT));
        }
        rig.settle();
        return new Cost(models.transactions, models.bits / Byte.SIZE);
    }

    private static List<Cost> costs(String device, List<String> pictures) {
        return Luma.traffic(device, pictures).stream()
                .skip(1)
                .map(events -> new Cost(
                        events.stream().filter(event -> event.bytes.length > 0).count(),
                        events.stream().mapToInt(event -> event.bytes.length).sum()))
                .toList();
    }
}
