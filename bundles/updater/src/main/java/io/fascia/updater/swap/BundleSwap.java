package io.fascia.updater.swap;

import io.fascia.kit.host.HealthBoard;
import io.fascia.kit.settings.Durations;
import io.fascia.updater.jar.Pi4jJars;
import java.io.FileInputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;

/**
 * Replaces one bundle, there and perhaps back. A bundle's own code runs inside the framework's calls and may never
 * return, so they are made on a thread that can be left behind.
 */
public final class BundleSwap {
    /** The launcher gives the same location to a bundle that no shipped jar stands behind. */
    private static final String ADDED = "fascia:update/";

    private static final Duration POLL = Duration.ofMillis(50);
    private static final System.Logger LOG = System.getLogger("fascia");

    private final InstalledBundles installed;
    private final HealthBoard host;
    private final String name;
    private final Set<String> restarted = new HashSet<>();
    private final boolean starts;
    private final Dependants dependants;

    /** Notes what is active now, which is to be active again after each replacement. */
    public BundleSwap(InstalledBundles installed, String name, HealthBoard host) {
        this.installed = installed;
        this.host = host;
        this.name = name;
        restarted.add(name);
        installed.closure(name).forEach(bundle -> restarted.add(bundle.getSymbolicName()));
        this.starts = installed
                .find(name)
                .map(bundle -> bundle.adapt(BundleStartLevel.class).isPersistentlyStarted())
                .orElse(true);
        this.dependants = Dependants.of(name, installed, host);
    }

    /**
     * Makes this jar the bundle, or with none uninstalls it. Gives the cause if that fails.
     *
     * @param patience how long it may make no progress
     * @throws TimeoutException with a message for the user, if the thread had to be left behind
     */
    public Optional<UpdateFailure> to(Optional<Path> jar, Duration patience)
            throws InterruptedException, TimeoutException {
        var abandoned = new AtomicBoolean();
        var task = new FutureTask<>(() -> {
            replace(jar, abandoned);
            return name;
        });
        var thread = new Thread(task, "fascia swap " + name);
        thread.setDaemon(true);
        try (var progress = new ProgressWatch(installed, host, restarted, patience)) {
            thread.start();
            while (!hasEnded(task)) {
                if (progress.isOver()) {
                    // Before the interrupt, which may set the bundle going again.
                    String what = progress.hasStalled()
                            ? "it hung for " + Durations.format(patience)
                            : "it had not started after " + Durations.format(ProgressDeadline.LONGEST);
                    String place = FailureText.place(thread.getStackTrace());
                    abandoned.set(true);
                    thread.interrupt();
                    throw new TimeoutException(what + place);
                }
            }
            return Optional.empty();
        } catch (ExecutionException failure) {
            LOG.log(Level.WARNING, name + " does not start", failure.getCause());
            return Optional.of(
                    failure.getCause() instanceof IOException uncopied
                            ? UpdateFailure.ofDisk(uncopied)
                            : UpdateFailure.ofJar("it does not start: " + FailureText.describe(failure)));
        }
    }

    private static boolean hasEnded(FutureTask<?> task) throws ExecutionException, InterruptedException {
        try {
            task.get(POLL.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (TimeoutException notYet) {
            return false;
        }
    }

    private void replace(Optional<Path> jar, AtomicBoolean abandoned)
            throws BundleException, IOException, InterruptedException {
        Optional<Bundle> old = installed.find(name);
        dependants.inStopOrder().forEach(BundleSwap::stop);
        old.ifPresent(BundleSwap::stop);
        if (abandoned.get()) {
            return;
        }
        Optional<Bundle> next = Optional.empty();
        if (jar.isPresent()) {
            next = Optional.of(install(old, jar.get()));
        } else if (old.isPresent()) {
            old.get().uninstall();
        }
        if (old.isPresent() && installed.wiring().getRemovalPendingBundles().contains(old.get())) {
            var refreshed = new CountDownLatch(1);
            installed.wiring().refreshBundles(List.of(old.get()), event -> refreshed.countDown());
            refreshed.await();
        }
        if (!abandoned.get()) {
            if (next.isPresent()) {
                start(next.get());
            }
            dependants.start();
        }
    }

    private Bundle install(Optional<Bundle> old, Path jar) throws BundleException, IOException {
        try (var in = new FileInputStream(Pi4jJars.installable(jar).toFile())) {
            if (old.isEmpty()) {
                return installed.system().installBundle(ADDED + name, in);
            }
            new FrameworkCache(installed.system()).update(old.get(), in);
            return old.get();
        }
    }

    private void start(Bundle bundle) throws BundleException {
        if (starts) {
            bundle.start();
        } else if (!installed.wiring().resolveBundles(List.of(bundle))) {
            throw new BundleException("it does not resolve");
        }
    }

    /** A bundle whose activator throws on the way out has stopped all the same. */
    private static void stop(Bundle bundle) {
        try {
            bundle.stop(Bundle.STOP_TRANSIENT);
        } catch (BundleException failure) {
            LOG.log(Level.WARNING, bundle.getSymbolicName() + " did not stop cleanly", failure);
        }
    }
}
