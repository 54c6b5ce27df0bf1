package io.fascia.kit.internal;

import io.fascia.api.Device;
import io.fascia.api.Named;
import io.fascia.api.Subscription;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.Buzzer;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.PixelMatrix;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.ServiceIndex;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Keeps the {@link ServiceIndex} in line with the framework's registry. */
final class NamedServiceTracker extends ServiceTracker<Object, AtomicReference<Subscription>> {
    /** The host publishes each service as {@link Named} too; a bundle that registers its own may not. */
    private static final List<Class<?>> TYPES = List.of(
            Named.class,
            Signal.class,
            Device.class,
            TextDisplay.class,
            LampBank.class,
            PixelMatrix.class,
            Buzzer.class,
            AlarmMonitor.class);

    private final ServiceIndex index;

    NamedServiceTracker(BundleContext bundle, ServiceIndex index) {
        super(bundle, filter(bundle), null);
        this.index = index;
    }

    @Override
    public @Nullable AtomicReference<Subscription> addingService(ServiceReference<Object> reference) {
        return context.getService(reference) instanceof Named service
                ? new AtomicReference<>(add(service, reference))
                : null;
    }

    /** Its ranking may have changed. The new entry comes before the old goes, so that the name is never missing. */
    @Override
    public void modifiedService(ServiceReference<Object> reference, AtomicReference<Subscription> entry) {
        if (context.getService(reference) instanceof Named service) {
            entry.getAndSet(add(service, reference)).close();
            context.ungetService(reference);
        }
    }

    @Override
    public void removedService(ServiceReference<Object> reference, AtomicReference<Subscription> entry) {
        entry.getAndSet(() -> {}).close();
        context.ungetService(reference);
    }

    private Subscription add(Named service, ServiceReference<?> reference) {
        return index.add(
                service,
                List.of((String[]) reference.getProperty(Constants.OBJECTCLASS)),
                reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0);
    }

    private static Filter filter(BundleContext bundle) {
        try {
            return bundle.createFilter(TYPES.stream()
                    .map(type -> "(" + Constants.OBJECTCLASS + "=" + type.getName() + ")")
                    .collect(Collectors.joining("", "(|", ")")));
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
