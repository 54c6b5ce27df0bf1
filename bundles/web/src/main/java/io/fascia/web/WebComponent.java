package io.fascia.web;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.journal.PanelHistory;
import io.fascia.api.update.Updates;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Host;
import io.fascia.kit.host.Ledger;
import io.fascia.kit.host.Running;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.route.RouteSet;
import io.fascia.web.api.ApiServices;
import io.fascia.web.http.BundleRoutes;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** The web server, which exists only while {@code fascia.web.cfg} does. */
@Component(configurationPid = "fascia.web", configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class WebComponent {
    private final BundleRoutes brought = new BundleRoutes();
    private final Set<Updates> updaters = new CopyOnWriteArraySet<>();
    private final Running running;

    @Activate
    public WebComponent(
            @Reference Host host,
            @Reference Panel panel,
            @Reference Ledger ledger,
            BundleContext bundle,
            Map<String, ?> properties) {
        Directory<AlarmMonitor> monitors = host.services().directory(AlarmMonitor.class, "monitor");
        var services = new ApiServices(
                panel,
                ledger,
                monitors::all,
                () -> host.services().find(PanelHistory.class, PanelHistory.NAME).stream()
                        .toList(),
                () -> updaters.stream().findFirst(),
                brought);
        running = host.start(
                new WebKind(), bundle, properties, surroundings -> new WebServer(surroundings, bundle, services));
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addRoutes(RouteSet set, Map<String, ?> properties) {
        brought.add(set, properties.get(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0);
    }

    void removeRoutes(RouteSet set) {
        brought.remove(set);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addUpdates(Updates updates) {
        updaters.add(updates);
    }

    void removeUpdates(Updates updates) {
        updaters.remove(updates);
    }

    @Modified
    void configure(Map<String, ?> properties) {
        running.configure(properties);
    }

    @Deactivate
    void stop() {
        running.stop();
    }
}
