package io.fascia.driver.pins.internal;

import io.fascia.kit.device.DeviceComponent;
import io.fascia.kit.host.Host;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one driver for each {@code fascia.pins-NAME.cfg}. */
@Component(configurationPid = "fascia.pins", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class PinsComponent extends DeviceComponent {
    @Activate
    public PinsComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new PinsKind(), PinsDriver::new);
    }
}
