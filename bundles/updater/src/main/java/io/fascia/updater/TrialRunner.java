package io.fascia.updater;

import io.fascia.api.Subscription;
import io.fascia.api.update.Change;
import io.fascia.kit.host.Intermissions;
import io.fascia.updater.jar.UpdateRefusedException;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.RollbackSpace;
import io.fascia.updater.probation.Baseline;
import io.fascia.updater.probation.PanelHealth;
import io.fascia.updater.probation.Probation;
import io.fascia.updater.swap.BundleSwap;
import io.fascia.updater.swap.InstalledBundles;
import io.fascia.updater.swap.UpdateFailure;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/**
 * Makes a change in the running panel, and takes it back if it fails its probation. If the old version then has the
 * fault too, the fault was not the change's, and it is made again. For the updater's own thread only.
 */
final class TrialRunner {
    private static final System.Logger LOG = System.getLogger("fascia");

    /** Declarative Services waits 5 s for a component that hangs, and the host 2 s. */
    private static final Duration ROLLBACK_PATIENCE = Duration.ofSeconds(15);

    private static final int MOST_ATTEMPTS = 3;

    private final LedgerStore store;
    private final TrialOutcomes outcomes;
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
        this.outcomes = new TrialOutcomes(store);
        this.fetcher = new JarFetcher(installed, store.jarFolder());
        this.health = health;
        this.intermissions = intermissions;
        this.launcher = launcher;
    }

    /**
     * Makes the change now. If this throws, no bundle was touched.
     *
     * @param judged whether it is taken back if components fail
     */
    Change run(PendingChange request, boolean judged, UpdatesKind.Settings settings)
            throws IOException, UpdateRefusedException {
        PendingChange pending = withBaseline(request, judged);
        String bundle = pending.bundle();
        try (JarFetcher.Fetched next = fetcher.fetch(bundle, pending.target(), pending.to());
                JarFetcher.Fetched last = fetcher.fetch(bundle, store.ledger().accepted(bundle), pending.from());
                RollbackSpace space = store.jarFolder().reserve(last.file())) {
            var trial = new Trial(pending, judged, settings, next.file(), last.file(), space);
            store.commit(ledger -> ledger.begin(pending));
            return trial.run();
        }
    }

    Change hold(PendingChange request, boolean judged, String reason) throws IOException, UpdateRefusedException {
        return outcomes.hold(withBaseline(request, judged), reason);
    }

    private PendingChange withBaseline(PendingChange pending, boolean judged) throws UpdateRefusedException {
        try {
            Baseline now = baselineFor(pending);
            return judged ? pending.judgedBy(now.states()) : pending;
        } catch (InterruptedException stopping) {
            throw new UpdateRefusedException("the runtime is stopping");
        }
    }

    private Baseline baselineFor(PendingChange pending) throws InterruptedException {
        return DefectWatch.askedFor(pending) ? health.baseline().withoutDefects() : health.baseline();
    }

    /** One change. It stays a trial in the ledger until its end, so after a crash the last good version runs. */
    private final class Trial {
        private final PendingChange pending;
        private final boolean judged;
        private final UpdatesKind.Settings settings;
        private final Optional<Path> next;
        private final Optional<Path> last;
        private final RollbackSpace space;
        private final BundleSwap swap;

        Trial(
                PendingChange pending,
                boolean judged,
                UpdatesKind.Settings settings,
                Optional<Path> next,
                Optional<Path> last,
                RollbackSpace space) {
            this.pending = pending;
            this.judged = judged;
            this.settings = settings;
            this.next = next;
            this.last = last;
            this.space = space;
            this.swap = health.swapOf(pending.bundle());
        }

        Change run() {
            try {
                Optional<Change> outcome = attempt(new Baseline(pending.before()), 1);
                for (int count = 2; outcome.isEmpty(); count++) {
                    LOG.log(
                            Level.INFO,
                            "The fault may not be that of " + pending.bundle() + ", so the change is tried again");
                    outcome = attempt(baselineFor(pending), count);
                }
                return outcome.get();
            } catch (InterruptedException stopping) {
                return outcomes.postpone(pending);
            }
        }

        /** Empty if the old version is back, and another attempt is due. */
        private Optional<Change> attempt(Baseline baseline, int count) throws InterruptedException {
            Probation probation = health.before(pending.bundle(), baseline);
            LOG.log(Level.INFO, "Replacing " + pending.bundle());
            Subscription intermission = pending.uninstalls() ? () -> {} : intermissions.begin();
            try (intermission) {

                Optional<UpdateFailure> failure = install();
                if (failure.isEmpty() && judged) {
                    failure = probation.serve(settings.timeout(), settings.steady());
                }
                return failure.isPresent()
                        ? takeBack(failure.get(), probation, count)
                        : Optional.of(outcomes.pass(pending));
            } catch (IOException unwritable) {
                return takeBack(UpdateFailure.ofDisk(unwritable), probation, MOST_ATTEMPTS);
            }
        }

        private Optional<UpdateFailure> install() throws InterruptedException {
            try {
                return swap.to(next, settings.timeout());
            } catch (TimeoutException hung) {
                return Optional.of(UpdateFailure.ofJar(String.valueOf(hung.getMessage())));
            }
        }

        private Optional<Change> takeBack(UpdateFailure failure, Probation probation, int count)
                throws InterruptedException {
            boolean inDoubt = failure.cause() == UpdateFailure.Cause.UNKNOWN && count < MOST_ATTEMPTS;
            try {
                Optional<String> stuck = restore();
                if (stuck.isPresent()) {
                    Change change = outcomes.fail(
                            pending,
                            failure.and("it cannot be taken out (" + stuck.get()
                                    + "), so the runtime exits; the next start has the last good version"));
                    launcher.exitSoon();
                    return Optional.of(change);
                }
                boolean tryAgain = inDoubt && ((count == 1 && probation.endedInFault()) || !probation.recoversAtOnce());
                UpdateFailure whole = probation
                        .awaitRecovery(settings.timeout())
                        .map(complaint ->
                                failure.and("the last good version is back, but is not ok either: " + complaint))
                        .orElse(failure);
                return tryAgain ? Optional.empty() : Optional.of(outcomes.fail(pending, whole));
            } catch (InterruptedException stopping) {
                if (inDoubt) {
                    throw stopping;
                }
                return Optional.of(outcomes.fail(pending, failure));
            }
        }

        /** Room is freed only once the bundle has stopped, which leaves others the least time to take it. */
        private Optional<String> restore() throws InterruptedException {
            try {
                Optional<UpdateFailure> failure = swap.to(last, ROLLBACK_PATIENCE);
                while (failure.isPresent() && space.release()) {
                    failure = swap.to(last, ROLLBACK_PATIENCE);
                }
                return failure.map(UpdateFailure::reason);
            } catch (TimeoutException hung) {
                return Optional.of(String.valueOf(hung.getMessage()));
            }
        }
    }
}
