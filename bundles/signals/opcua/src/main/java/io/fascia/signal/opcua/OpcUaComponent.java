package io.fascia.signal.opcua;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured link. */
@Component(configurationPid = "fascia.opcua", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class OpcUaComponent extends HostedComponent {
    @Activate
    public OpcUaComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new OpcUaKind(), OpcUaSource::new);
    }
}
