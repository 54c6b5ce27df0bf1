package io.fascia.signal.mqtt.remote;

import io.fascia.kit.host.Surroundings;
import io.fascia.mqtt.fleet.FleetSupport;
import io.fascia.mqtt.fleet.UpdatePolicy;
import io.fascia.mqtt.fleet.UpdateReceiver;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.BrokerMessage;
import io.fascia.mqtt.message.Topics;
import java.util.Optional;
import java.util.function.Supplier;

/** Passes updates to the fleet bundle that runs now. That bundle comes and goes while the link stays open. */
public final class FleetUpdates implements UpdateReceiver {
    private final Surroundings surroundings;
    private final Supplier<Optional<FleetSupport>> fleet;
    private Optional<FleetSupport> maker = Optional.empty();
    private Optional<UpdateReceiver> receiver = Optional.empty();

    public FleetUpdates(Surroundings surroundings, Supplier<Optional<FleetSupport>> fleet) {
        this.surroundings = surroundings;
        this.fleet = fleet;
    }

    @Override
    public Optional<String> obstacle() {
        return current()
                .map(UpdateReceiver::obstacle)
                .orElse(Optional.of("fleet.updates is on, but the bundle io.fascia.fleet is not running"));
    }

    @Override
    public Optional<String> ticket(UpdatePolicy policy) {
        return current().flatMap(updates -> updates.ticket(policy));
    }

    @Override
    public void take(BrokerMessage message, Topics topics, UpdatePolicy policy) {
        if (policy.enabled()) {
            current().ifPresent(updates -> updates.take(message, topics, policy));
        }
    }

    @Override
    public void step(BrokerLink link, Topics topics) {
        current().ifPresent(updates -> updates.step(link, topics));
    }

    @Override
    public synchronized void stop() {
        receiver.ifPresent(UpdateReceiver::stop);
    }

    private synchronized Optional<UpdateReceiver> current() {
        Optional<FleetSupport> running = fleet.get();
        if (!running.equals(maker)) {
            stop();
            maker = running;
            receiver = running.map(support -> support.newReceiver(surroundings));
        }
        return receiver;
    }
}
