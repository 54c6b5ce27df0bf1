package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * One row of a subscription list: where a signal's value comes from.
 *
 * @param field the path to the value in a JSON payload; empty if the payload is the value
 * @param time the path to the time at which the value was taken
 */
public record SubscriptionRow(
        String name,
        String topic,
        Optional<String> field,
        Optional<String> time,
        Duration maxAge,
        SignalSettings settings) {

    /** The next message may be hours away. So a value is dropped by any edit that could have changed it. */
    public SignalDefinition definition() {
        List<?> origin = List.of(
                topic,
                field,
                time,
                maxAge,
                settings.scaling(),
                settings.unit(),
                settings.believable(),
                settings.invalid());
        return new SignalDefinition(name, settings, origin.toString());
    }
}
