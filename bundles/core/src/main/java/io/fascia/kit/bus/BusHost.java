package io.fascia.kit.bus;

import io.fascia.api.bus.Bus;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.VitalThread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.SynchronousConfigurationListener;

/**
 * Publishes a {@link LendingBus} for the settings in {@code fascia.bus.cfg}, and its status. It follows Config Admin
 * synchronously, so that the settings are in force before a device that is configured next can take a pin.
 */
public final class BusHost implements AutoCloseable {
    private final BundleContext bundle;
    private final ConfigurationAdmin configurations;
    private final Function<BusKind.Settings, Board> boards;
    private final ThreadScheduler timers = new ThreadScheduler("fascia bus");
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
    private volatile List<Status> status = List.of();
    private @Nullable Published published;
    private boolean closed;

    private record Published(BusKind.Settings settings, LendingBus bus, ServiceRegistration<Bus> registration) {}

    private BusHost(BundleContext bundle, ConfigurationAdmin configurations, Function<BusKind.Settings, Board> boards) {
        this.bundle = bundle;
        this.configurations = configurations;
        this.boards = boards;
    }

    /** Making a board must do no I/O. Each is closed with its bus, when the settings change. */
    public static BusHost start(
            BundleContext bundle, ConfigurationAdmin configurations, Function<BusKind.Settings, Board> boards) {
        var host = new BusHost(bundle, configurations, boards);
        host.registrations.add(bundle.registerService(StatusSource.class, () -> host.status, null));
        host.registrations.add(bundle.registerService(SynchronousConfigurationListener.class, host::changed, null));
        host.registrations.add(
                bundle.registerService(VitalThread.class, new VitalThread("the bus", host.timers), null));
        host.follow();
        return host;
    }

    @Override
    public synchronized void close() {
        closed = true;
        registrations.forEach(ServiceRegistration::unregister);
        withdraw();
        timers.close();
    }

    private void changed(ConfigurationEvent event) {
        if (event.getPid().equals(BusKind.PID)) {
            follow();
        }
    }

    private synchronized void follow() {
        if (closed) {
            return;
        }
        try {
            Optional<Map<String, ?>> properties = properties();
            publish(properties.isPresent() ? check(properties.get()) : BusKind.DEFAULTS);
            status = properties.isPresent() ? List.of(new Status(BusKind.ID, State.OK, "")) : List.of();
        } catch (RejectedException | IOException wrong) {
            // The last good settings stay. With none there is no bus, for the defaults could move the wrong pins.
            status = List.of(new Status(BusKind.ID, State.REJECTED, String.valueOf(wrong.getMessage())));
        }
    }

    private Optional<Map<String, ?>> properties() throws IOException {
        try {
            return Optional.ofNullable(configurations.listConfigurations("(service.pid=" + BusKind.PID + ")"))
                    .map(found -> found[0].getProperties())
                    .map(FrameworkUtil::asMap);
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    private BusKind.Settings check(Map<String, ?> properties) throws RejectedException {
        BusKind.Settings settings = new BusKind()
                .check(new ComponentProperties(properties).draft(Home.of(bundle).config()));
        // A new heartbeat pin is no reason to blank the panel.
        return new BusKind.Settings(settings.gpioChip(), settings.provider());
    }

    private void publish(BusKind.Settings settings) {
        if (published == null || !published.settings().equals(settings)) {
            withdraw();
            var bus = new LendingBus(boards.apply(settings), timers);
            published = new Published(settings, bus, bundle.registerService(Bus.class, bus, null));
        }
    }

    private void withdraw() {
        if (published != null) {
            published.registration().unregister();
            published.bus().close();
            published = null;
        }
    }
}
