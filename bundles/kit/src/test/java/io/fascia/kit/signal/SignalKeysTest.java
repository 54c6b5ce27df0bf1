package io.fascia.kit.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignalKeysTest {
    private static final Key<ValueForm> FORM = Key.required("form", Types.choice(ValueForm.class), "");
    private static final Table TABLE = new Table("a list", SignalKeys.join(List.of(FORM), SignalKeys.ALL), 10);

    private static SignalSettings read(String columns, String cells) throws RejectedException {
        return read("number", columns, cells);
    }

    private static SignalSettings read(String form, String columns, String cells) throws RejectedException {
        return TABLE.read(
                        new TextFile("list.csv", "form;" + columns + "\n" + form + ";" + cells),
                        row -> SignalKeys.read(row, row.get(FORM)))
                .get(0);
    }

    private static Reading reading(SignalSettings settings, Number raw) {
        return settings.reading(raw, Instant.EPOCH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scale                | 0.1        | 603   | 60.3  | 1
            scale                | 0,1        | 3     | 0.3   | 1
            scale                | 1/10       | 603   | 60.3  | 1
            divisor              | 100        | -5    | -0.05 | 2
            scale;divisor;offset | 9;5;32     | 37    | 98.6  | 1
            scale                | 100/27648  | 13824 | 50    | 3
            scale;decimals       | 0.0625;1   | 1     | 0.0625| 1
            scale;offset         | -10;0.5    | 3     | -29.5 | -1
            """)
    void scalesInDecimal(String columns, String cells, long raw, double value, int decimals) throws RejectedException {
        SignalSettings settings = read(columns, cells);

        assertThat(reading(settings, raw).value()).hasValue(value);
        assertThat(reading(settings, (double) raw).value()).hasValue(value);
        assertThat(settings.description().decimals().orElse(-1)).isEqualTo(decimals);
    }

    @Test
    void theQuickWayForWholeNumbersGivesTheDecimalResult() {
        var random = new Random(11);
        for (int round = 0; round < 20_000; round++) {
            BigDecimal scale = BigDecimal.valueOf(random.nextInt(1, 100_000), random.nextInt(-2, 8));
            BigDecimal divisor = BigDecimal.valueOf(random.nextInt(1, 30_000), random.nextInt(3));
            BigDecimal offset = BigDecimal.valueOf(random.nextInt(-50_000, 50_000), random.nextInt(4));
            long raw = random.nextLong() >> random.nextInt(Long.SIZE);
            double expected = BigDecimal.valueOf(raw)
                    .multiply(scale)
                    .divide(divisor, new MathContext(60))
                    .add(offset)
                    .doubleValue();

            assertThat(new Scaling(scale, divisor, offset).apply(raw)).isEqualTo(expected);
        }
    }

    @Test
    void aFloatKeepsTheDigitsThatItWasGiven() {
        assertThat(reading(SignalSettings.PLAIN, 21.7f).value()).hasValue(21.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10-Jan", "01. Okt", "Jan-00", "1/10/2030", "2030-01-10 00:00:00", "01.10.2030", "1月10日"})
    void aFractionThatBecameADateIsExplained(String cell) {
        assertThatThrownBy(() -> read("scale", cell)).hasMessageContainingAll("list.csv:2", "is a date", "divisor");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number | scale                     | 0                 | scale: is 0
            number | scale                     | 1/0               | scale: would divide by 0
            number | divisor                   | 0                 | divisor: would divide by 0
            number | min;max                   | 5;5               | max: must be above min
            number | range.low                 | 0                 | range.high: is missing
            number | range.low;range.high      | 9;1               | range.high: must be above range.low
            number | invalid                   | 8000h             | invalid: '8000h' is not up to 16 raw codes
            number | states                    | 0=A 1=B           | states: '0=A 1=B' is not whole numbers with
            number | states                    | "1=A;01=B"        | states: has two texts for 1
            number | write                     | yes               | write.min: is missing
            number | write;write.min           | yes;0             | write.max: is missing
            number | write;write.min;write.max | yes;2;1           | write.max: must not be below
            bit    | write;step                | yes;0             | step: must be above 0
            text   | scale                     | 2                 | scale: has no meaning for a text
            text   | write                     | yes               | write: cannot be yes for a text
            """)
    void refusesWhatCannotWork(String form, String columns, String cells, String message) {
        assertThatThrownBy(() -> read(form, columns, cells)).hasMessageContaining("list.csv:2: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scale;unit   | 0.1;C       | -32768 | -3276.8 C is below absolute zero
            unit         | degF        | -460   | -460 degF is below absolute zero
            unit         | degF        | -459   |
            unit         | K           | -300   |
            min;max      | 0;10        | 11     | 11 is above the max of 10
            min;max      | 0;10        | -1     | -1 is below the min of 0
            min;max      | 0;10        | 10     |
            range.low;range.high | 0;1 | 5      |
            invalid      | 0x8000 -99  | -32768 | gave 0x8000, its code for no value
            invalid      | 0x8000 -99  | 32768  | gave 0x8000, its code for no value
            invalid;scale| -99;0.1     | -99    | gave -99, its code for no value
            scale        | 1e308       | 10     | too large to hold
            """)
    void aValueThatCannotBeTrueIsBad(String columns, String cells, long raw, String reason) throws RejectedException {
        Reading reading = reading(read(columns, cells), raw);

        assertThat(reading.value().isPresent()).isEqualTo(reason == null);
        assertThat(reading.reason()).contains(reason == null ? "" : reason);
    }

    @Test
    void aHexadecimalCodeMatchesTheBitsWhereTheyAreKnown() throws RejectedException {
        SignalSettings settings = read("invalid", "0xFFFF 0xFF7FFFFF 3.4028235e38");

        assertThat(settings.reading(-1L, OptionalLong.of(0xFFFF), Instant.EPOCH).value())
                .isEmpty();
        assertThat(settings.reading(-1L, OptionalLong.of(0xFFFF_FFFFL), Instant.EPOCH)
                        .value())
                .hasValue(-1);
        assertThat(reading(settings, -Float.MAX_VALUE).reason()).contains("0xFF7FFFFF");
        assertThat(reading(settings, Float.MAX_VALUE).reason()).contains("3.4028235e38");
    }

    @Test
    void describesTheSignal() throws RejectedException {
        SignalDescription description = read(
                        "label;range.low;range.high;states", "Mode;0;2;\"0=STOP; 1 = Auto, slow, 0x10=HAND;\"")
                .description();

        assertThat(description.label()).isEqualTo("Mode");
        assertThat(description.range()).hasValue(new SignalDescription.Range(0, 2));
        assertThat(description.states()).isEqualTo(Map.of(0L, "STOP", 1L, "Auto, slow", 16L, "HAND"));
        assertThat(description.writeLimits()).isEmpty();
    }

    @Test
    void writesAreHeldToTheLimitsOrElseToTheStates() throws RejectedException {
        SignalSettings states = read("write;states", "yes;\"0=STOP;2=HAND\"");
        SignalSettings valve = read("write;states;write.min;write.max;unit", "yes;\"0=SHUT;100=OPEN\";0;100;%");

        assertThat(states.objectionToWriting(2)).isEmpty();
        assertThat(states.objectionToWriting(1)).hasValue("takes only 0 (STOP) or 2 (HAND)");
        assertThat(valve.objectionToWriting(50)).isEmpty();
        assertThat(valve.objectionToWriting(100.1)).hasValue("takes only values from 0 to 100 %");
        assertThat(valve.objectionToWriting(Double.NaN)).isPresent();
        assertThat(read("bit", "write", "yes").objectionToWriting(1)).isEmpty();
        assertThat(read("write.min;write.max", "0;9").objectionToWriting(1)).hasValue("is not writable");
    }

    @Test
    void scalesBackExactly() throws RejectedException, InvalidValueException {
        SignalSettings tenths = read("scale;offset", "0.1;-40");

        assertThat(tenths.wholeRaw(20.3)).isEqualTo("603");
        assertThatThrownBy(() -> tenths.wholeRaw(20.34))
                .hasMessage("cannot hold 20.34; the nearest values are 20.3 and 20.4");
        assertThat(read("scale;decimals", "100/27648;1").wholeRaw(50.1)).isEqualTo("13852");
        assertThatThrownBy(() -> read("scale;decimals", "0.4;0").wholeRaw(1)).hasMessageContaining("0.8 and 1.2");
    }
}
