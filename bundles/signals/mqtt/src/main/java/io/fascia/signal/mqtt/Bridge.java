package io.fascia.signal.mqtt;

import io.fascia.api.fleet.Fleet;
import io.fascia.api.fleet.Visit;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.link.Redialer;
import io.fascia.signal.mqtt.inbound.TopicSignals;
import io.fascia.signal.mqtt.outbound.EventPublisher;
import io.fascia.signal.mqtt.outbound.StatusPublisher;
import io.fascia.signal.mqtt.remote.FleetUpdates;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the panel to one broker. Its steps never wait for the network, and no display ever waits for its steps. */
final class Bridge implements Behaviour<MqttSettings> {
    private static final Duration TICK = Duration.ofSeconds(1);
    private static final int LARGEST_MESSAGE = 64 * 1024;

    private final Surroundings surroundings;
    private final Neighbours neighbours;
    private final TopicSignals inputs;
    private final FleetUpdates updates;
    private @Nullable EventPublisher events;
    private @Nullable Redialer redialer;
    private Optional<String> failure = Optional.empty();
    private volatile @Nullable MqttSettings current;
    private volatile @Nullable Conversation conversation;

    Bridge(Surroundings surroundings, Neighbours neighbours) {
        this.surroundings = surroundings;
        this.neighbours = neighbours;
        this.inputs = new TopicSignals(surroundings);
        this.updates = new FleetUpdates(surroundings, neighbours.fleet());
    }

    @Override
    public Outcome step(MqttSettings settings) {
        if (redialer == null || !settings.equals(current)) {
            redialer = configure(settings);
        }
        inputs.followTheCalendar();
        Optional<BrokerLink> link = redialer.step();
        if (!redialer.failure().equals(failure)) {
            failure = redialer.failure();
            conversation = null;
            failure.ifPresent(inputs::disconnected);
        }
        return link.map(open -> converse(open, settings))
                .or(() -> failure.map(Outcome::fault))
                .orElseGet(() ->
                        Outcome.waiting("connecting to " + settings.broker().address()))
                .againWithin(TICK);
    }

    @Override
    public void stop(Departure departure) {
        updates.stop();
        if (redialer != null) {
            redialer.close();
        }
        inputs.handOver();
        if (events != null) {
            events.stop(neighbours.commands());
        }
    }

    private Redialer configure(MqttSettings settings) {
        MqttSettings before = current;
        current = settings;
        inputs.configure(settings.sources(), settings.writeTimeout());
        if (before == null || redialer == null) {
            surroundings.publish(new Siblings(), List.of(Fleet.class));
        } else if (before.connectsLike(settings)) {
            Optional.ofNullable(conversation).ifPresent(open -> open.configure(settings));
            return redialer;
        } else {
            redialer.close();
            conversation = null;
            inputs.disconnected("connecting to " + settings.broker().address());
        }
        var call = new BrokerLink.Call(
                settings.broker(),
                settings.clientId(),
                Optional.of(StatusPublisher.will(settings.topics())),
                settings.updates().enabled() ? Visit.LARGEST_JAR : LARGEST_MESSAGE,
                message -> Optional.ofNullable(conversation).ifPresent(open -> open.take(message)),
                surroundings::wake);
        return new Redialer(neighbours.dialer(), call, surroundings.time());
    }

    private Outcome converse(BrokerLink link, MqttSettings settings) {
        Conversation open = conversation;
        if (open == null || !open.uses(link)) {
            open = new Conversation(link, settings, neighbours, inputs, updates, surroundings);
            conversation = open;
            open.begin();
        }
        if (events == null) {
            events = new EventPublisher(surroundings);
        }
        Outcome outcome = open.step();
        events.step(link, settings.topics(), neighbours.monitors().all());
        return events.trouble()
                .map(reason -> Outcome.fault(reason).againWithin(outcome.next()))
                .orElse(outcome);
    }

    private final class Siblings implements Fleet {
        @Override
        public String name() {
            return surroundings.id().name();
        }

        @Override
        public Visit visit() throws IOException {
            MqttSettings settings = Objects.requireNonNull(current);
            String group = settings.fleet()
                    .orElseThrow(() -> new IOException("the topic of " + surroundings.id()
                            + " has no level above it to find other panels under; set fleet.topic"));
            return neighbours
                    .fleet()
                    .get()
                    .orElseThrow(() -> new IOException("the bundle io.fascia.fleet is not running"))
                    .visit(neighbours.dialer(), settings.broker(), group, settings.topics(), surroundings.time());
        }
    }
}
