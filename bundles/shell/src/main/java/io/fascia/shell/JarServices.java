package io.fascia.shell;

import io.fascia.kit.host.Home;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The services that plain jars list in {@code META-INF/services}, for commands that run without a framework. */
public record JarServices(ClassLoader jars, Home home) implements ServiceLookup {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final int MOST_FAILURES = 20;

    @Override
    public <T> List<T> all(Class<T> type) {
        if (type == Home.class) {
            return List.of(type.cast(home));
        }
        List<T> services = new ArrayList<>();
        Iterator<T> listed = ServiceLoader.load(type, jars).iterator();
        // The iterator goes on after a failure, but does not promise to get past it.
        for (int failures = 0; failures < MOST_FAILURES; failures++) {
            try {
                listed.forEachRemaining(services::add);
                break;
            } catch (ServiceConfigurationError | LinkageError defect) {
                LOG.log(System.Logger.Level.WARNING, "A bundle's service is left out: " + defect);
            }
        }
        return services;
    }
}
