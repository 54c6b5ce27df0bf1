package io.fascia.signal.formulas;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured formula list. */
@Component(configurationPid = "fascia.formulas", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class FormulasComponent extends HostedComponent {
    @Activate
    public FormulasComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new FormulasKind(), FormulaList::new);
    }
}
