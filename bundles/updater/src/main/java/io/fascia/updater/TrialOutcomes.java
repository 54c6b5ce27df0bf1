package io.fascia.updater;

import io.fascia.api.update.Change;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.StoredJar;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.swap.UpdateFailure;
import java.io.IOException;
import java.util.function.Consumer;

/** Writes to the ledger how a change on probation has ended. */
record TrialOutcomes(LedgerStore store) {
    private static final String STOPPED = "the runtime stopped during its probation, so it waits for the next start";

    /** Throws if it cannot be written down. The change would be gone after a restart, and so must be taken back. */
    Change pass(PendingChange pending) throws IOException {
        Change change = pending.ended(Change.Result.DONE, remark(pending));
        store.commit(ledger -> {
            if (DefectWatch.askedFor(pending)) {
                ledger.ban(ledger.accepted(pending.bundle()).digest(), pending.origin());
            }
            ledger.pass(pending);
            ledger.record(change);
        });
        return change;
    }

    Change fail(PendingChange pending, UpdateFailure failure) {
        Change change = pending.ended(Change.Result.ROLLED_BACK, failure.reason());
        store.note(ledger -> {
            if (failure.cause() == UpdateFailure.Cause.DISK) {
                ledger.abandon(pending);
            } else {
                ledger.fail(pending, failure.reason());
            }
            ledger.record(change);
        });
        return change;
    }

    Change hold(PendingChange pending, String reason) throws IOException {
        Change change = pending.ended(Change.Result.HELD, reason);
        store.commit(holding(pending, change));
        return change;
    }

    Change postpone(PendingChange pending) {
        Change change = pending.ended(Change.Result.HELD, STOPPED);
        store.note(holding(pending, change));
        return change;
    }

    private static Consumer<UpdateLedger> holding(PendingChange pending, Change change) {
        return ledger -> {
            ledger.hold(pending);
            ledger.record(change);
        };
    }

    private static String remark(PendingChange pending) {
        if (DefectWatch.askedFor(pending)) {
            return "the update is rolled back, because of " + pending.origin();
        }
        String shipped = pending.target().top().map(StoredJar::shipped).orElse("");
        return RequestChecks.isOlder(pending.to(), shipped) ? "it is older than the shipped " + shipped : "";
    }
}
