package io.fascia.watchdog;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Bus;
import io.fascia.api.status.Roster;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.host.HealthBoard;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import java.util.List;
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
    private final Set<Roster> rosters = new CopyOnWriteArraySet<>();
    private final HangDetector hangs;
    private final HealthBoard health;

    private final BundleContext bundle;
    private @Nullable Running running;

    @Activate
    public HeartbeatComponent(
            @Reference Host host,
            @Reference HangDetectorComponent hangs,
            @Reference HealthBoard health,
            BundleContext bundle) {
        this.health = health;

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

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addRoster(Roster roster) {
        rosters.add(roster);
    }

    void removeRoster(Roster roster) {
        rosters.remove(roster);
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
                    new HeartbeatKind(),
                    bundle,
                    properties,
                    surroundings -> new HeartbeatPin(
                            surroundings, new TruthCheck(surroundings.time(), hangs, health::health, this::essential)));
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

    private List<ComponentId> essential() {
        return rosters.stream().flatMap(roster -> roster.essential().stream()).toList();
    }
}
