package io.fascia.deployer;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.journal.Journal;
import io.fascia.api.status.Roster;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusSource;
import io.fascia.kit.host.Home;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import io.fascia.kit.time.VitalThread;
import io.fascia.kit.watch.Snapshot;
import io.fascia.kit.watch.Watcher;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Connects the {@link Deployer} to the folder's changes and the framework. When it stops, the configurations stay, so
 * it can be updated under a running panel.
 */
@Component(
        immediate = true,
        service = {Roster.class, StatusSource.class})
public final class DeployerComponent implements Roster, StatusSource {
    private static final Duration RETRY = Duration.ofSeconds(30);
    private static final Duration DISK_CHECK = Duration.ofSeconds(3);

    private final CopyOnWriteArrayList<Kind<?>> kinds = new CopyOnWriteArrayList<>();
    private final ThreadScheduler thread;
    private final Deployer deployer;
    private final DataFolderCheck dataFolder;
    private final Watcher watcher;
    private final ServiceRegistration<VitalThread> vital;
    private Subscription retry = () -> {};

    @Activate
    public DeployerComponent(BundleContext bundle, @Reference ConfigurationAdmin admin, @Reference Journal journal) {
        Home home = Home.of(bundle);
        deployer = new Deployer(
                home,
                admin,
                kind -> isInstalled(bundle, kind),
                MemoryBudget.ofHeap(Runtime.getRuntime().maxMemory()),
                journal);
        dataFolder = new DataFolderCheck(home.data());
        thread = new ThreadScheduler("fascia deployer");
        watcher = new Watcher(home.config(), FileName::counts, thread, Time.SYSTEM, this::reconcile);
        vital = bundle.registerService(VitalThread.class, new VitalThread("the deployer", thread), null);
    }

    /** The first pass is made here, so nobody can get the roster before it is complete. */
    @Activate
    void start() {
        watcher.start();
        thread.after(Duration.ZERO, this::checkDisk);
        thread.after(Deployer.START_UP, () -> {
            deployer.endStartUp();
            watcher.poke();
        });
    }

    @Deactivate
    void stop() {
        vital.unregister();
        watcher.close();
        thread.close();
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addKind(Kind<?> kind) {
        kinds.addIfAbsent(kind);
        watcher.poke();
    }

    void removeKind(Kind<?> kind) {
        kinds.remove(kind);
        watcher.poke();
    }

    @Override
    public List<Status> configured() {
        return deployer.configured();
    }

    @Override
    public List<ComponentId> essential() {
        return deployer.essential();
    }

    @Override
    public List<Status> statuses() {
        return dataFolder.statuses();
    }

    private void checkDisk() {
        thread.after(DISK_CHECK, this::checkDisk);
        LastGoodSettings lastGood = deployer.lastGood();
        lastGood.save();
        dataFolder.look(lastGood.failedWrite(), lastGood.loss());
    }

    private void reconcile(Snapshot snapshot) {
        retry.close();
        retry = thread.after(RETRY, watcher::poke);
        if (deployer.reconcile(snapshot, kinds)) {
            retry.close();
        }
    }

    /** A kind's Metatype is named after it, and can be seen in a bundle that has not started. */
    private static boolean isInstalled(BundleContext context, String kind) {
        String metatype = "OSGI-INF/metatype/" + Kind.PID_PREFIX + kind + ".xml";
        for (Bundle bundle : context.getBundles()) {
            try {
                if (bundle.getEntry(metatype) != null) {
                    return true;
                }
            } catch (RuntimeException gone) {
                // It went while we looked. For one that is being replaced, Felix throws a NullPointerException.
            }
        }
        return false;
    }
}
