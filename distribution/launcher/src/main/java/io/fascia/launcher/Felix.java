package io.fascia.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.util.tracker.ServiceTracker;

/** Runs Felix in the foreground. Its cache is made anew at each start, so only the folders decide what runs. */
final class Felix {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final Duration STOP_PATIENCE = Duration.ofSeconds(15);
    private static final Duration LONGEST_TRIAL_START = Duration.ofMinutes(2);
    private static final Duration UPDATER_PATIENCE = Duration.ofSeconds(3);
    private static final int RESTART_ME = 75;

    private final Folders folders;
    private final boolean simulated;
    private final boolean allowsWrites;
    private volatile Optional<Framework> running = Optional.empty();

    /** A framework that has yet to start, and whether it has every update. */
    private record Installed(Framework framework, boolean whole) {}

    Felix(Folders folders, boolean simulated, boolean allowsWrites) {
        this.allowsWrites = allowsWrites;
        this.folders = folders;
        this.simulated = simulated;
    }

    /** Returns the exit status, once the framework has stopped for good. */
    int run() throws IOException {
        Closeable lock = HomeLock.take(folders);
        var hook = new Thread(this::stopForGood, "fascia stop");
        try (lock) {
            System.setProperty("org.ops4j.pax.logging.DefaultServiceLog.level", "NONE");
            Runtime.getRuntime().addShutdownHook(hook);
            while (runOnce() && hook.getState() == Thread.State.NEW) {
                LOG.log(Level.INFO, "Restarting for an update");
                // A new process is rid of the old classes, so it is left to systemd where that is there to start one.
                if (System.getenv("NOTIFY_SOCKET") != null) {
                    return RESTART_ME;
                }
            }
            CacheFolder.removeSpareFolders(folders);
            return 0;
        } catch (BundleException failure) {
            throw new IOException("the runtime cannot start: " + failure.getMessage(), failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return 1;
        } finally {
            running = Optional.empty();
        }
    }

    /** Answers whether the framework was stopped to be started again. */
    private boolean runOnce() throws IOException, BundleException, InterruptedException {
        BundlePlan plan = BundlePlan.start(folders, simulated);
        Installed installed = install(plan);
        Framework framework = installed.framework();
        running = Optional.of(framework);
        BundleContext context = framework.getBundleContext();
        var again = new AtomicBoolean();
        Runnable restart = () -> {
            again.set(true);
            if (!stop(framework)) {
                Runtime.getRuntime().halt(RESTART_ME);
            }
        };
        context.registerService(
                Runnable.class, restart, FrameworkUtil.asDictionary(Map.of("fascia.launcher", "restart")));
        LOG.log(Level.INFO, "Starting in " + folders.home() + (simulated ? ", on the simulator" : ""));
        if (!plan.onTrial()) {
            framework.start();
        } else if (!installed.whole() || !startsItsUpdater(framework)) {
            // The trial is still in the ledger, so the next start goes without it.
            LOG.log(Level.ERROR, "The runtime does not come up with the updates that are on probation");
            restart.run();
        }
        framework.waitForStop(0);
        return again.get();
    }

    /** The disk may fill up, or turn out to be damaged, while the bundles are installed. */
    private Installed install(BundlePlan plan) throws IOException, BundleException, InterruptedException {
        var cache = new CacheFolder(folders);
        try {
            return install(plan, cache.inData(plan), false);
        } catch (IOException | BundleException failure) {
            Path spare = cache.inSpareFolder();
            LOG.log(
                    Level.WARNING,
                    folders.data() + " cannot take the framework's cache (" + failure.getMessage() + "), so " + spare
                            + " does");
            return install(plan, spare, true);
        }
    }

    private Installed install(BundlePlan plan, Path cache, boolean lastTry)
            throws BundleException, InterruptedException {
        Framework framework = new FrameworkFactory().newFramework(properties(cache));
        framework.init();
        try {
            return new Installed(framework, install(framework.getBundleContext(), plan, lastTry));
        } catch (BundleException failure) {
            framework.stop();
            framework.waitForStop(STOP_PATIENCE.toMillis());
            throw failure;
        }
    }

    /** Once the updater runs, it judges the trial. Until then only the launcher can. */
    private static boolean startsItsUpdater(Framework framework) throws BundleException, InterruptedException {
        var started = new AtomicBoolean();
        CompletableFuture.delayedExecutor(LONGEST_TRIAL_START.toSeconds(), TimeUnit.SECONDS, Runnable::run)
                .execute(() -> {
                    if (!started.get()) {
                        LOG.log(Level.ERROR, "A bundle hangs; the next start is without the updates on probation");
                        Runtime.getRuntime().halt(RESTART_ME);
                    }
                });
        var updater =
                new ServiceTracker<Object, Object>(framework.getBundleContext(), "io.fascia.api.update.Updates", null);
        updater.open(true);
        framework.start();
        started.set(true);
        updater.waitForService(UPDATER_PATIENCE.toMillis());
        return updater.getTrackingCount() > 0 || framework.getState() != Bundle.ACTIVE;
    }

    private Map<String, String> properties(Path cache) {
        return Map.of(
                "fascia.home",
                folders.home().toString(),
                "fascia.allow.writes",
                Boolean.toString(allowsWrites),
                "fascia.simulate",
                Boolean.toString(simulated),
                Constants.FRAMEWORK_STORAGE,
                cache.toString(),
                Constants.FRAMEWORK_BEGINNING_STARTLEVEL,
                "100",
                "felix.startlevel.bundle",
                "80",
                "felix.service.urlhandlers",
                "false",
                "felix.bootdelegation.implicit",
                "false",
                "felix.cm.pm",
                "memory");
    }

    /** Answers false if an update could not be installed, which must not keep the rest of the panel from running. */
    private static boolean install(BundleContext framework, BundlePlan plan, boolean lastTry) throws BundleException {
        boolean whole = true;
        for (BundlePlan.Entry entry : plan.entries()) {
            try (InputStream update = entry.updated() ? Files.newInputStream(entry.jar()) : null) {
                Bundle bundle = framework.installBundle(entry.location(), update);
                bundle.adapt(BundleStartLevel.class).setStartLevel(entry.startLevel());
                if (entry.started()) {
                    bundle.start();
                }
            } catch (IOException | BundleException failure) {
                if (!entry.updated() || !lastTry) {
                    throw new BundleException(String.valueOf(failure.getMessage()), failure);
                }
                LOG.log(Level.ERROR, entry.jar() + " cannot be installed", failure);
                whole = false;
            }
        }
        return whole;
    }

    /** Being asked to stop is no failure, though the JVM's own status after a signal would say so. */
    private void stopForGood() {
        running.ifPresent(framework -> {
            boolean stopped = stop(framework);
            CacheFolder.removeSpareFolders(folders);
            Runtime.getRuntime().halt(stopped ? 0 : 1);
        });
    }

    private static boolean stop(Framework framework) {
        boolean stopped = false;
        try {
            framework.stop();
            stopped = framework.waitForStop(STOP_PATIENCE.toMillis()).getType() != FrameworkEvent.WAIT_TIMEDOUT;
        } catch (BundleException | InterruptedException failure) {
            LOG.log(Level.ERROR, "The runtime did not stop cleanly", failure);
        }
        LOG.log(Level.INFO, stopped ? "Stopped" : "A bundle hangs; the displays may keep their last picture");
        return stopped;
    }
}
