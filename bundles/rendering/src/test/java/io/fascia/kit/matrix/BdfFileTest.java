package io.fascia.kit.matrix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.display.Bar;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Text;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfFileTest {
    private static final String FONT = """
            STARTFONT 2.1
            COMMENT Drawn for this test
            FONTBOUNDINGBOX 4 4 0 -1
            STARTPROPERTIES 2
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            ENDPROPERTIES
            CHARS 13
            STARTCHAR tail
            ENCODING 208
            DWIDTH 4 0
            BBX 2 3 1 -1
            BITMAP
            C0
            40
            80
            ENDCHAR
            """
            + "0123456789-."
                    .chars()
                    .mapToObj(code -> "STARTCHAR x\nENCODING " + code
                            + "\nDWIDTH 2 0\nBBX 1 3 0 0\nBITMAP\n80\n80\n80\nENDCHAR\n")
                    .collect(Collectors.joining())
            + "ENDFONT\n";

    @Test
    void aGlyphLiesWhereItsBoxSays() throws RejectedException {
        assertThat(read(FONT).glyph('Ð').orElseThrow()).hasToString("....\n.RR.\n..R.\n.R..\n");
    }

    @Test
    void aCodePageGivesTheNumbersTheirMeaning() throws RejectedException {
        Typeface cyrillic = read(FONT.replace("ISO10646", "ISO8859").replace("\"1\"", "\"5\""));

        assertThat(cyrillic.glyph('а')).isEqualTo(read(FONT).glyph('Ð'));
        assertThat(cyrillic.glyph('Ð')).isEmpty();
    }

    @Test
    void aScreenEnlargesItAndNamesWhatItLacks() throws RejectedException {
        var screen = new Screen(8, 8, 8, 8, 1, List.of(Colour.RED), read(FONT));
        Rendering shown = new MatrixRenderer(screen, 20, new HashMap<>())
                .render(new Scene(List.of(Text.of(0, "1–", Text.Align.LEFT))), 0);

        assertThat(shown.pixels()).hasToString("RR..RR..\n".repeat(6) + "........\n".repeat(2));
        assertThat(screen.missingCharacters("1 – x")).isEqualTo("x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STARTFONT   | name,unit      | 1   | is not a BDF font
            BBX 2 3     | BBX 2 x        | 12  | BBX needs 4 whole numbers
            BBX 2 3     | BBX 2 3000     | 12  | beyond the limit of 64
            BBX 2 3     | BBX 2 4        | 17  | fewer lines
            BBX 2 3     | BBX 9 3        | 14  | does not fit its BBX
            C0          | G0             | 14  | not hexadecimal
            ISO10646    | JISX0208.1983  | 8   | use a font in Unicode
            ENCODING 55 | ENCODING -1    | 1   | has no glyph for 7
            ENDFONT     | COMMENT        | 126 | ends too early
            """)
    void aMistakeIsReportedWithItsLine(String right, String wrong, int line, String message) {
        assertThatThrownBy(() -> read(FONT.replace(right, wrong)))
                .hasMessageContaining("my.bdf:" + line + ":")
                .hasMessageContaining(message);
    }

    @Property(seed = "21", tries = 500)
    void aDamagedFileIsRefusedOrCanBeDrawn(
            @ForAll @IntRange(max = 400) int place, @ForAll @IntRange(max = 9) int change) {
        String damaged =
                FONT.substring(0, place) + "-0 96\nF\"\t\u0000".charAt(change) + FONT.substring(place + change % 2);
        try {
            var screen = new Screen(64, 64, 64, 64, 1, List.of(Colour.RED), read(damaged));
            Text text = Text.of(0, "Ð 0", Text.Align.LEFT).withBars(List.of(Bar.of(1, 0.5)));
            assertThat(new MatrixRenderer(screen, 20, new HashMap<>())
                            .render(new Scene(List.of(text)), 0)
                            .pixels()
                            .width())
                    .isEqualTo(64);
        } catch (RejectedException refused) {
            assertThat(refused.problems())
                    .singleElement()
                    .matches(problem -> problem.place().line() > 0);
        }
    }

    private static Typeface read(String text) throws RejectedException {
        return Typeface.readBdf(new TextFile("my.bdf", text));
    }
}
