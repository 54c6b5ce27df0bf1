package io.fascia.updater;

import io.fascia.api.ComponentId;
import io.fascia.api.update.Change;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.HealthBoard;
import io.fascia.updater.ledger.LedgerStore;
import io.fascia.updater.ledger.PendingChange;
import io.fascia.updater.ledger.UpdateLedger;
import io.fascia.updater.ledger.VersionStack;
import io.fascia.updater.probation.PanelHealth;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Rolls an update back if a component that runs its code has repeated defects after the probation. That rollback has a
 * probation of its own, and is undone if the old version has a defect too. For the updater's own thread only.
 */
final class DefectWatch {
    static final Duration EVERY = Duration.ofSeconds(1);

    private static final String ORIGIN = "repeated defects of ";
    private static final int MOST = 5;
    private static final Duration WITHIN = Duration.ofHours(1);

    private final LedgerStore store;
    private final HealthBoard host;
    private final PanelHealth health;
    private final RequestHandler handler;

    /** The jars that have had their turn, so that a defect which is not theirs does not swap them again and again. */
    private final Set<String> examined = new HashSet<>();

    private final Map<ComponentId, Long> forgiven = new HashMap<>();
    private long forgivenAt = System.nanoTime();

    DefectWatch(LedgerStore store, HealthBoard host, PanelHealth health, RequestHandler handler) {
        this.store = store;
        this.host = host;
        this.health = health;
        this.handler = handler;
    }

    static boolean askedFor(PendingChange pending) {
        return pending.action() == Change.Action.ROLLBACK && pending.origin().startsWith(ORIGIN);
    }

    void look() {
        if (store.ledger().updated().isEmpty()) {
            return;
        }
        List<ComponentHealth> all = host.health();
        // A count that has gone down is that of a component which has restarted.
        all.forEach(
                one -> forgiven.computeIfPresent(one.component(), (id, count) -> count > one.defects() ? null : count));
        all.stream()
                .filter(one -> one.defects() - forgiven.getOrDefault(one.component(), 0L) >= MOST)
                .flatMap(one -> suspect(one).map(bundle -> Map.entry(bundle, one)).stream())
                .findFirst()
                .ifPresent(found -> rollBack(found.getKey(), found.getValue()));
        if (System.nanoTime() - forgivenAt > WITHIN.toNanos()) {
            forgivenAt = System.nanoTime();
            forgiven.clear();
            all.forEach(one -> forgiven.put(one.component(), one.defects()));
        }
    }

    private Optional<String> suspect(ComponentHealth defective) {
        UpdateLedger ledger = store.ledger();
        return ledger.updatedNewestFirst().stream()
                .filter(bundle -> !examined.contains(ledger.accepted(bundle).digest())
                        && ledger.held(bundle).isEmpty())
                // Removing an added bundle would leave its components with nothing to run them.
                .filter(bundle -> !ledger.accepted(bundle).earlierVersion().isEmpty())
                .filter(bundle -> health.runsCodeOf(defective.component().kind(), bundle))
                .findFirst();
    }

    private void rollBack(String bundle, ComponentHealth defective) {
        VersionStack stack = store.ledger().accepted(bundle);
        examined.add(stack.digest());
        handler.goBack(
                Change.Action.ROLLBACK, bundle, stack.withoutTop(), ChangeRequest.of(ORIGIN + defective.component()));
    }
}
