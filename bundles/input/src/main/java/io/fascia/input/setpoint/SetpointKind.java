package io.fascia.input.setpoint;

import io.fascia.api.ComponentId;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalKeys;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.kit.source.SourceKind;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.setpoint-NAME.cfg}. */
@Component(service = Kind.class)
public final class SetpointKind implements SourceKind<SetpointKind.Settings> {
    private static final Key<Optional<String>> INITIAL = Key.optional(
            "initial",
            Types.text(64),
            "The value or the state until it is first set; without it, the set point is bad until then.");

    public SetpointKind() {}

    record Settings(SignalSettings signal, Optional<Double> initial) {}

    @Override
    public String name() {
        return "setpoint";
    }

    @Override
    public String summary() {
        return "A writable signal that the panel keeps through restarts.";
    }

    @Override
    public boolean isSelfContained() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(
                INITIAL,
                SignalKeys.WRITE_MIN,
                SignalKeys.WRITE_MAX,
                SignalKeys.STEP,
                SignalKeys.UNIT,
                SignalKeys.DECIMALS,
                SignalKeys.STATES,
                SignalKeys.LABEL,
                SignalKeys.RANGE_LOW,
                SignalKeys.RANGE_HIGH);
    }

    @Override
    public Settings read(Values values) {
        SignalSettings signal = SignalKeys.readWritable(values);
        return new Settings(signal, values.get(INITIAL).map(text -> initial(text, signal, values)));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, Settings settings) {
        return List.of(new SignalDefinition(id.name(), settings.signal()));
    }

    private static double initial(String text, SignalSettings signal, Values values) {
        try {
            double value = WriteTarget.parseValue(text, signal.description());
            if (signal.description().writeLimits().isPresent()) {
                signal.objectionToWriting(value)
                        .ifPresent(objection -> values.reject(INITIAL, "is not allowed: this set point " + objection));
            }
            return value;
        } catch (InvalidValueException wrong) {
            throw values.abandon(INITIAL, String.valueOf(wrong.getMessage()));
        }
    }
}
