package io.fascia.tests.wire;

import static org.awaitility.Awaitility.await;

import io.fascia.api.ComponentId;
import io.fascia.api.Named;
import io.fascia.api.status.Status;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LendingBus;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.framework.BundleContext;

/** Real components in real time, each on its own thread as in the runtime, over any board and with no framework. */
final class BarePanel implements Host, AutoCloseable {
    private final List<ThreadScheduler> threads = new ArrayList<>();
    private final List<Running> components = new ArrayList<>();
    private final Supervisor supervisor;
    private final LendingBus bus;

    BarePanel(Path home, Board board) {
        supervisor = new Supervisor(Time.SYSTEM, Home.at(home, false));
        bus = new LendingBus(board, newThread("bus"));
        supervisor.addBus(bus);
    }

    /** What Config Admin would give a component. Bars separate the settings. */
    static Map<String, String> properties(String kind, String name, String settings) {
        Map<String, String> properties = new HashMap<>(Map.of("service.pid", Kind.PID_PREFIX + kind + "~" + name));
        for (String setting : settings.split("\\|")) {
            String[] pair = setting.split("=", 2);
            properties.put(pair[0].strip(), pair[1].strip());
        }
        return properties;
    }

    <T extends Named> T service(Class<T> type, String name) {
        return await().pollInterval(Duration.ofMillis(5))
                .alias(name + " is published")
                .until(() -> services().find(type, name), Optional::isPresent)
                .orElseThrow();
    }

    List<Status> statuses() {
        return supervisor.statuses();
    }

    @Override
    public <S> Running start(
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        return startOn(newThread(kind.name()), kind, bundle, properties, factory);
    }

    @Override
    public <S> Running startOn(
            Scheduler scheduler,
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        Running running = supervisor.start(
                kind,
                properties,
                factory,
                scheduler,
                (service, interfaces) -> supervisor
                        .services()
                        .add(service, interfaces.stream().map(Class::getName).toList(), 0));
        components.add(running);
        return running;
    }

    @Override
    public ServiceIndex services() {
        return supervisor.services();
    }

    @Override
    public List<ComponentId> hungOnLines() {
        return supervisor.hungOnLines();
    }

    @Override
    public void close() {
        components.forEach(Running::stop);
        bus.close();
        threads.forEach(ThreadScheduler::close);
    }

    private ThreadScheduler newThread(String name) {
        var thread = new ThreadScheduler("fascia " + name);
        threads.add(thread);
        return thread;
    }
}
