package io.fascia.driver.hd44780.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Bar;
import io.fascia.api.display.CharacterPicture;
import io.fascia.api.display.Layer;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.api.status.State;
import io.fascia.driver.hd44780.Hd44780;
import io.fascia.driver.hd44780.model.Hd44780Models;
import io.fascia.kit.text.Repertoire;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Hd44780Test {
    @TempDir
    private Path folder;

    private Rig rig;

    @BeforeEach
    void setUp() {
        rig = new Rig(folder).withModels(new Hd44780Models());
    }

    @AfterEach
    void tearDown() {
        rig.close();
    }

    private Rig.Started lcd;

    @Test
    void theFourRowsOfALargeDisplayAreInTheirPlaces() {
        start("columns = 20\nrows = 4");
        IntStream.range(0, 4).forEach(row -> show(Text.of(row, "row " + row + " of the display", Align.LEFT)));

        assertThat(IntStream.range(0, 4).mapToObj(this::row))
                .containsExactly(
                        "row 0 of the display", "row 1 of the display", "row 2 of the display", "row 3 of the display");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a00 | 21.5°C 5µm Köln | 0
            a00 | C:\\Öl ~ Łódź    | 6
            a02 | C:\\Öl ~ Łódź    | 2
            a02 | ЮЖД Größe m³    | 0
            """)
    void whatTheRomLacksIsLoaded(String rom, String text, int loaded) {
        start("rom = " + rom);
        show(Text.of(0, text, Align.LEFT));

        assertThat(row(0).strip()).isEqualTo(text);
        assertThat(lcd.picture(CharacterPicture.class).rows().get(0))
                .filteredOn(cell -> !cell.dots().isEmpty())
                .hasSize(loaded);
        assertThat(service().fits(0, text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a00", "a02"})
    void eachCodeThatTheDriverUsesShowsItsCharacterOnTheModel(String rom) {
        start("rom = " + rom);
        CharacterRom table = CharacterRom.valueOf(rom.toUpperCase(Locale.ROOT));
        // The last of the half-width katakana is the ring that also serves as the degree sign.
        IntStream.range('!', 0xFF9F)
                .filter(character -> table.code(character).isPresent())
                .forEach(character -> {
                    show(Text.of(0, Character.toString(character), Align.LEFT));
                    assertThat(Repertoire.sameShape(row(0).charAt(0)))
                            .as(Character.toString(character))
                            .isEqualTo(Repertoire.sameShape(
                                    Normalizer.normalize(Character.toString(character), Normalizer.Form.NFC)
                                            .charAt(0)));
                });
    }

    @Test
    void aBarGrowsByOneColumnOfDots() {
        start("");
        show(Text.of(0, "Level ", Align.LEFT).withBars(List.of(Bar.of(6, 0.46))));

        assertThat(row(0)).isEqualTo("Level ████▌     ");
        assertThat(lcd.picture(CharacterPicture.class).rows().get(0).get(10).dots())
                .hasSize(8)
                .containsOnly(0b11100);
    }

    @Test
    void beyondEightLoadedGlyphsTheBarKeepsItsOwnAndTheStatusNamesTheRest() {
        start("");
        show(Text.of(0, "éБДЖЗИЛЦЧ", Align.LEFT));
        show(Text.of(1, "", Align.LEFT).withBars(List.of(Bar.of(0, 0.01))));

        assertThat(row(0).strip()).isEqualTo("eБДЖЗИЛЦ?");
        assertThat(row(1).strip()).isEqualTo("▏");
        assertThat(lcd.status().reason()).contains("stand-ins for Чé");
        assertThat(service().describeDisplay().missingCharacters("éБДЖЗИЛЦЧШ温")).isEqualTo("温Ш");
        assertThat(service().fits(0, "éБДЖЗИЛЦЧ")).isFalse();
    }

    @Test
    void aFlashingRowIsLitWhileItsDriverIsAway() {
        start("");
        show(Text.of(0, "HOT", Align.LEFT).withFlashing(true));
        for (int look = 0; look < 20 && !row(0).isBlank(); look++) {
            rig.advance(Duration.ofMillis(100));
        }
        assertThat(row(0)).isBlank();

        lcd.stop();

        assertThat(lcd.picture(CharacterPicture.class).text(0).strip()).isEqualTo("HOT");
    }

    @Test
    void loadedGlyphsOutliveASwap() {
        start("");
        show(Text.of(0, "Ж", Align.LEFT));
        show(Text.of(0, "ЯЖ", Align.LEFT));

        lcd.swap();

        assertThat(row(0).strip()).isEqualTo("ЯЖ");
        assertThat(lcd.blankings()).isZero();
    }

    @Test
    void oneRefreshUndoesWhateverNoiseHasCaused() {
        start("columns = 20\nrows = 4");
        var random = new Random(44780);
        int spoilt = 0;
        for (int round = 0; round < 200; round++) {
            String text = "Öl " + random.nextInt(10_000);
            for (int pulses = 1 + random.nextInt(5); pulses > 0; pulses--) {
                rig.simulator().inject(lcd.id(), "noise", random.nextInt(16), true);
            }
            show(Text.of(3, text, Align.LEFT));
            spoilt += row(3).strip().equals(text) ? 0 : 1;

            rig.advance(Duration.ofSeconds(10));

            assertThat(IntStream.range(0, 4).mapToObj(row -> row(row).stripTrailing()))
                    .containsExactly("", "", "", text);
        }
        assertThat(spoilt).isGreaterThan(100);
    }

    @Test
    void aChangeAfterALossOfPowerSetsTheDisplayUpAtOnce() {
        start("");
        show(Text.of(0, "Öl", Align.LEFT));
        rig.simulator().glitch(lcd.id());

        show(Text.of(1, "12", Align.LEFT));

        assertThat(List.of(row(0).strip(), row(1).strip())).containsExactly("Öl", "12");
    }

    @Test
    void aDisplayThatIsGoneIsAFaultWithinOneRefresh() {
        start("");
        rig.simulator().setPlugged(lcd.id(), false);
        rig.advance(Duration.ofSeconds(10));

        assertThat(lcd.status().state()).isEqualTo(State.FAULT);
        assertThat(lcd.status().reason()).contains("address 0x27 on I2C bus 1");
    }

    @Test
    void theFarewellDarkensADisplayThatIsOutOfStep() {
        start("");
        show(Text.of(0, "12", Align.LEFT));
        rig.simulator().inject(lcd.id(), "noise", 0, true);

        lcd.delete();

        assertThat(lcd.picture(CharacterPicture.class)).isEqualTo(CharacterPicture.blank(16, 2));
    }

    @Test
    void theBacklightThatWasSetOutlivesASwap() throws IOException {
        start("");
        assertThat(lcd.picture(CharacterPicture.class).backlight()).isTrue();

        service().setBacklight(false);
        assertThat(lcd.picture(CharacterPicture.class).backlight()).isFalse();
        lcd.swap();
        assertThat(lcd.picture(CharacterPicture.class).backlight()).isFalse();
    }

    @Test
    void theTestPatternNamesTheRowsAndThenLightsEveryDot() {
        start("");
        service().openTest("test", Layer.OPERATOR).hold(new TestPattern());
        assertThat(row(1)).isEqualTo("B234567890123456");

        rig.advance(Duration.ofSeconds(3));
        assertThat(row(1)).isEqualTo("█".repeat(16));
    }

    @ParameterizedTest
    @CsvSource({"address = 27, 0x20 to 0x27", "address = 0x50, 0x38 to 0x3F", "columns = 40;rows = 4, use at most 20"})
    void wrongSettingsSayWhatIsRight(String settings, String advice) {
        start(settings.replace(';', '\n'));

        assertThat(lcd.status().state()).isEqualTo(State.REJECTED);
        assertThat(lcd.status().reason()).contains(advice);
    }

    private void start(String settings) {
        lcd = rig.start("lcd", "i2c = 1\n" + settings, Hd44780Component::new);
    }

    private Hd44780 service() {
        return rig.service(Hd44780.class, "lcd");
    }

    private void show(Text text) {
        service().openText("row " + text.row(), Layer.APPLICATION).hold(text);
        rig.settle();
    }

    private String row(int row) {
        return lcd.picture(CharacterPicture.class)
                .labelledBy(service().picture())
                .text(row);
    }
}
