package io.fascia.app.readout.template;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.formula.Formula;
import java.time.ZonedDateTime;

/** Where a template's values come from: the running panel, or the samples of {@code fascia check}. */
public interface FieldValues {
    /** With {@code number}, a pure text is bad. */
    Observation evaluate(Formula formula, boolean number);

    SignalDescription describe(String signal);

    ZonedDateTime now();

    /** Tells why a field shows dashes, where no formula's result does. */
    void report(String problem);
}
