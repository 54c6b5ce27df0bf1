package io.fascia.kit.formula;

import io.fascia.api.signal.Observation;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** All that a {@link Formula} can ask about the panel. No method blocks. */
@ConsumerType
public interface FormulaInputs {
    /** A signal that is not there is bad, with the remedy as the reason. */
    Observation observe(String signal);

    /** How many alarms are in that state: of all alarms, or of the named one. */
    Observation countAlarms(AlarmState state, Optional<String> alarm);

    /** In the component's time zone. */
    ZonedDateTime now();

    /** What a function with a memory has come to. */
    default Observation recall(MemoryCall call) {
        throw new UnsupportedOperationException("these inputs have no memory");
    }

    /** What {@code ACTIVE} and {@code UNACKED} count. */
    enum AlarmState {
        ACTIVE,
        UNACKED
    }
}
