package io.fascia.kit.formula;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Observation;
import io.fascia.kit.settings.InvalidValueException;
import java.math.BigInteger;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FormulaPropertiesTest {
    private final FixedInputs inputs =
            new FixedInputs(Map.of("p", 2.5, "huge", Double.MAX_VALUE, "tiny", Double.MIN_VALUE));

    /** A formula, and what it comes to in exact whole numbers. */
    private record Sum(String text, BigInteger value) {}

    @Property(seed = "1")
    void wholeNumbersAgreeWithExactArithmetic(@ForAll("sums") Sum sum) throws InvalidValueException {
        assertThat(Formula.parse(sum.text).evaluate(inputs).value()).hasValue(sum.value.doubleValue());
    }

    @Property(seed = "2")
    void aDeadInputIsNeverHidden(@ForAll("calls") String text) throws InvalidValueException {
        Observation result = Formula.parse(text).evaluate(inputs);
        assertThat(result.isGood() && text.contains("dead")).isFalse();
        assertThat(result.reason().isEmpty()).isEqualTo(result.isGood());
    }

    @Property(seed = "3", tries = 3000)
    void anyTextIsRefusedWithAPlaceOrWorkedOut(@ForAll("pieces") String text) {
        try {
            Observation result = Formula.parse(text).evaluate(inputs);
            assertThat(result.reason().isEmpty()).isEqualTo(result.isGood());
        } catch (InvalidValueException refused) {
            assertThat(refused.getMessage()).matches("character [0-9]+: .+");
        }
    }

    @Provide
    Arbitrary<Sum> sums() {
        return Arbitraries.recursive(
                () -> Arbitraries.integers().between(-99, 99).map(n -> new Sum("" + n, BigInteger.valueOf(n))),
                inner -> Combinators.combine(inner, inner, inner)
                        .as((a, b, c) -> new Sum(
                                "(" + a.text + " - " + b.text + " * " + c.text + ")",
                                a.value.subtract(b.value.multiply(c.value)))),
                1,
                3);
    }

    @Provide
    Arbitrary<String> calls() {
        Arbitrary<String> forms = Arbitraries.of(
                "(%s + %s)",
                "(%s * %s)",
                "(%s / %s)",
                "((%s)^(%s))",
                "(%s < %s)",
                "AND(%s, %s)",
                "OR(%s, %s)",
                "MOD(%s, %s)",
                "ROUND(%s, %s)",
                "BIT(%s, %s)",
                "MAX(SQRT(%s), %s)",
                "TABLE(%s, 0, 0, 1, %s)");
        return Arbitraries.recursive(
                () -> Arbitraries.of("0", "1", "-1", "999", "0.1", "1e-999", "p", "p", "huge", "tiny", "dead"),
                inner -> Combinators.combine(forms, inner, inner).as((form, a, b) -> form.formatted(a, b)),
                1,
                3);
    }

    @Provide
    Arbitrary<String> pieces() {
        return Arbitraries.of("(|(|)|)|,|;| |-|+|*|/|^|=|<|>|\"|[|]|'|1|.|e|9s|p|order|IF(|GOOD(|ACTIVE(|BIT(|\n|\uD800"
                        .split("\\|"))
                .list()
                .ofMaxSize(8)
                .map(parts -> String.join("", parts));
    }
}
