package io.fascia.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.formula.MemoryCall;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.testkit.Rig;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** Reads a formula, and works it out with awkward values. A signal's value follows from its name. */
final class FormulaTarget implements Parser.Target, FormulaInputs {
    static final List<String> SEEDS = List.of(
            "IF(AND(running, pressure > 2.5), flow * 60, 0)",
            "ROUND(MOD(a; -3) ^ (2 / b); 2) - SQRT(ABS([tank/1]))",
            "TABLE(x, 0, 0, 10, 1e3) <> BIT(word, 15) + MIN(c, MAX(d, 9^99))",
            "OR(mode = \"AUTO\", NOT(GOOD(e)), DURING(\"22:00-06:00\"), UNACKED(oil-hot) >= ACTIVE())",
            "TOTAL(AVERAGE(f, 30s), 1h, COUNT(RATE(g, 1m) < 0) = ONTIME(h))");

    private static final List<Double> VALUES =
            List.of(0.0, 1.0, -0.1, 65535.0, Double.MAX_VALUE, Double.MIN_VALUE, Double.NaN);

    @Override
    public boolean take(byte[] input) {
        try {
            Formula formula = Formula.TYPE_WITH_MEMORY.parse(new String(input, UTF_8));
            Observation result = formula.evaluate(this);
            assertThat(result.reason().isEmpty())
                    .as("has a reason exactly if it is not good")
                    .isEqualTo(result.isGood());
            return true;
        } catch (InvalidValueException refused) {
            assertThat(refused.getMessage()).matches("(character [0-9]+: |has [0-9]+ characters)[^\n]+");
            return false;
        }
    }

    @Override
    public Observation observe(String signal) {
        return Observation.of(
                Reading.of(VALUES.get(Math.floorMod(signal.hashCode(), VALUES.size())), "", now().toInstant()),
                SignalDescription.PLAIN);
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return observe(alarm.orElse(""));
    }

    @Override
    public Observation recall(MemoryCall call) {
        return call.input().evaluateNumber(this);
    }

    @Override
    public ZonedDateTime now() {
        return Rig.START.atZone(ZoneOffset.UTC);
    }
}
