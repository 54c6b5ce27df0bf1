package io.fascia.signal.sensors;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.HostedComponent;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** One configured sensor. */
@Component(configurationPid = "fascia.sensor", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class SensorComponent extends HostedComponent {

    @Activate
    public SensorComponent(
            @Reference Host host, @Reference SensorThreads threads, BundleContext bundle, Map<String, ?> properties) {
        super(host.startOn(
                threads.scheduler(),
                new SensorKind(),
                bundle,
                properties,
                surroundings -> new Sensor(surroundings, threads::readerFor)));
    }
}
