package io.fascia.updater.ledger;

import io.fascia.api.ComponentId;
import io.fascia.api.update.Change;
import java.time.Instant;
import java.util.Set;

/**
 * A change that has not ended yet. All but the last two parts are those of its {@link Change}.
 *
 * @param target the bundle's updates, should the change succeed
 * @param wereOk the components that have to be ok after it
 */
public record PendingChange(
        Change.Action action,
        String bundle,
        String from,
        String to,
        String origin,
        VersionStack target,
        Set<ComponentId> wereOk) {

    public PendingChange {
        wereOk = Set.copyOf(wereOk);
    }

    public PendingChange guarding(Set<ComponentId> components) {
        return new PendingChange(action, bundle, from, to, origin, target, components);
    }

    public PendingChange withTarget(VersionStack stack) {
        return new PendingChange(action, bundle, from, to, origin, stack, wereOk);
    }

    /** Whether it leaves no bundle of that name. */
    public boolean uninstalls() {
        return to.isEmpty();
    }

    public Change ended(Change.Result result, String reason) {
        return new Change(Instant.now(), action, bundle, from, to, origin, result, reason);
    }
}
