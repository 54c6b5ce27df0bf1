package io.fascia.driver.max7219.internal;

import io.fascia.kit.device.DeviceComponent;
import io.fascia.kit.host.Host;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one driver for each {@code fascia.max7219-NAME.cfg}. */
@Component(configurationPid = "fascia.max7219", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Max7219Component extends DeviceComponent {
    @Activate
    public Max7219Component(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new Max7219Kind(), Max7219Driver::new);
    }
}
