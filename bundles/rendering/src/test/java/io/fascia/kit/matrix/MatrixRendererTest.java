package io.fascia.kit.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Bar;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Content;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.TestPattern;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import io.fascia.kit.layers.Scene;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixRendererTest {
    private static final List<Colour> RED = List.of(Colour.RED);
    private static final Screen STRIP = new Screen(32, 8, 32, 8, 1, RED);
    private static final Text LONG = Text.of(0, "Tank 1 overflows", Align.LEFT);
    private static final long MILLISECOND = 1_000_000;

    private final Map<String, String> notes = new HashMap<>();

    @Test
    void aTimeIsCentredInTheLargeFont() {
        assertThat(still(STRIP, Text.of(0, "12:34", Align.CENTRE))).isEqualTo("""
                .......R...RR.....RR..R..R......
                ......RR..R..R...R..R.R..R......
                .......R.....R.R....R.R..R......
                .......R....R.....RR..RRRR......
                .......R...R...R....R....R......
                .......R..R......R..R....R......
                ......RRR.RRRR....RR.....R......
                ................................
                """);
    }

    @Test
    void aDarkColonKeepsItsPlace() {
        assertThat(still(STRIP, Text.of(0, "12:34", Align.CENTRE).withColonsLit(false)))
                .isEqualTo("""
                .......R...RR.....RR..R..R......
                ......RR..R..R...R..R.R..R......
                .......R.....R......R.R..R......
                .......R....R.....RR..RRRR......
                .......R...R........R....R......
                .......R..R......R..R....R......
                ......RRR.RRRR....RR.....R......
                ................................
                """);
    }

    @Test
    void textThatIsTooWideForTheLargeFontTakesTheSmallOne() {
        assertThat(still(STRIP, Text.of(0, "12:34:56", Align.RIGHT))).isEqualTo("""
                ................................
                ......R..RRR...RRR.R.R...RRR.RRR
                .....RR....R.R...R.R.R.R.R...R..
                ......R..RRR....RR.RRR...RRR.RRR
                ......R..R...R...R...R.R...R.R.R
                .....RRR.RRR...RRR...R...RRR.RRR
                ................................
                ................................
                """);
    }

    @Test
    void eachRowHasItsOwnTextAndColour() {
        var screen = new Screen(10, 12, 10, 12, 2, List.of(Colour.GREEN, Colour.RED));
        Text warning = Text.of(1, "Hi", Align.RIGHT).withColour(Colour.RED);

        assertThat(still(screen, warning, Text.of(0, "5°", Align.LEFT))).isEqualTo("""
                GGG.GG....
                G...GG....
                GGG.......
                ..G.......
                GGG.......
                ..........
                .....R.R.R
                .....R.R..
                .....RRR.R
                .....R.R.R
                .....R.R.R
                ..........
                """);
    }

    @Test
    void aTallRowEnlargesTheFont() {
        assertThat(still(new Screen(7, 12, 7, 12, 1, RED), Text.of(0, "7", Align.LEFT)))
                .isEqualTo("RRRRRR.\n".repeat(2) + "....RR.\n".repeat(8) + ".......\n".repeat(2));
    }

    @ParameterizedTest
    @CsvSource({
        "24, 0, 23:59, true",
        "32, 0, 23:59:59, true",
        "24, 0, 23:59:59, false",
        "32, 0, -12.5°C, true",
        "32, 0, '', true",
        "32, 1, 1, false",
        "32, 0, 5☃, false"
    })
    void textFitsOnlyIfItStandsStillAsWritten(int width, int row, String text, boolean fits) {
        assertThat(new Screen(width, 8, width, 8, 1, RED).fits(row, text)).isEqualTo(fits);
    }

    @Test
    void theBrightestTextSetsTheBrightness() {
        var screen = new Screen(24, 16, 24, 16, 2, RED);
        Text night = Text.of(0, "1", Align.LEFT).withBrightness(20);

        assertThat(render(screen, 0, night).brightness()).isEqualTo(20);
        assertThat(render(screen, 0, night, Text.of(1, "!", Align.LEFT)).brightness())
                .isEqualTo(100);
    }

    @Test
    void pixelsAreClippedAndTakeAColourThatTheScreenHas() {
        Pixels wide = Pixels.builder(9, 1)
                .set(1, 0, Colour.GREEN)
                .set(8, 0, Colour.RED)
                .build();

        assertThat(still(new Screen(3, 6, 3, 6, 1, RED), wide, LONG)).isEqualTo(".R.\n" + "...\n".repeat(5));
    }

    @Test
    void longTextRestsASecondAtItsStartAndThenMovesAPixelAStep() {
        Rendering first = render(STRIP, 777, LONG);

        assertThat(first.pixels().toString()).startsWith("RRRRR...........R");
        assertThat(first.changesIn()).contains(Duration.ofMillis(50));
        assertThat(render(STRIP, 777 + 1049, LONG).pixels()).isEqualTo(first.pixels());
        assertThat(render(STRIP, 777 + 1100, LONG).pixels().toString()).startsWith("RRR...........R");
    }

    @Test
    void scrollingShowsEveryColumnAndComesBackToTheStart() {
        int width = STRIP.letter(LONG).width();
        Pixels whole = render(new Screen(width, 8, width, 8, 1, RED), 0, LONG).pixels();
        Pixels start = render(STRIP, 0, LONG).pixels();

        for (int x = 0; x < width; x++) {
            Pixels now = render(STRIP, 1000 + 50L * x, LONG).pixels();
            for (int y = 0; y < 8; y++) {
                assertThat(now.at(0, y)).isEqualTo(whole.at(x, y));
            }
        }
        assertThat(render(STRIP, 1000 + 50L * (width + 12), LONG).pixels()).isEqualTo(start);
    }

    @Test
    void aChangingNumberScrollsOnButAnotherTextStartsFromItsBeginning() {
        render(STRIP, 0, Text.of(0, "Tank at -9.5 bar", Align.LEFT));

        assertThat(render(STRIP, 1100, Text.of(0, "Tank at 10.5 bar", Align.LEFT))
                        .pixels()
                        .toString())
                .startsWith("RRR.");
        assertThat(render(STRIP, 1200, LONG).pixels().toString()).startsWith("RRRRR.");
    }

    @Test
    void textThatWasCoveredStartsFromItsBeginning() {
        Pixels start = render(STRIP, 0, LONG).pixels();
        render(STRIP, 1500, new TestPattern(), LONG);

        assertThat(render(STRIP, 2000, LONG).pixels()).isEqualTo(start);
    }

    @Test
    void theTestPatternNumbersTheBoardsAndThenLightsEachColour() {
        var screen = new Screen(16, 8, 8, 8, 1, List.of(Colour.GREEN, Colour.RED));
        Rendering first = render(screen, 500, new TestPattern());

        assertThat(first.pixels()).hasToString("""
                GGGGGGG.GGGGGGG.
                G.......G.......
                G..G....G.GGG...
                G.GG....G...G...
                G..G....G.GGG...
                G..G....G.G.....
                G.GGG...G.GGG...
                ................
                """);
        assertThat(first.changesIn()).contains(Duration.ofSeconds(3));
        assertThat(render(screen, 3500, new TestPattern()).pixels()).hasToString(("G".repeat(16) + "\n").repeat(8));
        assertThat(render(screen, 6500, new TestPattern()).pixels()).hasToString(("R".repeat(16) + "\n").repeat(8));
        assertThat(render(screen, 9500, new TestPattern())).isEqualTo(first);
    }

    @Test
    void aBarTakesTheRoomThatTheTextLeaves() {
        var screen = new Screen(16, 8, 16, 8, 1, RED);
        Text level = Text.of(0, "L", Align.LEFT);

        assertThat(still(screen, level.withBars(List.of(Bar.of(1, 0.5)))))
                .isEqualTo("R....RRRRRR.....\n".repeat(6) + "RRRR.RRRRRRRRRRR\n" + "................\n");
        assertThat(still(screen, level.withBars(List.of(Bar.unknown(1)))).lines())
                .contains("R....RR.RR.RR.RR");
        assertThat(screen.hasRoomFor(Text.of(0, "1234", Align.LEFT))).isTrue();
        assertThat(screen.hasRoomFor(Text.of(0, "1234", Align.LEFT).withBars(List.of(Bar.of(0, 1)))))
                .isFalse();
    }

    @Test
    void placedPixelsCoverOnlyTheirRectangleAndOnlyWhatIsBelowThem() {
        var screen = new Screen(3, 6, 3, 6, 1, RED);
        Pixels patch = Pixels.builder(2, 2).set(0, 1, Colour.RED).build().placedAt(1, 0);
        Text zero = Text.of(0, "0", Align.LEFT);

        assertThat(still(screen, patch, zero)).isEqualTo("R..\nRR.\nR.R\nR.R\nRRR\n...\n");
        assertThat(still(screen, zero, patch)).isEqualTo(still(screen, zero));
        assertThat(still(screen, Pixels.builder(3, 6).build(), patch)).doesNotContain("R");
    }

    @Test
    void flashingTextGoesDarkAndScrollsOnMeanwhile() {
        Text flashing = LONG.withFlashing(true);
        render(STRIP, 0, flashing);

        assertThat(render(STRIP, 1700, flashing).pixels().toString()).doesNotContain("R");
        assertThat(render(STRIP, 2000, flashing).pixels())
                .isEqualTo(render(STRIP, 2000, LONG).pixels());
        assertThat(render(STRIP, 2100, Text.of(0, "1", Align.LEFT).withFlashing(true))
                        .changesIn())
                .contains(Duration.ofMillis(600));
    }

    @Test
    void aTextWithTheSameSubjectScrollsOnWithoutAJumpWhenItsLengthChanges() {
        int lapMillis = 1000 + 50 * (STRIP.letter(LONG).width() + 12);
        render(STRIP, 0, LONG.withSubject("tank"));
        Pixels before =
                render(STRIP, 9L * lapMillis + 1100, LONG.withSubject("tank")).pixels();

        Text longer = Text.of(0, "Tank 1 overflows again", Align.LEFT).withSubject("tank");
        assertThat(render(STRIP, 9L * lapMillis + 1100, longer).pixels()).isEqualTo(before);
        assertThat(before.toString()).startsWith("RRR.");
    }

    private String still(Screen screen, Content... contents) {
        Rendering rendering = render(screen, 0, contents);
        assertThat(rendering.changesIn()).isEmpty();
        return rendering.pixels().toString();
    }

    /** Each call has a new renderer, as after a swap. */
    private Rendering render(Screen screen, long millis, Content... contents) {
        return new MatrixRenderer(screen, 20, notes).render(new Scene(List.of(contents)), millis * MILLISECOND);
    }
}
