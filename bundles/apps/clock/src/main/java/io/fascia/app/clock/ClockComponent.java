package io.fascia.app.clock;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one clock for each {@code fascia.clock-NAME.cfg}. */
@Component(configurationPid = "fascia.clock", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ClockComponent extends HostedComponent {
    @Activate
    public ClockComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new ClockKind(), Clock::new);
    }
}
