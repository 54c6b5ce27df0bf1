package io.fascia.input.actions;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.settings.CrossCheck;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.Optional;

/** Signals with values that a check assumes. Nothing else is known, so whatever else a formula uses is not good. */
record AssumedInputs(Map<String, Double> values, CrossCheck panel) implements FormulaInputs {
    @Override
    public Observation observe(String signal) {
        return Observation.of(
                Reading.of(values.getOrDefault(signal, Double.NaN), "", Instant.EPOCH),
                panel.find(signal, SignalDescription.class).orElse(SignalDescription.PLAIN));
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return Observation.of(Reading.bad("", Instant.EPOCH, "is not known"), SignalDescription.PLAIN);
    }

    @Override
    public ZonedDateTime now() {
        return Instant.EPOCH.atZone(ZoneOffset.UTC);
    }
}
