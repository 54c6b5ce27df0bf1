package io.fascia.driver.ht1632c.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Draft;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.RejectedException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Ht1632cKindTest {
    private static final String PINS = "wr = 20|data = 21|";

    /** Settings are separated by line ends or bars. */
    static Ht1632cSettings check(String settings) throws RejectedException {
        String[] lines = settings.split("[|\n]", -1);
        List<Draft.Entry> entries = IntStream.range(0, lines.length)
                .mapToObj(index -> {
                    String[] pair = lines[index].split("=", 2);
                    return new Draft.Entry(pair[0].strip(), pair[1], index + 1);
                })
                .toList();
        return new Ht1632cKind().check(new Draft("front.cfg", 1, entries, Path.of("."), file -> ""));
    }

    @Test
    void onlyTheWiringIsRequired() throws RejectedException {
        Ht1632cSettings settings = check(PINS + "cs = 1");

        assertThat(settings.screen().width()).isEqualTo(32);
        assertThat(settings.controls().brightness()).isEqualTo(16);
        assertThat(settings.refresh()).hasSeconds(10);
    }

    @Test
    void selectsAndClocksStartHighAndTheRegistersClockLow() throws RejectedException {
        Wiring wiring = check(PINS + "rd = 22|board = sure-32x16-bicolor|cs = 1|clk = 2")
                .hardware()
                .wiring(new ComponentId("ht1632c", "front"));

        assertThat(wiring.lines().stream().map(line -> line.key() + " " + line.idle()))
                .containsExactly("cs HIGH", "clk LOW", "wr HIGH", "data HIGH", "rd HIGH");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            brightness = seven|cs = 1 > 3: brightness: 'seven' is not a whole number from 1 to 16
            brightness = 7 > 1: cs: is missing; give the pin of each board's chip select
            cs = 1|rotation = 45 > 4: rotation: '45' is not 0, 90, 180 or 270
            cs = 1|rate.khz = 1001 > 4: rate.khz: '1001' is not a whole number from 10 to 1000
            cs = 1, 2, 3, 4|rows = 3 > 4: rows: is 3, which does not divide the number of boards; use 1, 2 or 4
            cs = 1|boards = 2 > 4: boards: is 2, but cs selects 1; give cs one pin for each board
            cs = 1|clk = 2 > 4: clk: is only for board = sure-32x16-bicolor
            cs = 1|text.rows = 2 > 4: text.rows: is 2, but 8 pixels hold at most 1
            cs = 1|board = sure-32x16-bicolor > 1: clk: is missing; give the pin
            cs = 1, 2|clk = 3|board = sure-32x16-bicolor > 3: cs: has 2 pins; bicolour boards are chained
            """)
    void aWrongSettingIsNamedWithItsRemedy(String settings, String problem) {
        assertThat(problems(PINS + settings)).singleElement().asString().startsWith("front.cfg:" + problem);
    }

    @Test
    void everyMissingPinIsNamedAtOnce() {
        assertThat(problems("board = sure-32x8"))
                .map(problem -> problem.place().key())
                .containsExactly("cs", "wr", "data");
    }

    @Test
    void spiTakesThePlaceOfClockAndDataAndCannotRead() {
        assertThat(problems(PINS + "rd = 22|spi = 0.0"))
                .allMatch(problem -> problem.message().startsWith("cannot be used with spi"))
                .map(problem -> problem.place().key())
                .containsExactly("wr", "data", "rd");
    }

    private static List<Problem> problems(String settings) {
        return catchThrowableOfType(RejectedException.class, () -> check(settings))
                .problems();
    }
}
