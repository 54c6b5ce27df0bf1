package io.fascia.app.monitor;

import static org.osgi.service.component.annotations.ConfigurationPolicy.REQUIRE;

import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Connects a {@link Monitor} to the framework. */
@Component(configurationPid = "fascia.monitor", configurationPolicy = REQUIRE)
public final class MonitorComponent extends HostedComponent {
    @Activate
    public MonitorComponent(
            @Reference Host host, @Reference StatusBoard board, BundleContext bundle, Map<String, ?> properties) {
        super(DiskThread.around(
                host,
                disk -> host.start(
                        new MonitorKind(),
                        bundle,
                        properties,
                        surroundings -> new Monitor(surroundings, board, disk))));
    }
}
