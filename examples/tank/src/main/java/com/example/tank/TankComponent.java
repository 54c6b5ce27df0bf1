package com.example.tank;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one application for each {@code fascia.tank-NAME.cfg}. */
@Component(configurationPid = "fascia.tank", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class TankComponent extends HostedComponent {
    @Activate
    public TankComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new TankKind(), Tank::new);
    }
}
