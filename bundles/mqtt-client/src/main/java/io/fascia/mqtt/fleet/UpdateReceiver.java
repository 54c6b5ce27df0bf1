package io.fascia.mqtt.fleet;

import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.Topics;
import java.util.Optional;

/** Takes jars from the broker to the updater, and answers for each. */
public interface UpdateReceiver {
    /** What keeps a panel that is enabled from taking part. */
    Optional<String> obstacle();

    /** For the panel's status; a request must repeat it. Empty unless the panel takes part. */
    Optional<String> ticket(UpdatePolicy policy);

    /** For any thread. */
    void take(BrokerMessage message, Topics topics, UpdatePolicy policy);

    /** Sends the answers that the broker has not acknowledged. */
    void step(BrokerLink link, Topics topics);

    /** Leaves an update that is under way to the successor's {@link #step}. */
    void stop();
}
