package io.fascia.signal.mqtt;

import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.panel.Report;
import io.fascia.kit.settings.Wording;
import io.fascia.mqtt.link.BrokerAddress;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.Topics;
import io.fascia.signal.mqtt.inbound.TopicSignals;
import io.fascia.signal.mqtt.outbound.SignalPublisher;
import io.fascia.signal.mqtt.outbound.StatusPublisher;
import io.fascia.signal.mqtt.remote.FleetUpdates;
import io.fascia.signal.mqtt.remote.RemoteCommands;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** All that lasts only as long as one link: what has been subscribed to, and what has been published. */
final class Conversation {
    private final BrokerLink link;
    private final Neighbours neighbours;
    private final TopicSignals inputs;
    private final FleetUpdates updates;
    private final StatusPublisher status;
    private final RemoteCommands commands;
    private final Surroundings surroundings;
    private final Subscriptions subscriptions;
    private volatile MqttSettings settings;
    private SignalPublisher signals;

    Conversation(
            BrokerLink link,
            MqttSettings settings,
            Neighbours neighbours,
            TopicSignals inputs,
            FleetUpdates updates,
            Surroundings surroundings) {
        this.link = link;
        this.settings = settings;
        this.neighbours = neighbours;
        this.inputs = inputs;
        this.updates = updates;
        this.surroundings = surroundings;
        Topics topics = settings.topics();
        status = new StatusPublisher(link, topics, surroundings.time());
        signals = new SignalPublisher(link, topics, settings.publishing(), surroundings.time());
        commands = new RemoteCommands(
                link, topics, neighbours.panel(), neighbours.monitors(), neighbours.commands(), surroundings.timers());
        subscriptions = new Subscriptions(link, inputs::refused, surroundings::wake);
    }

    boolean uses(BrokerLink other) {
        return link.equals(other);
    }

    void begin() {
        inputs.connected(link);
        subscribe();
    }

    /** Takes settings that {@linkplain MqttSettings#connectsLike connect like} the present ones. */
    void configure(MqttSettings next) {
        if (!next.publishing().equals(settings.publishing())) {
            signals = new SignalPublisher(link, next.topics(), next.publishing(), surroundings.time());
        }
        settings = next;
        subscribe();
    }

    private void subscribe() {
        commands.allow(settings.remote());
        Set<String> filters = new LinkedHashSet<>(inputs.topics());
        filters.addAll(commands.filters());
        filters.add(settings.topics().ping());
        if (settings.updates().enabled()) {
            filters.add(settings.topics().update("+", "+"));
        }
        subscriptions.want(List.copyOf(filters));
    }

    /** For the link's thread. */
    void take(BrokerMessage message) {
        inputs.take(message);
        commands.take(message);
        updates.take(message, settings.topics(), settings.updates());
        if (message.topic().equals(settings.topics().ping())) {
            status.ping();
        }
    }

    Outcome step() {
        BrokerAddress address = settings.broker().address();
        if (!subscriptions.step()) {
            return Outcome.waiting("connecting to " + address);
        }
        Report report = neighbours.panel().report();
        status.step(report, neighbours.monitors().all(), updates.ticket(settings.updates()));
        updates.step(link, settings.topics());
        Duration next = signals.step(report.signals());
        // Without pings the panel works as well; only a fleet command with another time of day misjudges it.
        List<String> refused = subscriptions.refused().stream()
                .filter(topic -> !topic.equals(settings.topics().ping()))
                .toList();
        if (!refused.isEmpty()) {
            return Outcome.fault(address + " refuses a subscription to " + Wording.oneOf(refused)
                            + "; check its access rules")
                    .againWithin(next);
        }
        Optional<String> obstacle = settings.updates().enabled() ? updates.obstacle() : Optional.empty();
        return obstacle.map(Outcome::waiting)
                .orElseGet(() -> Outcome.ok(
                        "connected to " + address + " as " + settings.topics().prefix()))
                .againWithin(next);
    }
}
