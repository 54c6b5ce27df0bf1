package io.fascia.signal.mqtt;

import io.fascia.kit.settings.Need;
import io.fascia.mqtt.fleet.UpdatePolicy;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.message.Topics;
import io.fascia.signal.mqtt.inbound.SubscriptionRow;
import io.fascia.signal.mqtt.outbound.PublishSettings;
import io.fascia.signal.mqtt.remote.RemotePermission;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * The checked settings of one MQTT component.
 *
 * @param published the signals that {@code publishing} names in full
 * @param fleet the topic whose children the fleet commands take for panels; empty if there is none
 */
record MqttSettings(
        Broker broker,
        String clientId,
        Topics topics,
        List<SubscriptionRow> sources,
        Duration writeTimeout,
        PublishSettings publishing,
        List<Need> published,
        List<RemotePermission> remote,
        UpdatePolicy updates,
        Optional<String> fleet) {
    /** Whether the connection that was made for these settings serves the others too. */
    boolean connectsLike(MqttSettings other) {
        return broker.equals(other.broker)
                && clientId.equals(other.clientId)
                && topics.equals(other.topics)
                && updates.enabled() == other.updates.enabled();
    }
}
