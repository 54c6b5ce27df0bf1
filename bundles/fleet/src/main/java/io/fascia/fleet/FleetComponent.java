package io.fascia.fleet;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.fleet.Visit;
import io.fascia.api.update.Updates;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.time.Time;
import io.fascia.mqtt.fleet.FleetSupport;
import io.fascia.mqtt.fleet.UpdateReceiver;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.link.BrokerLink;
import io.fascia.mqtt.message.Topics;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Gives MQTT components their part in a fleet. */
@Component
public final class FleetComponent implements FleetSupport {
    private final Set<Updates> updaters = new CopyOnWriteArraySet<>();
    private final Supplier<Optional<Updates>> updater;
    private final Executor worker;
    private volatile boolean stopped;

    /** Each update gets a thread that is neither awaited nor interrupted: it may be the one that stops this bundle. */
    public FleetComponent() {
        updater = () -> updaters.stream().findFirst();
        worker = update -> new Thread(update, "fascia fleet update").start();
    }

    /** Without a framework. */
    public FleetComponent(Supplier<Optional<Updates>> updater, Executor worker) {
        this.updater = updater;
        this.worker = worker;
    }

    @Override
    public Visit visit(BrokerLink.Dialer dialer, Broker broker, String group, Topics own, Time time)
            throws IOException {
        return BrokerVisit.open(dialer, broker, group, own, time);
    }

    @Override
    public UpdateReceiver newReceiver(Surroundings component) {
        return new TicketedUpdates(component, updater, worker, () -> stopped);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addUpdater(Updates updates) {
        updaters.add(updates);
    }

    void removeUpdater(Updates updates) {
        updaters.remove(updates);
    }

    @Deactivate
    void stop() {
        stopped = true;
    }
}
