package io.fascia.kit.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.journal.Journal;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.host.Account;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.HealthBoard;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Intermissions;
import io.fascia.kit.host.Ledger;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Connects the {@link Supervisor} to the framework. It is immediate, so that its memory spans every swap. */
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"io.fascia.api.journal.Journal,io.fascia.kit.backlog.JournalBacklog\"")
@Component(
        immediate = true,
        service = {
            Host.class,
            HealthBoard.class,
            Intermissions.class,
            Ledger.class,
            StatusSource.class,
            SynchronousConfigurationListener.class
        })
public final class HostComponent
        implements Host, HealthBoard, Intermissions, Ledger, StatusSource, SynchronousConfigurationListener {
    private final ThreadScheduler timers = new ThreadScheduler("fascia timers");
    private final Map<String, String> bundlesByKind = new ConcurrentHashMap<>();
    private final StartedComponents started = new StartedComponents();
    private final Supervisor supervisor;
    private final NamedServiceTracker tracker;
    private final ServiceRegistration<?> journal;

    @Activate
    public HostComponent(BundleContext bundle) {
        supervisor = new Supervisor(Time.SYSTEM, Home.of(bundle), timers);
        tracker = new NamedServiceTracker(bundle, supervisor.services());
        tracker.open();
        bundle.addBundleListener(started);
        journal = bundle.registerService(
                new String[] {Journal.class.getName(), JournalBacklog.class.getName()}, supervisor.journal(), null);
    }

    @Deactivate
    void deactivate(BundleContext bundle) {
        bundle.removeBundleListener(started);
        journal.unregister();
        tracker.close();
        timers.close();
    }

    @Override
    public ServiceIndex services() {
        return supervisor.services();
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addBus(Bus bus) {
        supervisor.addBus(bus);
    }

    void removeBus(Bus bus) {
        supervisor.removeBus(bus);
    }

    @Override
    public <S> Running start(
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        ComponentId id = new ComponentProperties(properties).id(kind);
        return track(id, bundle, () -> {
            var thread = new ThreadScheduler("fascia " + id);
            try {
                return new OnOwnThread(
                        supervisor.start(kind, properties, factory, thread, Publisher.to(bundle)), thread);
            } catch (RuntimeException | Error failure) {
                thread.close();
                throw failure;
            }
        });
    }

    @Override
    public <S> Running startOn(
            Scheduler scheduler,
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        return track(
                new ComponentProperties(properties).id(kind),
                bundle,
                () -> supervisor.start(kind, properties, factory, scheduler, Publisher.to(bundle)));
    }

    private Running track(ComponentId id, BundleContext context, Supplier<Running> starter) {
        // This throws for a hung activation that comes round after its bundle was replaced, which must not start.
        Bundle bundle = context.getBundle();
        bundlesByKind.put(id.kind(), String.valueOf(bundle.getSymbolicName()));
        return started.add(id, bundle, starter);
    }

    @Override
    public List<ComponentId> hungOnLines() {
        return supervisor.hungOnLines();
    }

    @Override
    public List<ComponentId> stalledOnLines(Duration longerThan) {
        return supervisor.stalledOnLines(longerThan);
    }

    @Override
    public Subscription begin() {
        return supervisor.begin();
    }

    @Override
    public List<Status> statuses() {
        return supervisor.statuses();
    }

    @Override
    public List<ComponentHealth> health() {
        return supervisor.health();
    }

    @Override
    public Map<ComponentId, Set<ComponentId>> providers() {
        return supervisor.providers();
    }

    @Override
    public Optional<String> bundleOf(String kind) {
        return Optional.ofNullable(bundlesByKind.get(kind));
    }

    @Override
    public List<Account> accounts() {
        return supervisor.accounts();
    }

    /** Being synchronous, this comes before Declarative Services deactivates the component. */
    @Override
    public void configurationEvent(ConfigurationEvent event) {
        if (event.getType() == ConfigurationEvent.CM_DELETED) {
            supervisor.configurationDeleted(event.getPid());
        }
    }

    private record OnOwnThread(Running running, ThreadScheduler thread) implements Running {
        @Override
        public void configure(Map<String, ?> properties) {
            running.configure(properties);
        }

        @Override
        public void stop() {
            try (thread) {
                running.stop();
            }
        }
    }
}
