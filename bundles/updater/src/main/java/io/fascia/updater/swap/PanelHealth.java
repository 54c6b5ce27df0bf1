package io.fascia.updater.swap;

import io.fascia.api.ComponentId;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Intermissions;
import io.fascia.kit.host.Ledger;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Types;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** Tells whether the panel is as well as it was. */
public final class PanelHealth {
    private static final Duration POLL = Duration.ofMillis(25);
    private static final Duration START_UP = Duration.ofSeconds(5);
    private static final Duration LONGEST_WRITE = Duration.ofSeconds(1);
    private static final int MOST_NAMED = 3;

    private final InstalledBundles installed;
    private final StatusBoard board;
    private final Intermissions host;
    private final Ledger accounts;
    private final ServiceComponentRuntime runtime;
    private final long createdAt = System.nanoTime();

    public PanelHealth(
            InstalledBundles installed,
            StatusBoard board,
            Intermissions host,
            Ledger accounts,
            ServiceComponentRuntime runtime) {
        this.accounts = accounts;
        this.host = host;
        this.installed = installed;
        this.board = board;
        this.runtime = runtime;
    }

    /** Waits for the runtime to come up, if it has only just started: until then nothing is ok, and any jar would pass. */
    public Set<ComponentId> componentsOk() throws InterruptedException {
        awaitStart();
        while (System.nanoTime() - createdAt < START_UP.toNanos()
                && board.components().stream().anyMatch(status -> status.state() == State.WAITING)) {
            pause();
        }
        return board.components().stream()
                .filter(status -> status.state() == State.OK)
                .map(Status::component)
                .collect(Collectors.toSet());
    }

    /** Sets the standard from what runs now, before the bundle is replaced. */
    public Probation before(String bundle, Set<ComponentId> wereOk) {
        return new Probation(
                Stream.concat(
                                Stream.of(bundle),
                                installed.closure(bundle).stream().map(Bundle::getSymbolicName))
                        .distinct()
                        .collect(Collectors.toMap(name -> name, this::declared)),
                wereOk);
    }

    /** Prepares the replacement of a bundle, from what runs now. */
    public BundleSwap swapOf(String bundle) {
        return new BundleSwap(installed, bundle, Dependants.of(bundle, installed, accounts, board));
    }

    /** For bundles that were replaced before this runtime started. */
    public Probation afterStart(List<String> bundles, Set<ComponentId> wereOk) throws InterruptedException {
        awaitStart();
        return new Probation(
                bundles.stream().collect(Collectors.toMap(name -> name, name -> DeclaredComponents.NOTHING)), wereOk);
    }

    private void awaitStart() throws InterruptedException {
        while (!installed.hasStarted()) {
            pause();
        }
    }

    private DeclaredComponents declared(String bundle) {
        return installed
                .find(bundle)
                .map(present -> DeclaredComponents.of(present, runtime))
                .orElse(DeclaredComponents.NOTHING);
    }

    private static void pause() throws InterruptedException {
        LockSupport.parkNanos(POLL.toNanos());
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }

    /** The standard that replaced bundles have to meet. */
    public final class Probation {
        private final Map<String, DeclaredComponents> bundles;
        private final Set<ComponentId> wereOk;

        private Probation(Map<String, DeclaredComponents> bundles, Set<ComponentId> wereOk) {
            this.bundles = bundles;
            this.wereOk = wereOk;
        }

        /**
         * Waits for a stretch of health that begins within the time-out and lasts. Gives the cause if none comes.
         *
         * @param began when the time-out began, on the steady clock
         */
        public Optional<String> serve(long began, Duration timeout, Duration steady) throws InterruptedException {
            long wellSince = System.nanoTime();
            while (true) {
                Map<String, DeclaredComponents> now =
                        bundles.keySet().stream().collect(Collectors.toMap(name -> name, PanelHealth.this::declared));
                Optional<String> broken = first(now, DeclaredComponents::brokenSince);
                if (broken.isPresent()) {
                    return broken;
                }
                Optional<String> complaint = notStarted()
                        .or(this::stalled)
                        .or(this::notOk)
                        .or(() -> first(now, DeclaredComponents::missingSince));
                long time = System.nanoTime();
                if (complaint.isPresent() ? time - began >= timeout.toNanos() : time - wellSince >= steady.toNanos()) {
                    return complaint.map(cause -> cause + " (after " + Durations.format(timeout) + ")");
                }
                pause();
                wellSince = complaint.isPresent() ? System.nanoTime() : wellSince;
            }
        }

        private Optional<String> first(
                Map<String, DeclaredComponents> now,
                BiFunction<DeclaredComponents, DeclaredComponents, Optional<String>> comparison) {
            return bundles.entrySet().stream()
                    .flatMap(
                            before -> comparison
                                    .apply(
                                            now.getOrDefault(before.getKey(), DeclaredComponents.NOTHING),
                                            before.getValue())
                                    .stream())
                    .findFirst();
        }

        private Optional<String> notStarted() {
            return bundles.keySet().stream()
                    .flatMap(name -> installed.find(name).stream())
                    .filter(bundle -> bundle.getState() != Bundle.ACTIVE
                            && bundle.adapt(BundleStartLevel.class).isPersistentlyStarted())
                    .findFirst()
                    .map(bundle -> bundle.getSymbolicName() + " does not start; the log has the cause");
        }

        /** A driver that hangs after a good first frame still says that it is ok. */
        private Optional<String> stalled() {
            return host.stalledOnLines(LONGEST_WRITE).stream()
                    .filter(wereOk::contains)
                    .findFirst()
                    .map(id -> id + ": its driver hangs");
        }

        /** Faults come first, since the components that only wait usually wait for those. */
        private Optional<String> notOk() {
            return Optional.of(board.components().stream()
                            .filter(status -> status.state() != State.OK && wereOk.contains(status.component()))
                            .sorted(Comparator.comparing(status -> status.state() == State.WAITING))
                            .limit(MOST_NAMED)
                            .map(status ->
                                    status.component() + ": " + Types.label(status.state()) + ": " + status.reason())
                            .collect(Collectors.joining(" | ")))
                    .filter(text -> !text.isEmpty());
        }
    }
}
