package io.fascia.kit.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepertoireTest {
    private final Repertoire ascii = new Repertoire(character -> character >= ' ' && character <= '~');

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Tank – “full”…   | Tank - "full"...
            Größe ≥ 5 µm     | Grosse >= 5 um
            Łódź, l’été      | Lodz, l'ete
            СТОР – 1         | CTOP - 1
            a ≠ b            | a <> b
            """)
    void whatIsMissingGetsAPlainStandIn(String text, String plain) {
        assertThat(ascii.spell(text)).isEqualTo(plain);
        assertThat(ascii.missing(text)).isEmpty();
        assertThat(ascii.covers(text)).isFalse();
    }

    @Test
    void accentsThatAreTypedApartAndInvisibleMarksTakeNoPlace() {
        assertThat(ascii.spell("e\u0301x\u0301\u200Bq")).isEqualTo("exq");
    }

    @Test
    void whatHasNoStandInIsNamedOnce() {
        assertThat(ascii.missing("10² 温温 ∉ 한")).isEqualTo("²温∉한");
    }

    @Test
    void noStandInAddsADigit() {
        assertThat(IntStream.range(0x80, 0x10000).mapToObj(Character::toString).map(ascii::spell))
                .noneMatch(standIn -> standIn.chars().anyMatch(next -> next >= '0' && next <= '9'));
    }
}
