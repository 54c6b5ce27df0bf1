package io.fascia.kit.host;

import io.fascia.kit.settings.Kind;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;

/**
 * The part of a Declarative Services class that is the same for every component. Build the subclass with bnd's {@code
 * -dsannotations-options: inherit}; without it, each change of settings restarts the component.
 */
public abstract class HostedComponent {
    private final Running running;

    /** Runs the behaviour on a thread of its own. */
    protected <S> HostedComponent(
            Host host,
            BundleContext bundle,
            Map<String, ?> properties,
            Kind<S> kind,
            Function<Surroundings, Behaviour<S>> behaviours) {
        this(host.start(kind, bundle, properties, behaviours));
    }

    /** For a component that was started in another way, such as by {@link Host#startOn}. */
    protected HostedComponent(Running running) {
        this.running = running;
    }

    @Modified
    protected final void modified(Map<String, ?> properties) {
        running.configure(properties);
    }

    @Deactivate
    protected final void deactivate() {
        running.stop();
    }
}
