package io.fascia.driver.hd44780.internal;

import io.fascia.kit.device.DeviceComponent;
import io.fascia.kit.host.Host;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one driver for each {@code fascia.hd44780-NAME.cfg}. */
@Component(configurationPid = "fascia.hd44780", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Hd44780Component extends DeviceComponent {
    @Activate
    public Hd44780Component(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new Hd44780Kind(), Hd44780Driver::new);
    }
}
