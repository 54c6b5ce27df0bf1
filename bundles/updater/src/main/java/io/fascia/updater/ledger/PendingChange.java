package io.fascia.updater.ledger;

import io.fascia.api.update.Change;
import java.time.Instant;
import java.util.Set;

/**
 * A change that has not ended yet. All but the last two parts are those of its {@link Change}.
 *
 * @param target the bundle's updates, should the change succeed
 * @param before how the components were doing, which they must not fall below; empty if they are not judged
 */
public record PendingChange(
        Change.Action action,
        String bundle,
        String from,
        String to,
        String origin,
        VersionStack target,
        Set<PriorState> before) {

    public PendingChange {
        before = Set.copyOf(before);
    }

    public PendingChange judgedBy(Set<PriorState> states) {
        return new PendingChange(action, bundle, from, to, origin, target, states);
    }

    public PendingChange withTarget(VersionStack stack) {
        return new PendingChange(action, bundle, from, to, origin, stack, before);
    }

    /** Whether it leaves no bundle of that name. */
    public boolean uninstalls() {
        return to.isEmpty();
    }

    public Change ended(Change.Result result, String reason) {
        return new Change(Instant.now(), action, bundle, from, to, origin, result, reason);
    }
}
