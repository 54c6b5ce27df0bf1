package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;

/** Signals with set values. Any other name is stale. */
final class FixedInputs implements FormulaInputs {
    static final SignalDescription MODE = SignalDescription.PLAIN.withStates(Map.of(0L, "STOP", 1L, "AUTO"));
    private static final Instant NOW = Instant.parse("2030-06-15T23:30:00Z");

    private final Map<String, Double> numbers;

    FixedInputs(Map<String, Double> numbers) {
        this.numbers = numbers;
    }

    @Override
    public Observation observe(String signal) {
        if (signal.equals("order")) {
            return Observation.ofText("A12", NOW);
        }
        Double value = numbers.get(signal);
        return Observation.of(
                value == null ? Reading.stale("", NOW, "no answer") : Reading.of(value, "bar", NOW),
                signal.equals("mode") ? MODE : SignalDescription.PLAIN);
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return observe(state + alarm.orElse(""));
    }

    @Override
    public ZonedDateTime now() {
        return NOW.atZone(ZoneOffset.UTC);
    }
}
