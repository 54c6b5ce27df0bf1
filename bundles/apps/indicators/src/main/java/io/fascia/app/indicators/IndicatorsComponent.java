package io.fascia.app.indicators;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Runs one list of lamps for each {@code fascia.indicators-NAME.cfg}. */
@Component(configurationPid = "fascia.indicators", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class IndicatorsComponent extends HostedComponent {
    @Activate
    public IndicatorsComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new IndicatorsKind(), Indicators::new);
    }
}
