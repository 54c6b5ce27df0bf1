package io.fascia.recorder;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** The recorder. Without its file, none of SQLite is loaded. */
@Component(configurationPid = "fascia.recorder", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class RecorderComponent extends HostedComponent {
    @Activate
    public RecorderComponent(@Reference Host host, BundleContext bundle, Map<String, ?> properties) {
        super(host, bundle, properties, new RecorderKind(), SignalRecorder::new);
    }
}
