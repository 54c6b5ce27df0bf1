package com.example.keyfile;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured file. */
@Component(configurationPid = "fascia.keyfile", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class KeyFileComponent extends HostedComponent {
    @Activate
    public KeyFileComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new KeyFileKind(), KeyFileSource::new);
    }
}
