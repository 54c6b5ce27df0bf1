package io.fascia.kit.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.fascia.api.ComponentId;
import io.fascia.api.status.Roster;
import io.fascia.api.status.State;
import io.fascia.api.status.Status;
import io.fascia.api.status.StatusBoard;
import io.fascia.api.status.StatusSource;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Merges what the configuration asks for with what the components say of themselves. */
@Component
public final class StatusBoardComponent implements StatusBoard {
    private final Set<StatusSource> sources = new CopyOnWriteArraySet<>();
    private final Set<Roster> rosters = new CopyOnWriteArraySet<>();

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addSource(StatusSource source) {
        sources.add(source);
    }

    void removeSource(StatusSource source) {
        sources.remove(source);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
    void addRoster(Roster roster) {
        rosters.add(roster);
    }

    void removeRoster(Roster roster) {
        rosters.remove(roster);
    }

    @Override
    public List<Status> components() {
        Map<ComponentId, Status> merged = new TreeMap<>();
        sources.stream()
                .flatMap(source -> source.statuses().stream())
                .forEach(status -> merged.put(status.component(), status));
        rosters.stream()
                .flatMap(roster -> roster.configured().stream())
                .forEach(entry -> merged.merge(
                        entry.component(), entry, (own, unused) -> entry.state() == State.REJECTED ? entry : own));
        return List.copyOf(merged.values());
    }
}
