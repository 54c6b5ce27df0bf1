package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.probation.Baseline;
import io.fascia.updater.probation.PanelHealth;
import io.fascia.updater.probation.Probation;
import io.fascia.updater.swap.UpdateFailure;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Judges the changes that the launcher has put in place. If one fails, all are rolled back. Where the fault may have
 * another cause, the runtime first starts without them, and tries them again if it has the fault then too.
 */
record StartTrials(LedgerStore store, PanelHealth health, SettingsInForce inForce, LauncherLink launcher)
        implements Runnable {
    private static final System.Logger LOG = System.getLogger("fascia");

    @Override
    public void run() {
        List<PendingChange> trials = store.ledger().trials();
        try {
            Optional<ComparisonNote> note = ComparisonNote.read(store);
            if (note.isPresent()) {
                compare(note.get());
            } else if (!trials.isEmpty()) {
                judge(trials);
            }
        } catch (InterruptedException stopping) {
            trials.forEach(outcomes()::postpone);
        } catch (IOException unwritable) {
            LOG.log(Level.ERROR, String.valueOf(unwritable.getMessage()));
            rollBack(store.ledger().trials(), UpdateFailure.ofDisk(unwritable));
        }
    }

    private void judge(List<PendingChange> trials) throws InterruptedException, IOException {
        Baseline baseline = baselineOf(trials);
        boolean forced = trials.stream()
                .allMatch(trial ->
                        trial.action() != Change.Action.UPDATE && trial.before().isEmpty());
        Probation probation = health.afterStart(bundlesOf(trials), forced ? health.baseline() : baseline);
        Optional<UpdateFailure> failure =
                probation.serve(timeout(), inForce.settingsOrDefaults().steady());
        if (failure.isEmpty()) {
            for (PendingChange trial : trials) {
                outcomes().pass(trial);
            }
        } else if (failure.get().cause() == UpdateFailure.Cause.UNKNOWN || baseline.isAssumed()) {
            new ComparisonNote(failure.get().reason(), bundlesOf(trials)).write(store);
            store.commit(ledger -> trials.forEach(ledger::hold));
            LOG.log(
                    Level.WARNING,
                    "The runtime restarts without its new bundles, to see whether they cause this: "
                            + failure.get().reason());
            launcher.restartSoon();
        } else {
            rollBack(trials, failure.get());
        }
    }

    private void compare(ComparisonNote note) throws InterruptedException, IOException {
        ComparisonNote.delete(store);
        List<PendingChange> held = note.bundles().stream()
                .flatMap(bundle -> store.ledger().held(bundle).stream())
                .toList();
        if (held.isEmpty()) {
            return;
        }
        Baseline baseline = baselineOf(held);
        boolean oldIsWell = health.afterStart(bundlesOf(held), baseline)
                .awaitRecovery(timeout())
                .isEmpty();
        Baseline wider = baseline.widenedBy(health.baseline());
        if (oldIsWell || wider.states().equals(baseline.states())) {
            for (PendingChange pending : held) {

                outcomes().fail(pending, UpdateFailure.ofJar(note.fault()));
            }
        } else {
            store.commit(ledger -> held.forEach(pending -> ledger.hold(pending.judgedBy(wider.states()))));
            LOG.log(Level.INFO, "The old bundles have that fault too, so the runtime restarts with the new ones");
            launcher.restartSoon();
        }
    }

    private void rollBack(List<PendingChange> trials, UpdateFailure failure) {
        if (!trials.isEmpty()) {
            trials.forEach(trial -> outcomes().fail(trial, failure));
            launcher.restartSoon();
        }
    }

    private Duration timeout() {
        return inForce.settingsOrDefaults().timeout().multipliedBy(2);
    }

    private TrialOutcomes outcomes() {
        return new TrialOutcomes(store);
    }

    private static Baseline baselineOf(List<PendingChange> changes) {
        return new Baseline(
                changes.stream().flatMap(pending -> pending.before().stream()).toList());
    }

    private static List<String> bundlesOf(List<PendingChange> changes) {
        return changes.stream().map(PendingChange::bundle).toList();
    }
}
