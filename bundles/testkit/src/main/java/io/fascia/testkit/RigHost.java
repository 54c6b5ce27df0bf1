package io.fascia.testkit;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import io.fascia.kit.host.ServiceIndex;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Scheduler;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * Starts a component on a {@link Rig} through its Declarative Services class, so that a test can use another bundle's
 * driver without seeing its insides: {@code RigHost.start(rig, "lcd", settings, Gn1621Component::new)}.
 */
public final class RigHost implements Host {
    private final Rig rig;
    private final String name;
    private final String settings;
    private Rig.@Nullable Started started;

    private RigHost(Rig rig, String name, String settings) {
        this.rig = rig;
        this.name = name;
        this.settings = settings;
    }

    /** A component's constructor. There is no framework, so it gets no bundle context. */
    @FunctionalInterface
    public interface Activation {
        void activate(Host host, @Nullable BundleContext bundle, Map<String, ?> properties);
    }

    public static Rig.Started start(Rig rig, String name, String settings, Activation component) {
        var host = new RigHost(rig, name, settings);
        component.activate(host, null, Map.of());
        return Objects.requireNonNull(host.started, "the component did not start itself");
    }

    @Override
    public <S> Running start(
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory) {
        Rig.Started component = rig.start(kind, name, settings, factory);
        started = component;
        return new Running() {
            @Override
            public void configure(Map<String, ?> changed) {
                component.configure(
                        changed.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n")));
            }

            @Override
            public void stop() {
                component.stop();
            }
        };
    }

    @Override
    public boolean isStepped() {
        return true;
    }

    @Override
    public ServiceIndex services() {
        return rig.supervisor().services();
    }

    @Override
    public List<ComponentId> hungOnLines() {
        return rig.supervisor().hungOnLines();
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
}
