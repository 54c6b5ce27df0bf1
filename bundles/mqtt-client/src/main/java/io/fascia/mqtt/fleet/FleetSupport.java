package io.fascia.mqtt.fleet;

import io.fascia.api.fleet.Visit;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.Topics;
import java.io.IOException;

/** The fleet bundle's service. An MQTT component brings the broker, and runs without it. */
public interface FleetSupport {
    /** Connects, and counts the panels whose topics are the children of {@code group}. */
    Visit visit(BrokerLink.Dialer dialer, Broker broker, String group, Topics own, Time time) throws IOException;

    /** One for each MQTT component. It keeps a request that is under way in the component's notes. */
    UpdateReceiver newReceiver(Surroundings component);
}
