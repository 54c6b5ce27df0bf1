package io.fascia.input.writes;

import io.fascia.api.Named;
import io.fascia.api.journal.Journal;
import io.fascia.api.signal.SignalWrites;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Host;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Publishes the {@link SignalWrites}. It is immediate, so that a pulse from before a restart is ended at once. */
@Component(
        immediate = true,
        service = {})
public final class WritesComponent {
    private final ThreadScheduler timers = new ThreadScheduler("fascia pulses");
    private final ThreadScheduler disk = new ThreadScheduler("fascia pulse file");
    private final CheckedWrites writes;
    private final ServiceRegistration<?> registration;

    @Activate
    public WritesComponent(@Reference Host host, @Reference Journal journal, BundleContext bundle) {
        Home home = Home.of(bundle);
        boolean allowed = !home.simulated() || Boolean.parseBoolean(bundle.getProperty(SignalWrites.ALLOWED_PROPERTY));
        writes =
                new CheckedWrites(new SignalSender(host.services(), journal, allowed), home, Time.SYSTEM, timers, disk);
        registration = bundle.registerService(
                Stream.of(SignalWrites.class, Named.class, StatusSource.class)
                        .map(Class::getName)
                        .toArray(String[]::new),
                writes,
                null);
    }

    @Deactivate
    void stop() throws InterruptedException {
        try (timers;
                disk) {
            registration.unregister();
            writes.close().await(OpenPulses.LONGEST_STOP.toMillis(), TimeUnit.MILLISECONDS);
        }
    }
}
