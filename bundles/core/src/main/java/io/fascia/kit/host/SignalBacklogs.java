package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.signal.Signal;
import io.fascia.kit.backlog.SignalBacklog;
import io.fascia.kit.time.Time;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The components' backlogs of changes, and which component provides each signal. For any thread. */
final class SignalBacklogs implements SignalBacklog.Signals {
    private final Time time;
    private final ServiceIndex services;
    private final Map<ComponentId, SignalBacklog> backlogs = new ConcurrentHashMap<>();
    private final Map<Signal, ComponentId> sources = new ConcurrentHashMap<>();
    private final Map<String, ComponentId> lastSources = new ConcurrentHashMap<>();

    SignalBacklogs(Time time, ServiceIndex services) {
        this.time = time;
        this.services = services;
    }

    SignalBacklog of(ComponentId component) {
        return backlogs.computeIfAbsent(component, unused -> new SignalBacklog(time, this));
    }

    void stopped(ComponentId component) {
        Optional.ofNullable(backlogs.get(component)).ifPresent(SignalBacklog::closeReader);
    }

    void forget(ComponentId component) {
        lastSources.values().removeIf(component::equals);
        Optional.ofNullable(backlogs.remove(component)).ifPresent(SignalBacklog::close);
    }

    /** Publishes as the given publisher does, and notes the component as the source of its signals. */
    Publisher noting(ComponentId source, Publisher publisher) {
        return (service, interfaces) -> {
            if (!(service instanceof Signal signal)) {
                return publisher.publish(service, interfaces);
            }
            sources.put(signal, source);
            lastSources.put(signal.name(), source);
            Subscription publication = publisher.publish(service, interfaces);
            return () -> {
                sources.remove(signal);
                publication.close();
            };
        };
    }

    @Override
    public Optional<Signal> find(String name) {
        return services.find(Signal.class, name);
    }

    @Override
    public Subscription watch(String name, Runnable listener) {
        return services.watch(Signal.class, name, listener);
    }

    @Override
    public Optional<ComponentId> sourceOf(Signal signal) {
        return Optional.ofNullable(sources.get(signal));
    }

    @Override
    public Optional<ComponentId> lastSourceOf(String name) {
        return Optional.ofNullable(lastSources.get(name));
    }
}
