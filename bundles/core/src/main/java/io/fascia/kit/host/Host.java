package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.Scheduler;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.framework.BundleContext;

/** The service that runs components. A Declarative Services class only has to start, configure and stop one. */
@ProviderType
public interface Host {
    /** Starts a component on a thread of its own. It does no I/O, and takes even wrong settings: as rejected. */
    <S> Running start(
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory);

    /** Starts a component on a scheduler that it shares with others. Its steps must never block. */
    <S> Running startOn(
            Scheduler scheduler,
            Kind<S> kind,
            BundleContext bundle,
            Map<String, ?> properties,
            Function<Surroundings, Behaviour<S>> factory);

    /** Whether time is stepped, as in a scenario. A thread of the component's own would then fall behind. */
    default boolean isStepped() {
        return false;
    }

    /** The named services, for code that is no component and so has no {@link Surroundings#directory}. */
    ServiceIndex services();

    /** The components that hold lines and have been in one step for over 10 s, so that their chip shows a dead picture. Never blocks. */
    List<ComponentId> hungOnLines();
}
