package io.fascia.input.menu;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured menu. */
@Component(configurationPid = "fascia.menu", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class MenuComponent extends HostedComponent {
    @Activate
    public MenuComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new MenuKind(), Menu::new);
    }
}
