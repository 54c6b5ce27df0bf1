package io.fascia.journal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import io.fascia.api.display.Layered;
import io.fascia.api.journal.Journal;
import io.fascia.api.journal.PanelHistory;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.backlog.JournalBacklog;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Publisher;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Connects the {@link PanelJournal} to the framework. It needs no file in {@code config}. */
@Component(immediate = true, service = StatusSource.class)
public final class JournalComponent implements StatusSource {
    private static final Duration LAST_WRITE_PATIENCE = Duration.ofSeconds(3);

    private final ThreadScheduler thread = new ThreadScheduler("fascia journal");
    private final List<Layered> devices = new CopyOnWriteArrayList<>();
    private final Bundle framework;
    private final PanelJournal journal;
    private Subscription publication = () -> {};

    @Activate
    public JournalComponent(@Reference JournalBacklog backlog, BundleContext bundle) {
        framework = bundle.getBundle(Constants.SYSTEM_BUNDLE_ID);
        Path folder = Home.of(bundle).panelData().resolve("journal");
        journal = new PanelJournal(backlog, folder, Time.SYSTEM, thread, () -> devices);
    }

    /** The service comes only once the disk is read, or a reader would take the journal for a new one. */
    @Activate
    void start(BundleContext bundle) {
        String version = FrameworkUtil.getBundle(Journal.class).getVersion().toString();
        thread.after(Duration.ZERO, () -> {
            journal.start(version);
            publication = Publisher.to(bundle).publish(journal, List.of(PanelHistory.class, Named.class));
        });
    }

    @Deactivate
    void stop() throws InterruptedException {
        boolean runtimeStops = framework.getState() == Bundle.STOPPING;
        var written = new CountDownLatch(1);
        try (thread) {
            thread.after(Duration.ZERO, () -> {
                publication.close();
                journal.stop(runtimeStops);
                written.countDown();
            });
            if (!written.await(LAST_WRITE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                System.getLogger("fascia").log(Level.WARNING, "The disk is too slow to take the journal's last events");
            }
        }
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addDevice(Layered device) {
        devices.add(device);
    }

    void removeDevice(Layered device) {
        devices.remove(device);
    }

    @Override
    public List<Status> statuses() {
        return journal.status().stream().toList();
    }
}
