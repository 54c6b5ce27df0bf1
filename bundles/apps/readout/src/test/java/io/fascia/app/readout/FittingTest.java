package io.fascia.app.readout;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.MatrixPicture;
import io.fascia.api.display.Pixels;
import io.fascia.api.display.SegmentPicture;
import io.fascia.api.display.Text;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.testkit.Glasses;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestDisplay;
import io.fascia.testkit.TestSignal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FittingTest extends ReadoutFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pressure {p:0.00} bar       | 19 | Pressure -12.46 bar
            Pressure {p:0.00} bar       | 18 | Pressure -12.46
            Pressure {p:0.00} bar       | 11 | Pres -12.46
            Pressure {p:0.00} bar       |  8 | P -12.46
            Pressure {p:0.00} bar       |  7 | -12.46
            Pressure {p:0.00} bar       |  5 | -12.5
            Pressure {p:0.00} bar       |  4 | -12
            Pressure {p:0.00} bar       |  2 | ↓↓
            Count {n}                   |  3 | C ↑
            Speed {n}                   |  6 | 1134
            Pump 12 {n}                 |  9 | P 12 1134
            Pump 12 {n}                 |  8 | 1134
            N {n:00000000}              |  6 | N 1134
            Target {n} Actual {n - 1}   | 13 | T 1134 A 1133
            Target {n} Actual {n - 1}   |  9 | 1134 1133
            {p:0.0} bar {n} pcs         | 14 | -12.5 1134
            {p:0.0} bar {n} pcs         |  8 | -12 1134
            {n}x{n}                     |  8 | 1134x1134
            {n * n} {p:0}               |  5 | ↑ -12
            Diff -{n}                   |  7 | Diff -↑
            {n}000 kg                   |  7 | ↑000 kg
            L {n} {BAR(n, 0, 2000)}     |  4 | 1134
            Pressure {dead:0.00} bar    | 15 | Pressure -- bar
            The oil is at {p:0.00} now  |  8 | The oil is at -12.46 now
            We have made {n * n} parts  |  4 | We have made ↑ parts
            """)
    void unitsAndLabelsGiveWayThenDecimalsThenTheNumber(String template, int columns, String shown) {
        TestDisplay front = rig.addDisplay("front", columns, 1);
        rig.signal("p").set(-12.46);
        rig.signal("n").set(1134);
        readout("text = " + template);

        assertThat(front.shown()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "6.2, bar, 7, 6.2 bar",
        "6.2, bar, 6, 6.2bar",
        "6.2, bar, 5, 6.2",
        "6.2, s, 4, 6.2",
        "45, %, 9, 45%",
        "1134, '', 9, 1134",
        "7.35612987, bar, 9, 7.356 bar",
        "1e300, bar, 3, ↑↑↑"
    })
    void aSignalHasItsOwnUnitIfThatFits(double value, String unit, int columns, String shown) {
        TestDisplay front = rig.addDisplay("front", columns, 1);
        rig.signal("x").withUnit(unit).set(value);
        readout("signal = x");

        assertThat(front.shown()).isEqualTo(shown);
    }

    @Test
    void aGlassWithAnIconForTheUnitLightsIt() {
        Rig.Started lcd = glass("sonoff");
        rig.signal("oil").withUnit("°C").set(21.46);
        readout("signal = oil");

        assertThat(read(lcd)).isEqualTo("21.5");
        assertThat(Glasses.litIcons(lcd.picture(SegmentPicture.class))).containsExactly(Text.CELSIUS);
    }

    @ParameterizedTest
    @CsvSource({"sonoff, 4", "pdc-6x1, 6"})
    void whatAGlassShowsIsTheValueRoundedOrTheOverflowMark(String glass, int digits) {
        Rig.Started lcd = glass(glass);
        Rig.Started readout = readout("signal = x");
        var dice = new Random(digits);
        Pattern row = Pattern.compile("(?:[CFHL]+ )?(?:(-?[0-9]+(?:\\.[0-9]+)?)(?: ?°?C)?|\\^+(?: C)?|_+(?: C)?)");
        for (int round = 0; round < 400; round++) {
            BigDecimal value = BigDecimal.valueOf(dice.nextInt(1_999_999) - 999_999, dice.nextInt(8) - 1);
            String format = List.of("", ":0", ":0.0", ":0.000", ":###0.00").get(dice.nextInt(5));
            String template =
                    List.of("", "H ", "HCL ").get(dice.nextInt(3)) + "{x" + format + "}" + (round % 2 == 0 ? " C" : "");
            rig.signal("x").set(value.doubleValue());
            readout.configure("display = front\ntext = " + template);

            Matcher shown = row.matcher(read(lcd).replaceAll(" +", " "));
            assertThat(shown.matches())
                    .as("%s of %s shows %s", template, value, read(lcd))
                    .isTrue();
            if (shown.group(1) == null) {
                assertThat(value.setScale(0, RoundingMode.HALF_UP).toPlainString())
                        .hasSizeGreaterThan(digits);
            } else {
                var number = new BigDecimal(shown.group(1));
                assertThat(number).isEqualTo(value.setScale(number.scale(), RoundingMode.HALF_UP));
            }
        }
    }

    @Test
    void aChangingValueDoesNotRestartAScroll() {
        Rig.Started changing =
                rig.start("front", "board = sure-32x8\ncs = 5\nwr = 6\ndata = 13", Ht1632cComponent::new);
        Rig.Started steady = rig.start("side", "board = sure-32x8\ncs = 4\nwr = 6\ndata = 13", Ht1632cComponent::new);
        TestSignal order = rig.signal("order").set("A");
        readout("text = We are making order {order} today");
        rig.start("b", "display = side\ntext = We are making order A today", ReadoutComponent::new);
        Pixels start = changing.picture(MatrixPicture.class).pixels();

        for (String next : List.of("B-7", "C", "A")) {
            pass(800);
            order.set(next);
        }

        assertThat(changing.picture(MatrixPicture.class).pixels())
                .isEqualTo(steady.picture(MatrixPicture.class).pixels())
                .isNotEqualTo(start);
    }

    @Test
    void aTextThatIsTooLongForAnyDisplayIsNotCutWithinANumber() {
        TestDisplay front = rig.addDisplay("front", 16, 1);
        rig.signal("note").set("x".repeat(249));
        rig.signal("n").set(1234567);
        readout("text = {note} {n} and more");

        assertThat(front.shown()).endsWith("x ...");
    }
}
