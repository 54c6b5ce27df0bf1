package io.fascia.pi4j;

import io.fascia.api.bus.Bus;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceFactory;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers each bundle a Pi4J context of its own while there is a bus. Pi4J's classes are loaded when the first one asks. */
@Component(service = {})
@Capability(namespace = "osgi.service", attribute = "objectClass:List<String>=" + ContextComponent.CONTEXT)
public final class ContextComponent {
    static final String CONTEXT = "com.pi4j.context.Context";

    private final ServiceRegistration<?> registration;

    @Activate
    public ContextComponent(BundleContext bundle, @Reference Bus bus) {
        registration = bundle.registerService(CONTEXT, new Factory(bus), null);
    }

    @Deactivate
    void stop() {
        registration.unregister();
    }

    /** The framework gives a context back when its bundle stops, and the pins come free. */
    private static final class Factory implements ServiceFactory<Object> {
        private final Bus bus;
        private final Map<Bundle, BusContext> contexts = new ConcurrentHashMap<>();

        Factory(Bus bus) {
            this.bus = bus;
        }

        @Override
        public Object getService(Bundle user, ServiceRegistration<Object> unused) {
            var made = new BusContext(
                    bus, Objects.requireNonNullElse(user.getSymbolicName(), "bundle-" + user.getBundleId()));
            contexts.put(user, made);
            return made.context();
        }

        @Override
        public void ungetService(Bundle user, ServiceRegistration<Object> unused, Object context) {
            Optional.ofNullable(contexts.remove(user)).ifPresent(BusContext::close);
        }
    }
}
