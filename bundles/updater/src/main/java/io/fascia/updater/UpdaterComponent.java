package io.fascia.updater;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.journal.Journal;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.api.status.StatusSource;
import io.fascia.api.update.BundleVersions;
import io.fascia.api.update.Change;
import io.fascia.api.update.Updates;
import io.fascia.kit.host.HealthBoard;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Intermissions;
import io.fascia.kit.time.Time;
import io.fascia.kit.watch.Snapshot;
import io.fascia.kit.watch.Watcher;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.JarFolder;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.probation.PanelHealth;
import io.fascia.updater.swap.InstalledBundles;
import io.fascia.updater.swap.ResolveCheck;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.resolver.Resolver;

/** Connects the updater to the framework and the deploy folder, and has one thread make every change. */
@Component(
        immediate = true,
        service = {Updates.class, ConfigurationListener.class, StatusSource.class})
public final class UpdaterComponent implements Updates, ConfigurationListener, StatusSource {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration SETTINGS_POLL = Duration.ofMillis(100);
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(3);
    private static final Duration DISK_RETRY = Duration.ofSeconds(3);
    private static final ComponentId STORAGE = new ComponentId("storage", "updates");

    private final LedgerStore store;
    private final SettingsInForce inForce;
    private final LauncherLink launcher;
    private final Runnable firstTask;
    private final RequestHandler handler;
    private final DeployFolder folder;
    private final UpdaterThread worker = new UpdaterThread();
    private final Watcher watcher;
    private final Bundle framework;
    private final UpdateJournal journal;
    private final EarlyDeaths deaths;
    private final DefectWatch defects;
    private Subscription firstHour = () -> {};

    @Activate
    public UpdaterComponent(
            BundleContext bundle,
            @Reference StatusBoard board,
            @Reference Intermissions intermissions,
            @Reference HealthBoard host,
            @Reference Journal journal,
            @Reference ConfigurationAdmin admin,
            @Reference ServiceComponentRuntime components,
            @Reference Resolver resolver)
            throws InvalidSyntaxException {
        Home home = Home.of(bundle);
        var installed = new InstalledBundles(bundle);
        store = LedgerStore.open(home.data());
        inForce = new SettingsInForce(home, admin, board);
        framework = bundle.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        deaths = new EarlyDeaths(store, EarlyDeaths.thisBoot());
        launcher = new LauncherLink(bundle, deaths::forget);
        this.journal = new UpdateJournal(journal);
        var health = new PanelHealth(installed, board, host, components);
        var trials = new TrialRunner(installed, store, health, intermissions, launcher);
        firstTask = launcher.isPresent()
                ? new StartTrials(store, health, inForce, launcher)
                : new ContainerStartUp(installed, store, health);
        handler =
                new RequestHandler(installed, store, inForce, new ResolveCheck(installed, resolver), trials, launcher);
        defects = new DefectWatch(store, host, health, handler);
        folder = new DeployFolder(home.deploy(), store, handler);
        watcher = new Watcher(home.deploy(), DeployFiles::counts, worker, Time.SYSTEM, this::reconcile);
    }

    @Activate
    void start() {
        worker.after(Duration.ZERO, () -> {
            journal.catchUp(store.ledger().history());
            store.onChange(this::changed);
            beginFirstHour();
            firstTask.run();
            watcher.start();
            lookForDefects();
            retryTheDisk();
        });
    }

    @Deactivate
    void stop() {
        if (worker.stop(STOP_PATIENCE)) {
            watcher.close();
        } else {
            LOG.log(Level.WARNING, "The updater hangs, and is left behind");
        }
        if (framework.getState() == Bundle.STOPPING) {
            deaths.forget();
        }
    }

    @Override
    public Change update(InputStream jar, String origin, Option... options) {
        ChangeRequest request = ChangeRequest.of(origin, options);
        try {
            // A slow sender holds up only itself.
            JarFolder.Copy copy = store.jarFolder().take(jar);
            return await(Change.Action.UPDATE, request, () -> {
                try (copy) {
                    return handler.update(copy, request);
                }
            });
        } catch (IOException | UpdateRefusedException unfit) {
            Change refusal = request.refused(Change.Action.UPDATE, String.valueOf(unfit.getMessage()));
            worker.after(Duration.ZERO, () -> store.record(refusal));
            return refusal;
        }
    }

    @Override
    public Change rollback(String bundle, String origin, Option... options) {
        ChangeRequest request = ChangeRequest.of(origin, options);
        return await(Change.Action.ROLLBACK, request, () -> handler.rollback(bundle, request));
    }

    @Override
    public List<Change> history() {
        return store.ledger().history();
    }

    @Override
    public List<BundleVersions> bundles() {
        return handler.bundles();
    }

    @Override
    public boolean demandsSignatures() {
        return inForce.demandsSignatures();
    }

    @Override
    public void configurationEvent(ConfigurationEvent event) {
        if (event.getPid().equals(UpdatesKind.PID)) {
            worker.after(SETTINGS_POLL, this::reconsider);
        }
    }

    @Override
    public List<Status> statuses() {
        return store.trouble().map(why -> new Status(STORAGE, State.FAULT, why)).stream()
                .toList();
    }

    private void retryTheDisk() {
        store.retry();
        worker.after(DISK_RETRY, this::retryTheDisk);
    }

    private Change await(Change.Action action, ChangeRequest request, Callable<Change> work) {
        try {
            Change change = worker.call(() -> launcher.isEnding()
                    ? request.refused(action, "the runtime is about to restart; try again")
                    : work.call());
            if (!change.result().isFailure()) {
                worker.after(Duration.ZERO, this::reconsider);
            }
            return change;
        } catch (UpdateRefusedException unanswered) {
            return request.refused(action, String.valueOf(unanswered.getMessage()));
        }
    }

    private void changed(Change change) {
        journal.record(change);
        if (change.result() == Change.Result.DONE && launcher.isPresent()) {
            deaths.watch();
            beginFirstHour();
        }
    }

    private void beginFirstHour() {
        firstHour.close();
        firstHour = worker.after(EarlyDeaths.EARLY, deaths::forget);
    }

    private void lookForDefects() {
        if (!launcher.isEnding()) {
            worker.after(DefectWatch.EVERY, this::lookForDefects);
            defects.look();
        }
    }

    private void reconsider() {
        folder.reconsider();
        watcher.poke();
    }

    private void reconcile(Snapshot snapshot) {
        if (launcher.isEnding()) {
            return;
        }
        if (inForce.isPending()) {
            worker.after(SETTINGS_POLL, watcher::poke);
        } else if (folder.reconcile(snapshot)) {
            watcher.poke();
        }
    }
}
