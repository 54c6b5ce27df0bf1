package io.fascia.app.readout;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one readout for each {@code fascia.readout-NAME.cfg}. */
@Component(configurationPid = "fascia.readout", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ReadoutComponent extends HostedComponent {
    @Activate
    public ReadoutComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new ReadoutKind(), Readout::new);
    }
}
