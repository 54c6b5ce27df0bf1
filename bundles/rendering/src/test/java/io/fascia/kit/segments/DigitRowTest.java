package io.fascia.kit.segments;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Bar;
import io.fascia.api.display.SegmentPicture.Digit;
import io.fascia.api.display.Text;
import io.fascia.api.display.Text.Align;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DigitRowTest {
    private static final DigitRow SIX = new DigitRow(6, Set.of(2, 3, 4), Set.of());
    private static final DigitRow FOUR = new DigitRow(4, Set.of(2), Set.of());
    private static final DigitRow CLOCK = new DigitRow(4, Set.of(0, 1, 2, 3), Set.of(1));

    /** The customary seven-segment codes, with a in the lowest bit. A top bar reads as a caret. */
    private static final int[] CODES = {
        0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F, 0, 0x40, 0x08, 0x01, 0x63, 0x39, 0x79, 0x76, 0x38,
        0x73, 0x50, 0x49
    };

    private static final String CHARACTERS = "0123456789 -_^°CEHLPr#";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -3.1      | '   -3.1' | ' -3.1' | true  | true
            -12.5     | '  -12.5' | '-12.5' | true  | true
            -0.5      | '   -0.5' | ' -0.5' | true  | true
            0.05      | '   0.05' | '  0.1' | true  | false
            12.34     | '  12.34' | ' 12.3' | true  | false
            19.99     | '  19.99' | ' 20.0' | true  | false
            1.2449    | '  1.245' | '  1.2' | false | false
            -0.04     | '  -0.04' | '  0.0' | true  | false
            1234.5    | ' 1234.5' | '1235'  | true  | false
            9999.5    | ' 9999.5' | '^^^^'  | true  | false
            1234567   | '^^^^^^'  | '^^^^'  | false | false
            1234567°C | '^^^^^^'  | '^^^^'  | false | false
            -1000     | ' -1000'  | '____'  | true  | false
            +5        | '     5'  | '   5'  | false | false
            007       | '   007'  | ' 007'  | true  | true
            21.5°C    | ' 21.5°C' | '22°C'  | true  | false
            L-3.15    | ' L-3.15' | 'L-3.2' | true  | false
            '    1.5' | '    1.5' | '  1.5' | true  | false
            12:34     | '  12.34' | '1234'  | false | false
            9:05      | '   9.05' | '9-05'  | false | false
            1.2.      | '   1.2. '| ' 1_2'  | true  | false
            Err       | '   Err'  | ' Err'  | true  | true
            érR       | '   Err'  | ' Err'  | false | false
            1☃        | '    1#'  | '  1#'  | false | false
            """)
    void textShowsAsFaithfullyAsTheGlassAllows(
            String text, String six, String four, boolean fitsSix, boolean fitsFour) {
        assertThat(shown(SIX, text)).isEqualTo(six);
        assertThat(shown(FOUR, text)).isEqualTo(four);
        assertThat(SIX.fits(text)).isEqualTo(fitsSix);
        assertThat(FOUR.fits(text)).isEqualTo(fitsFour);
    }

    @Test
    void colonsAreAllMarksOrAllDashesOrAllDropped() {
        assertThat(shown(CLOCK, "12:34")).isEqualTo("12:34");
        assertThat(CLOCK.fits("12:34")).isTrue();
        assertThat(shown(new DigitRow(6, Set.of(3), Set.of(1)), "12:34:56")).isEqualTo("12:34.56");
        assertThat(shown(new DigitRow(8, Set.of(5), Set.of()), "12:34:56")).isEqualTo("12-34-56");
        assertThat(shown(SIX, "12:34:56")).isEqualTo("123456");
    }

    @Test
    void darkColonsKeepTheirPlacesAndLeavePointsLit() {
        Text time = Text.of(0, "9:05", Align.RIGHT).withColonsLit(false);

        assertThat(read(CLOCK.layOut(time).at(0))).isEqualTo(" 905");
        assertThat(read(SIX.layOut(time).at(0))).isEqualTo("   905");
        assertThat(read(FOUR.layOut(time).at(0))).isEqualTo("9 05");
        assertThat(read(FOUR.layOut(Text.of(0, "1.5", Align.RIGHT).withColonsLit(false))
                        .at(0)))
                .isEqualTo("  1.5");
    }

    @Test
    void textLeavesItsAlignmentOnlyToReachAPoint() {
        assertThat(read(SIX.layOut(Text.of(0, "15", Align.LEFT)).at(0))).isEqualTo("15    ");
        assertThat(read(SIX.layOut(Text.of(0, "1.5", Align.LEFT)).at(0))).isEqualTo("  1.5  ");
        assertThat(read(SIX.layOut(Text.of(0, "15", Align.CENTRE)).at(0))).isEqualTo("    15");
    }

    @Test
    void longTextPausesThenScrollsRound() {
        RowLayout layout = FOUR.layOut(Text.of(0, "HELP 1.5", Align.RIGHT));

        assertThat(layout.scrolls()).isTrue();
        assertThat(IntStream.range(0, 14).mapToObj(step -> read(layout.at(step))))
                .containsExactly(
                        "HELP", "HELP", "HELP", "ELP ", "LP 1", "P 1_", " 1_5", "1_5 ", "_5  ", "5   ", "   H", "  HE",
                        " HEL", "HELP");
    }

    @Test
    void aTagWithANumberInItScrollsAndDoesNotOverflow() {
        assertThat(FOUR.layOut(Text.of(0, "P-10123", Align.RIGHT)).scrolls()).isTrue();
        assertThat(FOUR.layOut(Text.of(0, "12345 pallets", Align.RIGHT)).scrolls())
                .isTrue();
    }

    @Test
    void noStandInLooksLikeADigit() {
        Set<Integer> digits = Arrays.stream(CODES, 0, 10).boxed().collect(Collectors.toSet());

        assertThat(IntStream.rangeClosed('!', '~')
                        .filter(character -> digits.contains(SegmentFont.glyph(character)))
                        .mapToObj(Character::toString))
                .containsExactly("0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "O", "S", "s");
    }

    @Test
    void aBarFillsTheSpareDigitsAndLeavesTheNumberItsPoint() {
        // Three level strokes read as #.
        assertThat(read(SIX.layOut(Text.of(0, "L", Align.LEFT).withBars(List.of(Bar.of(1, 0.6))))
                        .at(0)))
                .isEqualTo("L###__");
        assertThat(read(SIX.layOut(Text.of(0, "1.5", Align.LEFT).withBars(List.of(Bar.of(0, 0.5))))
                        .at(0)))
                .isEqualTo("##__1.5");
        assertThat(read(FOUR.layOut(Text.of(0, "", Align.LEFT).withBars(List.of(Bar.unknown(0))))
                        .at(0)))
                .isEqualTo("----");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12s", "12 S", "S12", "O12", "I12"})
    void aLetterBesideANumberIsNotTakenForADigit(String text) {
        Set<Integer> digits = Set.of(CODES[0], CODES[1], CODES[2], CODES[5], 0x30);

        assertThat(SIX.layOut(Text.of(0, text, Align.LEFT)).at(0))
                .filteredOn(digit -> digits.contains(digit.segments()))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"12.5, true", "5kW, true", "1.25, false", "12345, false", "12:34, false", "9:05, true"})
    void thereIsRoomOnlyIfNoDigitOrMarkIsLost(String text, boolean room) {
        assertThat(new DigitDisplay(List.of(FOUR)).hasRoomFor(Text.of(0, text, Align.RIGHT)))
                .isEqualTo(room);
    }

    @Test
    void theOverflowMarksAreBars() {
        assertThat(shown(FOUR, Text.TOO_HIGH + Text.TOO_LOW)).isEqualTo("  ^_");
    }

    @Property(seed = "1621")
    void aNumberReadsBackAsItsBestRoundingOrAsAnOverflow(
            @ForAll("rows") DigitRow row, @ForAll("numbers") BigDecimal number, @ForAll Align align) {
        String shown = read(row.layOut(Text.of(0, number.toPlainString(), align))
                        .at(0))
                .strip();

        String expected = (number.signum() < 0 ? "_" : "^").repeat(row.digits());
        for (int decimals = 0; decimals <= number.scale(); decimals++) {
            String rounded = number.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
            int whole = decimals == 0 ? rounded.length() : rounded.indexOf('.');
            int last = row.digits() - 1 - decimals;
            if (decimals == 0
                    ? whole <= row.digits()
                    : row.points().stream().anyMatch(point -> point >= whole - 1 && point <= last)) {
                expected = rounded;
            }
        }
        assertThat(shown).isEqualTo(expected);
        assertThat(row.fits(number.toPlainString())).isEqualTo(shown.equals(number.toPlainString()));
    }

    @Property(seed = "1621")
    void marksLightOnlyWhereTheGlassHasThemAndWhatFitsReadsAsWritten(
            @ForAll("rows") DigitRow row, @ForAll("texts") String text, @ForAll @IntRange(max = 40) int step) {
        List<Digit> digits = row.layOut(Text.of(0, text, Align.RIGHT)).at(step);

        assertThat(digits).hasSize(row.digits());
        assertThat(row.points()).containsAll(placesOf(digits, Digit::point));
        assertThat(row.colons()).containsAll(placesOf(digits, Digit::colon));
        if (row.fits(text)) {
            assertThat(read(digits)).isEqualToIgnoringWhitespace(text);
        }
    }

    @Provide
    Arbitrary<DigitRow> rows() {
        return Arbitraries.integers().between(1, 8).flatMap(digits -> {
            Arbitrary<Set<Integer>> places =
                    Arbitraries.integers().between(0, digits - 1).set().ofMaxSize(digits);
            return Combinators.combine(places, places).as((points, colons) -> new DigitRow(digits, points, colons));
        });
    }

    @Provide
    Arbitrary<BigDecimal> numbers() {
        return Combinators.combine(
                        Arbitraries.longs().between(-99_999_999, 99_999_999),
                        Arbitraries.integers().between(0, 6))
                .as(BigDecimal::valueOf);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("0159..::- EH+☃").ofMaxLength(10);
    }

    private static List<Integer> placesOf(List<Digit> digits, Predicate<Digit> mark) {
        return IntStream.range(0, digits.size())
                .filter(place -> mark.test(digits.get(place)))
                .boxed()
                .toList();
    }

    private static String shown(DigitRow row, String text) {
        return read(row.layOut(Text.of(0, text, Align.RIGHT)).at(0));
    }

    private static String read(List<Digit> digits) {
        List<Integer> codes = Arrays.stream(CODES).boxed().toList();
        return digits.stream()
                .map(digit -> CHARACTERS.charAt(codes.indexOf(digit.segments()))
                        + (digit.point() ? "." : "")
                        + (digit.colon() ? ":" : ""))
                .collect(Collectors.joining());
    }
}
