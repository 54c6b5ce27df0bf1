package io.fascia.updater.probation;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Bus;
import io.fascia.api.status.Roster;
import io.fascia.kit.host.HealthBoard;
import io.fascia.updater.swap.InstalledBundles;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What a change restarts: the replaced bundles, those that are wired to them, and their components. */
final class ChangeScope {
    private static final Duration PROVIDERS_AGE = Duration.ofSeconds(1);

    private final InstalledBundles installed;
    private final HealthBoard host;
    private final Set<String> bundles;
    private final boolean hasBus;
    private final boolean hasDeployer;
    private final Set<String> kinds = new HashSet<>();
    private Map<ComponentId, Set<ComponentId>> providers = Map.of();
    private long providersAt = System.nanoTime() - PROVIDERS_AGE.toNanos();

    ChangeScope(List<String> replaced, InstalledBundles installed, HealthBoard host) {
        this.installed = installed;
        this.host = host;
        this.bundles = new TreeSet<>(replaced);
        replaced.forEach(name -> installed.closure(name).forEach(bundle -> bundles.add(bundle.getSymbolicName())));
        this.hasBus = mayPublish(Bus.class);
        this.hasDeployer = mayPublish(Roster.class);
    }

    Set<String> bundles() {
        return bundles;
    }

    Comparison compare(Baseline before, PanelState now) {
        survey(now);
        return new Comparison(
                before,
                now,
                id -> kinds.contains(id.kind()),
                one -> hasDeployer || (hasBus && (one.holdsLines() || one.essential())),
                providers);
    }

    /** Needed again and again: a new version may bring other kinds, and at a start the components come one by one. */
    void survey(PanelState now) {
        now.health().keySet().stream()
                .map(ComponentId::kind)
                .distinct()
                .filter(this::hasKind)
                .forEach(kinds::add);
        if (System.nanoTime() - providersAt >= PROVIDERS_AGE.toNanos()) {
            providers = host.providers();
            providersAt = System.nanoTime();
        }
    }

    boolean hasKind(String kind) {
        return kinds.contains(kind)
                || host.bundleOf(kind).filter(bundles::contains).isPresent()
                || installed.all().stream()
                        .anyMatch(bundle ->
                                bundles.contains(bundle.getSymbolicName()) && InstalledBundles.brings(bundle, kind));
    }

    /** If no bundle publishes the service, a replaced one may have failed to. */
    private boolean mayPublish(Class<?> service) {
        return installed.all().stream()
                .filter(bundle -> InstalledBundles.publishes(bundle, service))
                .allMatch(bundle -> bundles.contains(bundle.getSymbolicName()));
    }
}
