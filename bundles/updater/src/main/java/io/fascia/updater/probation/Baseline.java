package io.fascia.updater.probation;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.updater.ledger.PriorState;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How the components were doing before a change. Only what is worse than this counts against it. */
public final class Baseline {
    private final Map<ComponentId, PriorState> states = new HashMap<>();

    public Baseline(Collection<PriorState> known) {
        known.forEach(state -> states.merge(state.component(), state, Baseline::worse));
    }

    static Baseline of(PanelState panel) {
        return new Baseline(panel.health().values().stream()
                .map(one -> new PriorState(
                        one.component(),
                        one.condition(),
                        panel.rejections().containsKey(one.component()),
                        one.lastDefect()))
                .toList());
    }

    public Set<PriorState> states() {
        return Set.copyOf(states.values());
    }

    /** Whether it only supposes that all were ok. */
    public boolean isAssumed() {
        return states.containsKey(PriorState.ALL_OK.component());
    }

    /** Also allows what the other allows. Repeating this comes to an end, since no condition gets better. */
    public Baseline widenedBy(Baseline other) {
        return isAssumed()
                ? other
                : new Baseline(Stream.concat(states().stream(), other.states().stream())
                        .toList());
    }

    /** For a change that is meant to cure defects, and so fails if one remains. */
    public Baseline withoutDefects() {
        return new Baseline(states.values().stream()
                .map(state -> new PriorState(state.component(), state.condition(), state.rejected(), ""))
                .toList());
    }

    /** Of a component that was not there, only a defect or a hang counts. */
    PriorState of(ComponentId id) {
        return states.getOrDefault(
                id, isAssumed() ? PriorState.ok(id) : new PriorState(id, Condition.STOPPED, true, ""));
    }

    private static PriorState worse(PriorState one, PriorState other) {
        return new PriorState(
                one.component(),
                one.condition().isWorseThan(other.condition()) ? one.condition() : other.condition(),
                one.rejected() || other.rejected(),
                one.defect().isEmpty() ? other.defect() : one.defect());
    }
}
