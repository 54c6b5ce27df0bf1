package io.fascia.kit.internal;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.Running;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;

/**
 * Stops the components that nobody else will. Declarative Services never deactivates one whose constructor failed after
 * it had called the host, and that one would go on beside its successor.
 */
final class StartedComponents implements SynchronousBundleListener {
    private final Map<ComponentId, Entry> entries = new ConcurrentHashMap<>();

    /** Whoever stops the result, it is stopped only once. */
    Running add(ComponentId id, Bundle bundle, Supplier<Running> starter) {
        Optional.ofNullable(entries.get(id)).ifPresent(Entry::stop);
        var entry = new Entry(id, bundle, starter.get());
        entries.put(id, entry);
        return entry;
    }

    @Override
    public void bundleChanged(BundleEvent event) {
        if (event.getType() == BundleEvent.STOPPED) {
            entries.values().stream()
                    .filter(entry -> entry.bundle.equals(event.getBundle()))
                    .forEach(Entry::stop);
        }
    }

    private final class Entry implements Running {
        private final ComponentId id;
        private final Bundle bundle;
        private final Running running;

        Entry(ComponentId id, Bundle bundle, Running running) {
            this.id = id;
            this.bundle = bundle;
            this.running = running;
        }

        @Override
        public void configure(Map<String, ?> properties) {
            running.configure(properties);
        }

        @Override
        public void stop() {
            if (entries.remove(id, this)) {
                running.stop();
            }
        }
    }
}
