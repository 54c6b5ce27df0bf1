package io.fascia.app.readout;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Bar;
import io.fascia.api.display.Colour;
import io.fascia.api.display.Text;
import io.fascia.api.signal.SignalDescription;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.testkit.Rig;
import io.fascia.testkit.TestDisplay;
import io.fascia.testkit.app.ApplicationContract;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest extends ReadoutFixture {
    private TestDisplay front;

    @BeforeEach
    void setSignals() {
        front = rig.addDisplay("front", 40, 2);
        rig.signal("p")
                .withUnit("bar")
                .describedAs(SignalDescription.PLAIN.withDecimals(2))
                .set(6.25);
        rig.signal("n").set(42);
        rig.signal("d").set(-7);
        rig.signal("a:b}").set(3);
        rig.signal("mode")
                .describedAs(SignalDescription.PLAIN.withStates(Map.of(1L, "AUTO")))
                .set(1);
        rig.signal("order").set("A-17\nB");
    }

    @TestFactory
    Stream<DynamicNode> keepsTheContract(@TempDir Path folder) {
        return ApplicationContract.of(ReadoutComponent::new)
                .withFile("pages.csv", "page,text,for\none,A {a},4s\none,{NOW():HH:mm:ss}\ntwo,B {a + b:0.0}")
                .tests(folder, "display = front\nsignal = oil", "display = front\nrow = 1\npages = pages.csv");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            P {p} bar                   | P 6.25 bar
            {p:0.0}/{p:0}/{p:0.000}     | 6.3/6/6.250
            {n:0000} {d:0000} {n:0}     | 0042 -0007 42
            [{n:###0}][{d:###0}]        | [  42][  -7]
            [{n * 1000:###0}]           | [42000]
            {n:+0} {d:+0} {n - 42:+0}   | +42 -7 +0
            [{n:+##0.0}]                | [ +42.0]
            {d / 1000:0.0}              | 0.0
            {1 / 3} {n / 8} {n * 1e6}   | 0.3333 5.25 42000000
            {mode} {mode:0} {mode + 1}  | AUTO 1 2
            {order}                     | A-17 B
            {IF(n > 0, "a:}", "b")}     | a:}
            {[a:b}]:0.0}                | 3.0
            {{{n}}}                     | {42}
            {NOW():HH:mm:ss} {now()}    | 12:34:56 12:34
            {NOW():EEE d MMM}           | Sat 15 Jun
            """)
    void eachFieldIsWrittenInItsFormat(String template, String shown) {
        readout("text = " + template);

        assertThat(front.shown()).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            text = P {p                | text: character 3: this { is not closed
            text = {"a}                | text: character 1: this { is not closed
            text = a } b               | text: character 3: this } closes nothing
            text = a { } b             | text: character 3: this field is empty
            text = {p:0,0}             | text: character 4: '0,0' is not a number's format
            text = {p:}                | text: character 4: '' is not a number's format
            text = abc {p + * 2}       | text: character 10:
            text = {"a":0}             | this field gives a text
            text = {NOW():HH:MM}       | text: character 8: 'HH:MM' has the month after the hour
            text = {BAR(n, 0)}         | BAR takes a value, its two ends
            text = {BAR(n, 5, 5)}      | the two ends of this bar are equal
            row = 0                    | say what to show
            signal = p&text = a        | text: cannot go with signal
            signal = p&page.for = 1s   | page.for: means nothing without pages
            """)
    void aMistakeIsRefusedWithItsPlace(String settings, String message) {
        Status status = readout(settings.split("&", -1)).status();

        assertThat(status.state()).isEqualTo(State.REJECTED);
        assertThat(status.reason()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "signal = p, 6.25 bar, RIGHT",
        "signal = n, 42, RIGHT",
        "signal = mode, AUTO, LEFT",
        "text = {n:000}, 042, RIGHT",
        "text = N {n}, N 42, LEFT",
        "signal = n&align = center, 42, CENTRE"
    })
    void oneNumberIsAtTheRightAndAllElseAtTheLeft(String settings, String shown, Text.Align align) {
        readout(settings.split("&", -1));

        assertThat(front.shown()).isEqualTo(shown);
        assertThat(front.text(0).orElseThrow().align()).isEqualTo(align);
    }

    @Test
    void aDeadInputIsDashesInItsOwnFieldsAndTheStatusNamesIt() {
        Rig.Started readout = readout("text = P {p:0.0} N {n} {n - p} {BAR(p, 0, 10)}{BAR(n, 0, 84)}");
        rig.signal("p").setBad("open loop");

        assertThat(front.shown()).isEqualTo("P --- N 42 ----");
        assertThat(front.text(0).orElseThrow().bars()).containsExactly(Bar.unknown(16), Bar.of(16, 0.5));
        assertThat(readout.status().reason()).isEqualTo("signal 'p' is bad: open loop");
    }

    @Test
    void aMisspeltNameGetsAdviceAndATextWithAFormatIsDashes() {
        Rig.Started readout = readout("text = {ordr} {order:0}");

        assertThat(front.shown()).isEqualTo("---- --");
        assertThat(readout.status().reason()).isEqualTo("no signal is called 'ordr'; did you mean order?");
    }

    @Test
    void theTimeTicksOnTheSecondInItsZoneAndIsDashesUntilItIsSet() {
        pass(300);
        Rig.Started readout = readout("text = {NOW():HH:mm:ss}");
        readout.configure("display = front\nzone = Asia/Tokyo\ntext = {NOW():HH:mm:ss}");
        pass(699);
        assertThat(front.shown()).isEqualTo("21:34:56");
        pass(1);
        assertThat(front.shown()).isEqualTo("21:34:57");

        rig.time().setCalendar(Instant.EPOCH);
        pass(1000);
        assertThat(front.shown()).isEqualTo("--:--:--");
        assertThat(readout.status().reason()).contains("time is not set");
    }

    @Test
    void conditionsTurnARowRedAndMakeItFlash() {
        readout("signal = n", "colour = green", "red.when = n > 50", "flash.when = n > 60");
        assertThat(front.text(0).orElseThrow().colour()).hasValue(Colour.GREEN);

        rig.signal("n").set(55);
        assertThat(front.text(0).orElseThrow().colour()).hasValue(Colour.RED);
        assertThat(front.text(0).orElseThrow().flashing()).isFalse();

        rig.signal("n").set(65);
        assertThat(front.text(0).orElseThrow().flashing()).isTrue();
    }

    @Test
    void anyTextIsEitherShownOrRefused() {
        var dice = new Random(14);
        List<String> bits = List.of(
                "{",
                "}",
                "{p}",
                "{n:0.0}",
                "{order}",
                ":",
                "\"",
                "[",
                "]",
                " ",
                "-",
                "0",
                "bar",
                "p",
                "{BAR(n, 0, 9)}",
                "{NOW()}",
                "{1e300}",
                "𝄞",
                "$1",
                "x".repeat(120),
                "{d:" + "0".repeat(20) + "}");
        rig.addDisplay("front", 5, 1);
        Rig.Started readout = readout("text = a");
        for (int round = 0; round < 1000; round++) {
            String text = dice.ints(1 + dice.nextInt(6), 0, bits.size())
                    .mapToObj(bits::get)
                    .collect(Collectors.joining());
            readout.configure("display = front\ntext = " + text);
            assertThat(readout.status().state()).as(text).isNotEqualTo(State.FAULT);
        }
    }
}
