package io.fascia.watchdog;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Bus;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs the heartbeat for as long as the bus's settings name a pin for it. */
@Component(configurationPid = BusKind.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class HeartbeatComponent {
    private static final ComponentId ID = new ComponentId(HeartbeatKind.NAME, HeartbeatKind.NAME);

    private final Set<Bus> buses = new CopyOnWriteArraySet<>();
    private final Host host;
    private final HangDetector hangs;
    private final BundleContext bundle;
    private @Nullable Running running;

    @Activate
    public HeartbeatComponent(@Reference Host host, @Reference HangDetectorComponent hangs, BundleContext bundle) {
        this.host = host;
        this.hangs = hangs.hangs();
        this.bundle = bundle;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addBus(Bus bus) {
        buses.add(bus);
    }

    void removeBus(Bus bus) {
        buses.remove(bus);
    }

    @Activate
    @Modified
    synchronized void configure(Map<String, ?> properties) {
        if (properties.keySet().stream().noneMatch(HeartbeatKind.NAME::equalsIgnoreCase)) {
            stop();
            // The bus would keep the pin for a successor, and none will come.
            buses.forEach(bus -> bus.release(ID));
        } else if (running == null) {
            running = host.start(
                    new HeartbeatKind(), bundle, properties, surroundings -> new HeartbeatPin(surroundings, hangs));
        } else {
            running.configure(properties);
        }
    }

    @Deactivate
    synchronized void stop() {
        if (running != null) {
            running.stop();
            running = null;
        }
    }
}
