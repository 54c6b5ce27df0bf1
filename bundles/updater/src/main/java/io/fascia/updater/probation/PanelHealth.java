package io.fascia.updater.probation;

import io.fascia.api.status.State;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.HealthBoard;
import io.fascia.updater.swap.BundleSwap;
import io.fascia.updater.swap.InstalledBundles;
import io.fascia.updater.swap.ProgressWatch;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Looks at the running panel, and sets up probations. */
public final class PanelHealth {
    private static final Duration POLL = Duration.ofMillis(25);
    private static final Duration START_UP = Duration.ofSeconds(5);

    private final InstalledBundles installed;
    private final StatusBoard board;
    private final HealthBoard host;
    private final ServiceComponentRuntime runtime;
    private final long createdAt = System.nanoTime();

    public PanelHealth(
            InstalledBundles installed, StatusBoard board, HealthBoard host, ServiceComponentRuntime runtime) {
        this.installed = installed;
        this.board = board;
        this.host = host;
        this.runtime = runtime;
    }

    /** Waits for the runtime to come up, if it has only just started: until then any jar would be no worse. */
    public Baseline baseline() throws InterruptedException {
        awaitStart();
        while (System.nanoTime() - createdAt < START_UP.toNanos()
                && board.components().stream().anyMatch(status -> status.state() == State.WAITING)) {
            pause();
        }
        return Baseline.of(state());
    }

    /** For a bundle that is about to be replaced. */
    public Probation before(String bundle, Baseline baseline) {
        var scope = new ChangeScope(List.of(bundle), installed, host);
        scope.survey(state());
        return new Probation(this, scope, baseline, declared(scope.bundles()));
    }

    /** For bundles that were replaced before this runtime started. */
    public Probation afterStart(List<String> bundles, Baseline baseline) throws InterruptedException {
        baseline();
        return new Probation(this, new ChangeScope(bundles, installed, host), baseline, Map.of());
    }

    /** Prepares the replacement of a bundle, from what runs now. */
    public BundleSwap swapOf(String bundle) {
        return new BundleSwap(installed, bundle, host);
    }

    /** Whether a component of this kind runs the bundle's code, as its own or as a library. */
    public boolean runsCodeOf(String kind, String bundle) {
        return new ChangeScope(List.of(bundle), installed, host).hasKind(kind);
    }

    ProgressWatch watch(Set<String> bundles, Duration patience) {
        return new ProgressWatch(installed, host, bundles, patience);
    }

    PanelState state() {
        return PanelState.of(host.health(), board.components());
    }

    Map<String, DeclaredComponents> declared(Set<String> bundles) {
        Map<String, DeclaredComponents> declared = new TreeMap<>();
        among(bundles)
                .forEach(bundle -> declared.put(bundle.getSymbolicName(), DeclaredComponents.of(bundle, runtime)));
        return declared;
    }

    Optional<String> notStarted(Set<String> bundles) {
        return among(bundles)
                .filter(bundle -> bundle.getState() != Bundle.ACTIVE
                        && bundle.adapt(BundleStartLevel.class).isPersistentlyStarted())
                .findFirst()
                .map(bundle -> bundle.getSymbolicName() + " does not start; the log has the cause");
    }

    private Stream<Bundle> among(Set<String> bundles) {
        return installed.all().stream().filter(bundle -> bundles.contains(bundle.getSymbolicName()));
    }

    private void awaitStart() throws InterruptedException {
        while (!installed.hasStarted()) {
            pause();
        }
    }

    static void pause() throws InterruptedException {
        LockSupport.parkNanos(POLL.toNanos());
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }
}
