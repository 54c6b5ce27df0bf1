package io.fascia.signal.formulas;

import io.fascia.api.signal.Observation;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.PublishedSignals;
import java.time.ZonedDateTime;
import java.util.Optional;

/** The panel as one list sees it. Its own results are read directly, so that no formula sees a half-worked change. */
record ListInputs(PublishedSignals own, PanelInputs panel) implements FormulaInputs {
    @Override
    public Observation observe(String signal) {
        return own.find(signal).map(LiveSignal::observe).orElseGet(() -> panel.observe(signal));
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return panel.countAlarms(state, alarm);
    }

    @Override
    public ZonedDateTime now() {
        return panel.now();
    }
}
