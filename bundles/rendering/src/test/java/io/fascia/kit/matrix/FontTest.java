package io.fascia.kit.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.kit.matrix.Font.Glyph;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    @Test
    void lettersLoseTheirAccentsButDoNotCountAsCovered() {
        assertThat(Font.LARGE.spell("Überfüllé", true)).isEqualTo(Font.LARGE.spell("Uberfulle", true));
        assertThat(Font.LARGE.repertoire().covers("Ü")).isFalse();
    }

    @Test
    void aMissingCharacterIsNeverShownAsAnother() {
        Glyph block = Font.LARGE.spell("☃", true).get(0);

        assertThat(Font.LARGE.spell("²\n\uD83D\uDD25", true)).containsExactly(block, block, block);
        assertThat(Font.LARGE.spell("∉", true)).contains(block);
    }

    @Test
    void theSpacesAndMinusOfLocalesAreThePlainOnes() {
        assertThat(Font.LARGE.spell("\u22125\u202FPM", true)).isEqualTo(Font.LARGE.spell("-5 PM", true));
        assertThat(Font.LARGE.repertoire().covers("\u22125\u202FPM")).isTrue();
    }
}
