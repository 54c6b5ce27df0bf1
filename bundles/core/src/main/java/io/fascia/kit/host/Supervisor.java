package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.status.Status;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.layers.LayerStack;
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
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** The framework-free heart of the {@link Host}: it runs components and keeps what outlives them. */
public final class Supervisor implements Intermissions {
    private final Time time;
    private final Home home;
    private final Scheduler timers;
    private final ServiceIndex services = new ServiceIndex();
    private final JournalBacklog journal;
    private final SignalBacklogs signalBacklogs;
    private final Map<ComponentId, RetainedState> retainedStates = new ConcurrentHashMap<>();
    private final Map<ComponentId, ComponentRunner<?>> runners = new ConcurrentHashMap<>();
    private final Set<Bus> buses = new CopyOnWriteArraySet<>();
    private final Set<OngoingUpdate> ongoingUpdates = ConcurrentHashMap.newKeySet();

    /** Its {@linkplain Surroundings#timers timers} get a thread that is never ended. */
    public Supervisor(Time time, Home home) {
        this(time, home, new ThreadScheduler("fascia timers"));
    }

    public Supervisor(Time time, Home home, Scheduler timers) {
        this.timers = timers;
        this.time = time;
        this.home = home;
        this.journal = new JournalBacklog(time);
        this.signalBacklogs = new SignalBacklogs(time, services);
    }

    /** What a component leaves to its successor. */
    record RetainedState(
            String pid,
            LayerStack layers,
            Map<String, String> notes,
            ComponentCounters counters,
            AtomicBoolean essential) {}

    public <S> Running start(
            Kind<S> kind,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory,
            Scheduler scheduler,
            Publisher publisher) {
        var given = new ComponentProperties(properties);
        ComponentId id = given.id(kind);
        RetainedState retained = retainedStates.computeIfAbsent(
                id,
                unused -> new RetainedState(
                        given.pid(),
                        new LayerStack(time),
                        new ConcurrentHashMap<>(),
                        new ComponentCounters(),
                        new AtomicBoolean()));

        var runner = new ComponentRunner<>(
                this, kind, new HeldResources(this, id, retained, signalBacklogs.noting(id, publisher)), scheduler);
        runner.begin(factory);
        runners.put(id, runner);
        runner.configure(properties);
        return runner;
    }

    public void addBus(Bus bus) {
        buses.add(bus);
        runners.values().forEach(ComponentRunner::wake);
    }

    public void removeBus(Bus bus) {
        buses.remove(bus);
        runners.values().forEach(ComponentRunner::wake);
    }

    /** Call before the component is stopped, and also if it is not running: its lines may still be waiting for it. */
    public void configurationDeleted(String pid) {
        retainedStates.forEach((id, retained) -> {
            if (retained.pid().equals(pid)) {
                ComponentRunner<?> runner = runners.get(id);
                if (runner == null || !runner.markRemoved()) {
                    forget(id);
                }
            }
        });
    }

    @Override
    public Subscription begin() {
        var update = new OngoingUpdate();
        ongoingUpdates.add(update);
        return () -> {
            ongoingUpdates.remove(update);
            prolongLayers();
        };
    }

    public List<Status> statuses() {
        return runners.values().stream().map(ComponentRunner::status).toList();
    }

    public List<Account> accounts() {
        return retainedStates.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(retained -> {
                    ComponentRunner<?> runner = runners.get(retained.getKey());
                    return retained.getValue()
                            .counters()
                            .account(retained.getKey(), runner == null ? List.of() : runner.needs());
                })
                .toList();
    }

    /** As {@link HealthBoard#health}. */
    public List<ComponentHealth> health() {
        return retainedStates.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(retained -> {
                    ComponentRunner<?> runner = runners.get(retained.getKey());
                    return runner == null
                            ? ComponentHealth.stopped(
                                    retained.getKey(),
                                    retained.getValue().essential().get())
                            : runner.health();
                })
                .toList();
    }

    /** As {@link HealthBoard#providers}. */
    public Map<ComponentId, Set<ComponentId>> providers() {
        return ProviderLookup.providers(List.copyOf(runners.values()));
    }

    public List<ComponentId> hungOnLines() {
        return stalledOnLines(StatusReporter.HUNG_AFTER);
    }

    @Override
    public List<ComponentId> stalledOnLines(Duration longerThan) {
        return runners.values().stream()
                .filter(runner -> runner.stallsOnLines(longerThan))
                .map(ComponentRunner::id)
                .sorted()
                .toList();
    }

    /** What components find in their directories. Whoever owns the supervisor fills it. */
    public ServiceIndex services() {
        return services;
    }

    /** What was recorded for the panel's journal. */
    public JournalBacklog journal() {
        return journal;
    }

    SignalBacklogs signalBacklogs() {
        return signalBacklogs;
    }

    Scheduler timers() {
        return timers;
    }

    Time time() {
        return time;
    }

    Home home() {
        return home;
    }

    /** The one that came first, so that a second bus cannot draw the devices away from it. */
    Optional<Bus> bus() {
        return buses.stream().findFirst();
    }

    /** Comes before the wait for a step that may hang, during which the layers could run out. */
    void stopping(ComponentId id) {
        if (!ongoingUpdates.isEmpty()) {
            ongoingUpdates.forEach(update -> update.absent.add(id));
            prolongLayers();
        }
    }

    void stopped(ComponentId id, ComponentRunner<?> runner, Departure departure) {
        if (!runners.remove(id, runner)) {
            return;
        }
        signalBacklogs.stopped(id);
        if (departure == Departure.REMOVED) {
            forget(id);
        } else {
            bus().ifPresent(bus -> bus.leave(id));
        }
    }

    private void forget(ComponentId id) {
        signalBacklogs.forget(id);
        retainedStates.remove(id);
        bus().ifPresent(bus -> bus.release(id));
    }

    private synchronized void prolongLayers() {
        List<String> absent = ongoingUpdates.stream()
                .flatMap(update -> update.absent.stream())
                .map(id -> id + " ")
                .toList();
        retainedStates
                .values()
                .forEach(retained -> retained.layers()
                        .prolong(owner -> absent.stream().anyMatch((owner + " ")::startsWith), LONGEST));
    }

    private static final class OngoingUpdate {
        private final Set<ComponentId> absent = ConcurrentHashMap.newKeySet();
    }
}
