package io.fascia.kit.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.bus.Line;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesTest {
    private static final Map<String, ValueType<?>> TYPES = Map.of(
            "whole", Types.whole(-200, 200),
            "number", Types.number(),
            "volts", Types.number(0, 18.5),
            "percent", Types.percent(1),
            "flag", Types.flag(),
            "duration", Types.duration(Duration.ZERO, Duration.ofDays(1)),
            "choice", Types.choice(Line.Role.class),
            "pin", Types.pin(),
            "pins", Types.list(Types.pin(), 3),
            "path", Types.path());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            whole    | 010             | 10
            whole    | 0x74            | 116
            whole    | -7              | -7
            number   | -.5             | -0.5
            number   | 1e-3            | 0.001
            percent  | 50 %            | 50
            flag     | YES             | true
            flag     | Off             | false
            duration | 250ms           | PT0.25S
            duration | 1.5 S           | PT1.5S
            duration | 2min            | PT2M
            duration | 0               | PT0S
            choice   | Shared-Clock    | SHARED_CLOCK
            pin      | GPIO17          | GPIO17
            pin      | INT34C5:00:5    | INT34C5:00:5
            pins     | 5, GPIO6;chip:7 | [5, GPIO6, chip:7]
            """)
    void aValueIsReadAsItWasMeant(String type, String text, String value) throws InvalidValueException {
        assertThat(TYPES.get(type).parse(text)).hasToString(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            whole    | 201        | a whole number from -200 to 200
            whole    | 4294967297 | a whole number from -200 to 200
            whole    | 0xFFFFFFFF | a whole number from -200 to 200
            whole    | 7.5        | a whole number from -200 to 200
            number   | NaN        | a number such as -1.5
            number   | 1e999      | a number such as -1.5
            number   | 1d         | a number such as -1.5
            volts    | 3,3        | a number from 0 to 18.5 (with a decimal point)
            percent  | 0%         | a percentage from 1% to 100%
            flag     | maybe      | yes or no
            duration | 5          | a duration from 0ms to 1d, with its unit
            duration | 0.5ms      | a duration from 0ms to 1d, with its unit
            duration | 25h        | a duration from 0ms to 1d, with its unit
            choice   | clock      | output, input, watched-input, shared-clock or shared-data
            pin      | -1         | a pin such as 17, GPIO17 or gpiochip1:5
            pin      | 5 6        | a pin such as 17, GPIO17 or gpiochip1:5
            pin      | GPIO5 GPIO6| a pin such as 17, GPIO17 or gpiochip1:5
            pins     | 5,,6       | 1 to 3 values between commas, each a pin such as 17, GPIO17 or gpiochip1:5
            """)
    void aWrongValueIsToldWhatWouldBeRight(String type, String text, String expected) {
        assertThatThrownBy(() -> TYPES.get(type).parse(text)).hasMessage("'" + text + "' is not " + expected);
    }

    @Test
    void aListPastItsLimitIsRefused() {
        assertThatThrownBy(() -> TYPES.get("pins").parse("1,2,3,4")).hasMessage("has 4 values; the limit is 3");
    }

    @Property(seed = "51")
    void aWholeNumberReadsTheSameInDecimalAndHexadecimal(@ForAll @IntRange(min = 0) int number)
            throws InvalidValueException {
        ValueType<Integer> type = Types.whole(0, Integer.MAX_VALUE);

        assertThat(type.parse(Integer.toString(number))).isEqualTo(number);
        assertThat(type.parse("0x" + Integer.toHexString(number))).isEqualTo(number);
    }

    @Property(seed = "52")
    void aFormattedDurationReadsBack(
            @ForAll @LongRange(max = 999_999) long count, @ForAll @IntRange(max = 3) int unit) {
        Duration duration =
                Duration.ofMillis(count * List.of(1, 1000, 60_000, 86_400_000).get(unit));

        assertThat(Durations.parse(Durations.format(duration))).contains(duration);
    }

    @Property(seed = "53")
    void anyTextGivesAValueOrAOneLineMessage(
            @ForAll @Chars({'0', '9', 'x', 'e', 's', '.', '-', ',', ':', '%', ' ', '\n', '\0'}) String text) {
        for (ValueType<?> type : TYPES.values()) {
            try {
                assertThat(type.parse(text)).isNotNull();
            } catch (InvalidValueException wrong) {
                assertThat(wrong.getMessage()).hasLineCount(1).doesNotContain("\0");
            }
        }
    }
}
