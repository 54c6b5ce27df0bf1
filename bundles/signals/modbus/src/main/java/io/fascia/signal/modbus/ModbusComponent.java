package io.fascia.signal.modbus;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured link. It has two threads, however many tags and devices there are. */
@Component(configurationPid = "fascia.modbus", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ModbusComponent extends HostedComponent {
    @Activate
    public ModbusComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new ModbusKind(), LinkRoles::new);
    }
}
