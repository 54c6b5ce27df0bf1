package io.fascia.signal.mqtt;

import static org.osgi.service.component.annotations.ConfigurationPolicy.REQUIRE;
import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;
import static org.osgi.service.component.annotations.ReferencePolicyOption.GREEDY;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import io.fascia.kit.panel.Panel;
import io.fascia.mqtt.fleet.FleetSupport;
import io.fascia.mqtt.link.PahoLink;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** Connects a {@link Bridge} to the framework. */
@Component(configurationPid = "fascia.mqtt", configurationPolicy = REQUIRE)
public final class MqttComponent {
    private static final int MOST_WAITING = 32;
    private static final long IDLE_SECONDS = 10;
    private static final long LAST_WRITE_SECONDS = 2;

    private final Directory<AlarmMonitor> monitors = new Directory<>("monitor");
    private final Set<FleetSupport> fleets = new CopyOnWriteArraySet<>();
    private final ExecutorService commands = worker("fascia mqtt commands");
    private final Running running;

    @Activate
    public MqttComponent(
            @Reference Host host, @Reference Panel panel, BundleContext bundle, Map<String, ?> properties) {
        var neighbours = new Neighbours(panel, monitors, () -> fleets.stream().findFirst(), PahoLink::dial, commands);
        running = host.start(new MqttKind(), bundle, properties, surroundings -> new Bridge(surroundings, neighbours));
    }

    @Modified
    void configure(Map<String, ?> properties) {
        running.configure(properties);
    }

    @Deactivate
    void stop() throws InterruptedException {
        running.stop();
        commands.shutdown();
        if (!commands.awaitTermination(LAST_WRITE_SECONDS, TimeUnit.SECONDS)) {
            System.getLogger("fascia")
                    .log(System.Logger.Level.WARNING, "The disk is slow, so some alarm events may be published again");
        }
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, policyOption = GREEDY)
    void addMonitor(AlarmMonitor monitor) {
        monitors.add(monitor);
    }

    void removeMonitor(AlarmMonitor monitor) {
        monitors.remove(monitor);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, policyOption = GREEDY)
    void addFleet(FleetSupport fleet) {
        fleets.add(fleet);
    }

    void removeFleet(FleetSupport fleet) {
        fleets.remove(fleet);
    }

    /** It has a thread only while it has work, and drops what it has no room for. */
    private static ExecutorService worker(String name) {
        return new ThreadPoolExecutor(
                0,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MOST_WAITING),
                work -> new Thread(work, name),
                new ThreadPoolExecutor.DiscardPolicy());
    }
}
