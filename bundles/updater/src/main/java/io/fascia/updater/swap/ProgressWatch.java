package io.fascia.updater.swap;

import io.fascia.api.Named;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.host.HealthBoard;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;

/** Sees whether some bundles still get on: they or their components stop or start, or their services go or come. */
public final class ProgressWatch implements AutoCloseable {
    private static final Set<Condition> STEPS = Set.of(Condition.STOPPED, Condition.STARTING, Condition.OK);

    private final BundleContext system;
    private final HealthBoard host;
    private final Set<String> bundles;
    private final ProgressDeadline deadline;
    private final SynchronousBundleListener bundleListener = this::bundleChanged;
    private final AllServiceListener serviceListener = this::serviceChanged;

    /** The patience is how long they may stand still. */
    public ProgressWatch(InstalledBundles installed, HealthBoard host, Set<String> bundles, Duration patience) {
        this.system = installed.system();
        this.host = host;
        this.bundles = Set.copyOf(bundles);
        this.deadline = new ProgressDeadline(patience, System::nanoTime);
        system.addBundleListener(bundleListener);
        system.addServiceListener(serviceListener);
    }

    /** Whether it is time to give up. Ask often, since only this looks at the components. */
    public boolean isOver() {
        host.health().stream()
                .filter(one -> STEPS.contains(one.condition()))
                .filter(one -> host.bundleOf(one.component().kind())
                        .filter(bundles::contains)
                        .isPresent())
                .forEach(one -> deadline.reached(one.component() + " " + one.condition()));
        return deadline.isOver();
    }

    boolean hasStalled() {
        return deadline.hasStalled();
    }

    @Override
    public void close() {
        try {
            system.removeServiceListener(serviceListener);
            system.removeBundleListener(bundleListener);
        } catch (IllegalStateException stopped) {
            // A framework that has stopped has dropped its listeners.
        }
    }

    private void bundleChanged(BundleEvent event) {
        if (isWatched(event.getBundle())) {
            deadline.reached(event.getBundle().getSymbolicName() + " " + event.getType());
        }
    }

    private void serviceChanged(ServiceEvent event) {
        ServiceReference<?> service = event.getServiceReference();
        if (event.getType() != ServiceEvent.MODIFIED && isWatched(service.getBundle())) {
            deadline.reached(Arrays.toString((String[]) service.getProperty(Constants.OBJECTCLASS))
                    + service.getProperty(Named.PROPERTY) + " " + event.getType());
        }
    }

    private boolean isWatched(@Nullable Bundle bundle) {
        return bundle != null && bundles.contains(String.valueOf(bundle.getSymbolicName()));
    }
}
