package io.fascia.input.actions;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured action list. */
@Component(configurationPid = "fascia.actions", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class ActionsComponent extends HostedComponent {
    @Activate
    public ActionsComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new ActionsKind(), ActionList::new);
    }
}
