package io.fascia.app.thermometer;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one thermometer for each {@code fascia.thermometer-NAME.cfg}. */
@Component(configurationPid = "fascia.thermometer", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ThermometerComponent extends HostedComponent {
    @Activate
    public ThermometerComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new ThermometerKind(), Thermometer::new);
    }
}
