package io.fascia.kit.device;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import io.fascia.kit.settings.Kind;
import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleContext;

/**
 * The part of a driver's Declarative Services class that is the same for every chip. Build the subclass with bnd's
 * {@code -dsannotations-options: inherit}; without it, each change of settings restarts the driver.
 */
public abstract class DeviceComponent extends HostedComponent {

    protected <S> DeviceComponent(
            Host host,
            BundleContext bundle,
            Map<String, ?> properties,
            Kind<S> kind,
            Function<DeviceControl, Driver<S>> drivers) {
        super(host, bundle, properties, kind, DeviceLoop.of(kind, drivers));
    }
}
