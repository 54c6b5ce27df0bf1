package io.fascia.kit.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Text;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FontTest {
    private static final String REPERTOIRE =
            IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).collect(Collectors.joining()) + "°";

    static Stream<Font> fonts() {
        return Stream.of(Font.LARGE, Font.SMALL);
    }

    @ParameterizedTest
    @MethodSource("fonts")
    void everyPrintableCharacterHasAGlyphOfItsOwn(Font font) {
        assertThat(font.repertoire().covers(REPERTOIRE)).isTrue();
        assertThat(font.spell(REPERTOIRE + "☃", true)).hasSize(97).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("fonts")
    void everyGlyphIsARectangleOfTheFontsHeight(Font font) {
        assertThat(font.spell(REPERTOIRE, true))
                .allSatisfy(glyph -> assertThat(glyph.lines())
                        .hasSize(font.height())
                        .allMatch(line -> line.matches("[#.]{" + glyph.width() + "}")));
    }

    @ParameterizedTest
    @MethodSource("fonts")
    void digitsShareOneWidth(Font font) {
        assertThat(font.spell("0123456789", true).stream().map(Glyph::width).distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ",
                "ßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ",
                "ĀĂĄĆČĎĐĒĖĘĚĞĢĦĪĮİĶĹĻĽŁŃŅŇŐŒŔŘŚŞŠȘŤȚŪŮŰŲŸŹŻŽ",
                "āăąćčďđēėęěğģħīįıķĺļľłńņňőœŕřśşšșťțūůűųźżž",
                "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫαβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
                "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІЇҐЎЂЈЉЊЋЏЃЌЅ",
                "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґўђјљњћџѓќѕ"
            })
    void theLettersOfAnAlphabetDifferFromEachOtherAndFromTheDigits(String alphabet) {
        assertThat(Font.LARGE.repertoire().covers(alphabet)).isTrue();
        assertThat(Font.LARGE.spell(alphabet + "0123456789", true))
                .doesNotHaveDuplicates()
                .allSatisfy(glyph -> assertThat(glyph.lines()).hasSize(8).allMatch(line -> line.matches("[#.]{1,5}")));
    }

    @Test
    void aCapitalMakesRoomForItsAccentAndAnILosesItsDot() {
        assertThat(Font.LARGE.glyph('É').orElseThrow().lines())
                .containsExactly("...#", "..#.", "####", "#...", "###.", "#...", "####", "....");
        assertThat(Font.LARGE.glyph('ï').orElseThrow().lines())
                .containsExactly("#.#", "...", ".#.", ".#.", ".#.", ".#.", ".#.", "...");
    }

    @Test
    void lettersLoseTheirAccentsOnlyWhereARowIsTooLowForThem() {
        List<Colour> red = List.of(Colour.RED);
        var high = new Screen(32, 8, 32, 8, 1, red);

        assertThat(high.letter(Text.of(0, "Öl 12.5 °C", Text.Align.LEFT)).font())
                .isEqualTo(Font.SMALL_WITH_ACCENTS);
        assertThat(high.fits(0, "Öl")).isTrue();
        assertThat(new Screen(32, 6, 32, 6, 1, red).fits(0, "Öl")).isFalse();
        assertThat(Font.SMALL.spell("Überfüllé", true)).isEqualTo(Font.SMALL.spell("Uberfulle", true));
    }

    @Test
    void hebrewIsTurnedRoundAndItsNumbersAreNot() {
        assertThat(WritingDirection.leftToRight("אב -12.5 (ג)")).isEqualTo("(ג) -12.5 בא");
    }

    @Test
    void aMissingCharacterIsNeverShownAsAnother() {
        Glyph block = Font.LARGE.spell("☃", true).get(0);

        assertThat(Font.LARGE.spell("½\n\uD83D\uDD25", true)).containsExactly(block, block, block);
        assertThat(Font.LARGE.spell("∉", true)).contains(block);
    }

    @Test
    void theSpacesAndMinusOfLocalesAreThePlainOnes() {
        assertThat(Font.LARGE.spell("\u22125\u202FPM", true)).isEqualTo(Font.LARGE.spell("-5 PM", true));
        assertThat(Font.LARGE.repertoire().covers("\u22125\u202FPM")).isTrue();
    }
}
