package io.fascia.signal.mqtt.inbound;

import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;

/**
 * One row of a subscription list: where a signal's value comes from.
 *
 * @param field the path to the value in a JSON payload; empty if the payload is the value
 * @param time the path to the time at which the value was taken
 * @param zone that of a time which names none
 * @param available the topic that says whether the sender is there
 * @param keepsWhenMissing whether a message without the field leaves the value alone
 * @param writeTopic present if the signal is writable
 */
public record SubscriptionRow(
        String name,
        String topic,
        Optional<String> field,
        Optional<String> time,
        ZoneId zone,
        Duration maxAge,
        Optional<String> available,
        boolean keepsWhenMissing,
        Optional<String> writeTopic,
        SignalSettings settings) {

    /** The next message may be hours away. So a value is dropped by any edit that could have changed it. */
    public SignalDefinition definition() {
        List<?> origin = List.of(
                topic,
                field,
                time.map(path -> path + " in " + zone),
                maxAge,
                settings.scaling(),
                settings.unit(),
                settings.believable(),
                settings.invalid());
        return new SignalDefinition(name, settings, origin.toString());
    }
}
