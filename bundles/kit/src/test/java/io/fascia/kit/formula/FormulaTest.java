package io.fascia.kit.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Quality;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected numbers are those that a spreadsheet gives. */
class FormulaTest {
    private final FixedInputs inputs = new FixedInputs(Map.of(
            "p",
            2.5,
            "mode",
            1.0,
            "oil-1.temp",
            60.3,
            "tank/1",
            7.0,
            "third",
            1.0 / 3,
            "ACTIVE",
            3.0,
            "UNACKEDoil-hot",
            1.0,
            "Öl",
            4.0));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 + 2 * 3                        | 7
            (1 + 2) * 3                      | 9
            10 - 4 - 3                       | 3
            12 / 4 / 3                       | 1
            2 * -3                           | -6
            2^-1                             | 0.5
            (-2)^2                           | 4
            -(2^2)                           | -4
            9^0.5                            | 3
            1e3 + .5                         | 1000.5
            0.1 * 3                          | 0.3
            0.1 * 3 > 0.3                    | 0
            0.1 + 0.2 = 0.3                  | 1
            1 / 3 * 3 = 1                    | 1
            third * 3 >= 1                   | 1
            9007199254740991 = 9007199254740990 | 0
            oil-1.temp > 603 * 0.1           | 0
            [tank/1] -1                      | 6
            Öl − 1                           | 3
            '-p                              | -2.5
            p <> 2.5                         | 0
            if(And(p; p > 2); p * 60; 0)     | 150
            IF(0, 5)                         | 0
            OR(0, -2)                        | 1
            NOT(p)                           | 0
            MIN(3, p, 4) + MAX(1, ABS(-9))   | 11.5
            ROUND(2.5)                       | 3
            ROUND(-2.5, 0)                   | -3
            ROUND(1.005, 2)                  | 1.01
            ROUND(1250, -2)                  | 1300
            ROUND(1, 1e300)                  | 1
            MOD(-3, 2)                       | 1
            MOD(3, -2)                       | -1
            MOD(0.3, 0.1)                    | 0
            SQRT(2)^2 = 2                    | 1
            BIT(5, 2) + BIT(5, 1)            | 1
            BIT(-32768, 15)                  | 1
            TABLE(p, 0, 0, 2, 10, 4, 50)     | 20
            TABLE(-1, 0, 3, 2, 10)           | 3
            TABLE(9, 0, 3, 2, 10)            | 10
            mode = "auto"                    | 1
            mode <> “STOP”                   | 1
            mode = 1                         | 1
            order = "A12"                    | 1
            p = "2.5"                        | 0
            GOOD(p) + GOOD(dead)             | 1
            IF(GOOD(dead), dead, 8)          | 8
            ACTIVE() + UNACKED(oil-hot)      | 4
            DURING("22:00-06:00")            | 1
            DURING("06:00-22:00")            | 0
            """)
    void comesTo(String formula, double expected) throws InvalidValueException {
        assertThat(Formula.parse(formula).evaluate(inputs).value()).hasValue(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dead + 1                  | STALE | signal 'dead' is stale: no answer
            AND(0, dead)              | STALE | signal 'dead'
            OR(1, dead)               | STALE | signal 'dead'
            0 * dead                  | STALE | signal 'dead'
            IF(dead, 1, 1)            | STALE | signal 'dead'
            p / (p - 2.5)             | BAD   | divides by zero
            0^-1                      | BAD   | divides by zero
            MOD(1, 0)                 | BAD   | divisor of zero
            SQRT(-1)                  | BAD   | negative
            (-8)^0.5                  | BAD   | negative
            9^(9^9)                   | BAD   | too large
            (1e300^999)^999           | BAD   | too large
            BIT(p, 0)                 | BAD   | whole number
            BIT(1, 64)                | BAD   | from 0 to 52
            TABLE(1, p, 0, 1, 5)      | BAD   | rising
            order + 1                 | BAD   | order' is a text
            """)
    void isNotGood(String formula, Quality quality, String reason) throws InvalidValueException {
        Observation result = Formula.parse(formula).evaluate(inputs);
        assertThat(result.quality()).isEqualTo(quality);
        assertThat(result.reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            =1 + 2             | 1  | does not start with =
            -2^2               | 1  | -(2^2) or (-2)^2
            2^3^2              | 4  | (2^3)^2 or 2^(3^2)
            MAX(1,5)           | 6  | decimal comma
            p > 2,5            | 6  | decimal comma
            IF(p; 1, 2)        | 8  | mixed
            1 < p < 5          | 7  | AND(1 < x, x < 5)
            p- 1               | 2  | put a space before it
            p-ABS(1)           | 1  | put a space before it
            p == 1             | 3  | write =
            p AND mode         | 3  | write AND(a, b)
            oil temp           | 5  | between [ and ]
            2p                 | 1  | to multiply
            (1 + 2             | 1  | not closed
            1 + 2)             | 6  | not opened
            1 +                | 4  | must follow
            MAX(1, )           | 8  | missing before ')'
            "AUTO              | 1  | closing quote
            1 + "AUTO"         | 5  | not a text
            SQR(4)             | 1  | did you mean SQRT?
            ABS(1, 2)          | 1  | write ABS(x)
            TABLE(1, 2, 3, 4)  | 1  | x1, y1
            GOOD(p + 1)        | 1  | one signal
            DURING("night")    | 8  | 22:00
            p + 30s            | 5  | only in AVERAGE
            COUNT(p)           | 1  | only in a formula list
            1e999              | 1  | too large
            """)
    void isRefusedWithItsPlace(String formula, int character, String advice) {
        assertThatThrownBy(() -> Formula.parse(formula))
                .hasMessageStartingWith("character " + character + ": ")
                .hasMessageContaining(advice);
    }

    @Test
    void lengthDepthAndCostAreLimited() {
        assertThatThrownBy(() -> Formula.parse("a".repeat(1001))).hasMessageContaining("limit for a formula is 1000");
        assertThatThrownBy(() -> Formula.parse("(".repeat(21) + "1" + ")".repeat(21)))
                .hasMessageContaining("20 deep");
        assertThatThrownBy(() -> Formula.parse("1+".repeat(200) + "1")).hasMessageContaining("400 names");
    }

    @Test
    void aSignalAndAChoiceKeepTheirTextAndUnit() throws InvalidValueException {
        assertThat(Formula.parse("mode").evaluate(inputs).text()).contains("AUTO");
        assertThat(Formula.parse("p").evaluate(inputs).unit()).isEqualTo("bar");
        assertThat(Formula.parse("IF(p, \"3\"\" pipe\", \"\")").evaluate(inputs).text())
                .contains("3\" pipe");
        assertThat(Formula.parse("order").evaluateNumber(inputs).quality()).isEqualTo(Quality.BAD);
    }

    @Test
    void placesCountFromTheStartOfALongerText() throws InvalidValueException {
        List<Formula> arguments = Formula.parseArguments("{BAR(a + b, 0)}", 5, 13);
        assertThat(arguments).map(Formula::toString).containsExactly("a + b", "0");
        assertThat(arguments.get(0).needs(new Place("f.cfg", 3, "text")))
                .map(need -> need.name() + "@" + need.place())
                .containsExactly("a@f.cfg:3: text: character 6", "b@f.cfg:3: text: character 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,5 * p"})
    void aListDoesNotTurnACommaInAFormulaIntoAPoint(String cell) {
        Key<Formula> column = Key.required("formula", Formula.TYPE, "");
        var table = new Table("a list", List.of(column, Key.required("name", Types.name(), "")), 1);
        assertThatThrownBy(() -> table.read(new TextFile("f.csv", "name;formula\nx;" + cell), row -> row.get(column)))
                .hasMessageContaining("f.csv:2: formula: character 2: a comma between digits");
    }
}
