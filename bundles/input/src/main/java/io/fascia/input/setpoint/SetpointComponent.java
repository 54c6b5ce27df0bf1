package io.fascia.input.setpoint;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured set point. */
@Component(configurationPid = "fascia.setpoint", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class SetpointComponent extends HostedComponent {
    @Activate
    public SetpointComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new SetpointKind(), Setpoint::new);
    }
}
