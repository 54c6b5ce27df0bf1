package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.deployer.ClaimTable.Clash;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decides which files get what they claim. A component whose file is refused keeps what it held, so it is never
 * displaced; and all files are weighed together, so two devices can exchange pins.
 */
final class ClaimResolver {
    private final SortedMap<ComponentId, ResourceUse> wanted;
    private final SortedMap<ComponentId, ResourceUse> held;
    private final ClaimTable table;
    private final SortedMap<ComponentId, List<Clash>> refused = new TreeMap<>();

    private ClaimResolver(Map<ComponentId, ResourceUse> wanted, Map<ComponentId, ResourceUse> held, ClaimTable table) {
        this.wanted = new TreeMap<>(wanted);
        this.held = new TreeMap<>(held);
        this.table = table;
    }

    /**
     * Answers with the components that are refused, and why.
     *
     * @param wanted what the files claim
     * @param held what the last good settings claim
     * @param table with nothing taken yet
     */
    static SortedMap<ComponentId, List<Clash>> decide(
            Map<ComponentId, ResourceUse> wanted, Map<ComponentId, ResourceUse> held, ClaimTable table) {
        var resolver = new ClaimResolver(wanted, held, table);
        while (!resolver.assignClaims()) {
            wanted.keySet().forEach(table::leave);
            held.keySet().forEach(table::leave);
        }
        resolver.retryRefused();
        return resolver.refused;
    }

    /** Answers false if someone was sent back to what it held, which may by now have been given to another. */
    private boolean assignClaims() {
        held.forEach((id, resourceUse) -> {
            if (!wanted.containsKey(id) || refused.containsKey(id)) {
                table.keep(id, resourceUse);
            }
        });
        List<ComponentId> queue = wanted.keySet().stream()
                .filter(id -> !refused.containsKey(id))
                .sorted(Comparator.comparing(this::precedence))
                .toList();
        for (ComponentId id : queue) {
            if (!admit(id) && held.containsKey(id)) {
                return false;
            }
        }
        return true;
    }

    /** A file may have lost to one that was itself refused later. This also makes each reason a lasting one. */
    private void retryRefused() {
        int before;
        do {
            before = refused.size();
            for (ComponentId id : List.copyOf(refused.keySet())) {
                table.leave(id);
                if (!admit(id) && held.containsKey(id)) {
                    table.keep(id, Objects.requireNonNull(held.get(id)));
                }
            }
        } while (refused.size() < before);
    }

    private boolean admit(ComponentId id) {
        List<Clash> clashes = table.enter(id, Objects.requireNonNull(wanted.get(id)));
        refused.compute(id, (unused, earlier) -> clashes.isEmpty() ? null : clashes);
        return clashes.isEmpty();
    }

    private Precedence precedence(ComponentId id) {
        ResourceUse earlier = held.get(id);
        if (earlier == null) {
            return Precedence.NEWCOMER;
        }
        return Objects.requireNonNull(wanted.get(id)).claimsNoMoreThan(earlier)
                ? Precedence.STAYING
                : Precedence.MOVING;
    }

    private enum Precedence {
        STAYING,
        MOVING,
        NEWCOMER
    }
}
