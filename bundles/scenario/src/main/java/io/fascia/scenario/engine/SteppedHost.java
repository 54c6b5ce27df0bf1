package io.fascia.scenario.engine;

import io.fascia.api.ComponentId;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Supervisor;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.layers.Scene;
import io.fascia.kit.offline.ConfiguredComponent;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Scheduler;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Starts one component through its Declarative Services class, on the scheduler that it is given. */
final class SteppedHost implements Host {
    private static final Running NOT_STARTED = new Running() {
        @Override
        public void configure(Map<String, ?> properties) {}

        @Override
        public void stop() {}
    };

    private final Supervisor supervisor;
    private final ConfiguredComponent<?> component;
    private final Scheduler steps;
    private final Publisher publisher;
    private @Nullable Running running;
    private @Nullable Surroundings surroundings;

    SteppedHost(Supervisor supervisor, ConfiguredComponent<?> component, Scheduler steps, Publisher publisher) {
        this.supervisor = supervisor;
        this.component = component;
        this.steps = steps;
        this.publisher = publisher;
    }

    /** A bundle may bring several kinds, so its classes are tried until one starts the right kind. */
    Running activate() throws ReflectiveOperationException {
        StatusBoard board = supervisor::statuses;
        Map<Class<?>, Object> arguments =
                Map.of(Host.class, this, Map.class, component.properties(), StatusBoard.class, board);
        for (Constructor<?> constructor : BundleClasses.of(component.kind()).components()) {
            // The bundle context stays null.
            constructor.newInstance(Stream.of(constructor.getParameterTypes())
                    .map(arguments::get)
                    .toArray());
            if (running != null) {
                return running;
            }
        }
        throw new NoSuchMethodException(
                "its constructor may take only a Host, a StatusBoard, a BundleContext and a Map");
    }

    /** What the applications ask this component to show. */
    Scene scene() {
        return Objects.requireNonNull(surroundings).layers().scene();
    }

    @Override
    public <S> Running start(
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        if (!kind.name().equals(component.kind().name())) {
            return NOT_STARTED;
        }
        Function<Surroundings, Behaviour<S>> noting = given -> {
            surroundings = given;
            return factory.apply(given);
        };
        running = supervisor.start(kind, properties, noting, steps, publisher);
        return running;
    }

    @Override
    public <S> Running startOn(
            Scheduler scheduler,
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        return start(kind, bundle, properties, factory);
    }

    @Override
    public boolean isStepped() {
        return true;
    }

    @Override
    public ServiceIndex services() {
        return supervisor.services();
    }

    @Override
    public List<ComponentId> hungOnLines() {
        return List.of();
    }
}
