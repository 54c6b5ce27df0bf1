package io.fascia.kit.host;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Where services go: to the framework's registry, or to a test. */
@FunctionalInterface
public interface Publisher {
    Subscription publish(Named service, List<Class<?>> interfaces);

    /** Registers each service for this bundle, with its name as a property. */
    static Publisher to(BundleContext bundle) {
        return (service, interfaces) -> {
            ServiceRegistration<?> registration = bundle.registerService(
                    interfaces.stream().map(Class::getName).toArray(String[]::new),
                    service,
                    FrameworkUtil.asDictionary(Map.of(Named.PROPERTY, service.name())));
            return () -> {
                try {
                    registration.unregister();
                } catch (IllegalStateException withdrawn) {
                    // The framework has done it, since the bundle has stopped.
                }
            };
        };
    }
}
