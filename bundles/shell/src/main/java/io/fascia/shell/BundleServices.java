package io.fascia.shell;

import io.fascia.kit.host.Home;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Takes services from the framework, and gives them back when the command is done. */
public final class BundleServices implements ServiceLookup, AutoCloseable {
    private final BundleContext context;
    private final List<ServiceReference<?>> taken = new ArrayList<>();

    public BundleServices(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T> List<T> all(Class<T> type) {
        if (type == Home.class) {
            return List.of(type.cast(Home.of(context)));
        }
        List<T> services = new ArrayList<>();
        for (ServiceReference<T> reference : references(type)) {
            T service = context.getService(reference);
            if (service != null) {
                taken.add(reference);
                services.add(service);
            }
        }
        return services;
    }

    private <T> List<ServiceReference<T>> references(Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .toList();
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError("there is no filter", impossible);
        }
    }

    @Override
    public void close() {
        try {
            taken.forEach(context::ungetService);
        } catch (IllegalStateException bundleStopped) {
            // The framework has taken them back.
            taken.clear();
        }
    }
}
