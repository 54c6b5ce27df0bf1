package io.fascia.updater;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.update.Change;
import io.fascia.kit.host.Intermissions;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.RollbackSpace;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.swap.BundleSwap;
import io.fascia.updater.swap.InstalledBundles;
import io.fascia.updater.swap.PanelHealth;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;

/** Puts changes on probation, and takes back those that fail. For the updater's own thread only. */
final class TrialRunner {
    private static final System.Logger LOG = System.getLogger("fascia");

    /** Long enough to have seen each component's first step. */
    private static final Duration RECOVERY = Duration.ofMillis(50);

    /** Declarative Services waits 5 s for a component that hangs, and the host 2 s. */
    private static final Duration ROLLBACK_PATIENCE = Duration.ofSeconds(15);

    private static final String STOPPED = "the runtime stopped during its probation, so it waits for the next start";

    private final LedgerStore store;
    private final JarFetcher fetcher;
    private final PanelHealth health;
    private final Intermissions intermissions;
    private final LauncherLink launcher;

    TrialRunner(
            InstalledBundles installed,
            LedgerStore store,
            PanelHealth health,
            Intermissions intermissions,
            LauncherLink launcher) {

        this.store = store;
        this.fetcher = new JarFetcher(installed, store.jarFolder());
        this.health = health;
        this.intermissions = intermissions;
        this.launcher = launcher;
    }

    /**
     * Makes the change now. If this throws, no bundle was touched.
     *
     * @param guarded whether it is taken back if components fail
     */
    Change run(PendingChange request, boolean guarded, UpdatesKind.Settings settings)
            throws IOException, UpdateRefusedException {
        PendingChange pending = guard(request, guarded);
        String bundle = pending.bundle();
        try (JarFetcher.Fetched next = fetcher.fetch(bundle, pending.target(), pending.to());
                JarFetcher.Fetched last = fetcher.fetch(bundle, store.ledger().accepted(bundle), pending.from());
                RollbackSpace reserve = store.jarFolder().reserve(last.file())) {
            PanelHealth.Probation probation = health.before(bundle, pending.wereOk());
            var swap = health.swapOf(bundle);
            store.commit(ledger -> ledger.begin(pending));
            LOG.log(Level.INFO, "Replacing " + bundle);
            Subscription intermission = pending.uninstalls() ? () -> {} : intermissions.begin();
            try (intermission) {
                long began = System.nanoTime();
                Optional<String> failure = attempt(swap, next.file(), settings.timeout());
                if (failure.isEmpty() && guarded) {
                    failure = probation.serve(began, settings.timeout(), settings.steady());
                }
                Change change = conclude(pending, failure);
                return change.result().isFailure()
                        ? restore(change, swap, last.file(), reserve, probation, settings)
                        : change;
            } catch (InterruptedException stopping) {
                return postpone(pending);
            }
        }
    }

    Change hold(PendingChange request, boolean guarded, String reason) throws IOException, UpdateRefusedException {
        PendingChange pending = guard(request, guarded);
        Change change = pending.ended(Change.Result.HELD, reason);
        store.commit(ledger -> {
            ledger.hold(pending);
            ledger.record(change);
        });
        return change;
    }

    /** Judges the changes that the launcher has put in place. If one fails, all are rolled back. */
    void judgeStart(SettingsInForce inForce) {
        List<PendingChange> onTrial = store.ledger().trials();
        if (onTrial.isEmpty()) {
            return;
        }
        try {
            PanelHealth.Probation probation = health.afterStart(
                    onTrial.stream().map(PendingChange::bundle).toList(),
                    onTrial.stream()
                            .flatMap(pending -> pending.wereOk().stream())
                            .collect(Collectors.toSet()));
            UpdatesKind.Settings settings = inForce.settingsOrDefaults();
            Optional<String> failure =
                    probation.serve(System.nanoTime(), settings.timeout().multipliedBy(2), settings.steady());
            if (onTrial.stream()
                            .filter(pending ->
                                    conclude(pending, failure).result().isFailure())
                            .count()
                    > 0) {
                launcher.restartSoon();
            }
        } catch (InterruptedException stopping) {
            onTrial.forEach(this::postpone);
        }
    }

    private PendingChange guard(PendingChange pending, boolean guarded) throws UpdateRefusedException {
        try {
            Set<ComponentId> ok = health.componentsOk();
            return guarded ? pending.guarding(ok) : pending;
        } catch (InterruptedException stopping) {
            throw new UpdateRefusedException("the runtime is stopping");
        }
    }

    private static Optional<String> attempt(BundleSwap swap, Optional<Path> jar, Duration patience)
            throws InterruptedException {
        try {
            return swap.to(jar, patience);
        } catch (TimeoutException hung) {
            return Optional.of(String.valueOf(hung.getMessage()));
        }
    }

    /** An update that cannot be written down would be gone after a restart, so it is taken back now. */
    private Change conclude(PendingChange pending, Optional<String> failure) {
        if (failure.isPresent()) {
            Change change = pending.ended(Change.Result.ROLLED_BACK, failure.get());
            store.note(ledger -> {
                ledger.fail(pending, failure.get());
                ledger.record(change);
            });
            return change;
        }
        String shipped = pending.target().top().map(StoredJar::shipped).orElse("");
        Change change = pending.ended(
                Change.Result.DONE,
                RequestChecks.isOlder(pending.to(), shipped) ? "it is older than the shipped " + shipped : "");
        try {
            store.commit(ledger -> {
                ledger.pass(pending);
                ledger.record(change);
            });
            return change;
        } catch (IOException unwritable) {
            return conclude(pending, Optional.of(String.valueOf(unwritable.getMessage())));
        }
    }

    /** The failure is on the disk by now, so whatever happens here, the next start has the last good version. */
    private Change restore(
            Change failed,
            BundleSwap swap,
            Optional<Path> jar,
            RollbackSpace reserve,
            PanelHealth.Probation probation,
            UpdatesKind.Settings settings) {
        try {
            Optional<String> failure = bringBack(swap, jar, reserve);
            if (failure.isPresent()) {
                launcher.exitSoon();
                return remark(
                        failed,
                        "it cannot be taken out (" + failure.get()
                                + "), so the runtime exits; the next start has the last good version");
            }
            return probation
                    .serve(System.nanoTime(), settings.timeout(), RECOVERY)
                    .map(complaint ->
                            remark(failed, "the last good version is back, but is not ok either: " + complaint))
                    .orElse(failed);
        } catch (InterruptedException stopping) {
            return failed;
        }
    }

    /** Room is freed only once the bundle has stopped, which leaves others the least time to take it. */
    private static Optional<String> bringBack(BundleSwap swap, Optional<Path> jar, RollbackSpace reserve)
            throws InterruptedException {
        try {
            Optional<String> failure = swap.to(jar, ROLLBACK_PATIENCE);
            while (failure.isPresent() && reserve.release()) {
                failure = swap.to(jar, ROLLBACK_PATIENCE);
            }
            return failure;
        } catch (TimeoutException hung) {
            return Optional.of(String.valueOf(hung.getMessage()));
        }
    }

    private Change postpone(PendingChange pending) {
        Change change = pending.ended(Change.Result.HELD, STOPPED);
        store.note(ledger -> {
            ledger.hold(pending);
            ledger.record(change);
        });
        return change;
    }

    private Change remark(Change change, String remark) {
        var longer = new Change(
                change.time(),
                change.action(),
                change.bundle(),
                change.from(),
                change.to(),
                change.origin(),
                change.result(),
                change.reason() + "; " + remark);
        store.note(ledger -> ledger.amend(longer));
        return longer;
    }
}
