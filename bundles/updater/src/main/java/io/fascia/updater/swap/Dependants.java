package io.fascia.updater.swap;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.HealthBoard;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;

/**
 * The bundles that are wired to one that is replaced, and so must restart with it. Applications stop first and start
 * last, so that they do not draw dashes for a source that is only restarting. Drivers stop last and start first, so
 * that a slow source does not keep them away until their chips are blanked.
 */
final class Dependants {

    /** Enough for a source's first reading. It is short, since no alarm is evaluated meanwhile. */
    private static final Duration FIRST_READING = Duration.ofSeconds(1);

    private static final Duration POLL = Duration.ofMillis(5);

    private final List<Bundle> providers;
    private final List<Bundle> users;
    private final BooleanSupplier providersReady;

    private Dependants(List<Bundle> providers, List<Bundle> users, BooleanSupplier providersReady) {
        this.providers = providers;
        this.users = users;
        this.providersReady = providersReady;
    }

    /** Notes which of them run now. One that another bundle starts, as the web bundle does Jetty, is left to that. */
    static Dependants of(String name, InstalledBundles installed, HealthBoard host) {
        Set<String> usingKinds = host.providers().entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> entry.getKey().kind())
                .collect(Collectors.toSet());
        Set<String> wiredKinds = host.health().stream()
                .filter(ComponentHealth::holdsLines)
                .map(one -> one.component().kind())
                .collect(Collectors.toSet());
        Comparator<Bundle> wiredFirst = Comparator.comparing(
                bundle -> wiredKinds.stream().noneMatch(kind -> InstalledBundles.brings(bundle, kind)));
        Map<Boolean, List<Bundle>> byRole = installed.closure(name).stream()
                .filter(bundle -> !name.equals(bundle.getSymbolicName()) && bundle.getState() == Bundle.ACTIVE)
                .filter(bundle -> bundle.adapt(BundleStartLevel.class).isPersistentlyStarted())
                .sorted(wiredFirst.thenComparingInt(
                        bundle -> bundle.adapt(BundleStartLevel.class).getStartLevel()))
                .collect(Collectors.partitioningBy(
                        bundle -> usingKinds.stream().anyMatch(kind -> InstalledBundles.brings(bundle, kind))));
        List<Bundle> providers = byRole.getOrDefault(false, List.of());
        Set<ComponentId> awaited = ok(host).stream()
                .filter(id -> providers.stream().anyMatch(bundle -> InstalledBundles.brings(bundle, id.kind())))
                .collect(Collectors.toSet());
        return new Dependants(providers, byRole.getOrDefault(true, List.of()), () -> ok(host).containsAll(awaited));
    }

    List<Bundle> inStopOrder() {
        List<Bundle> all = new ArrayList<>(providers);
        all.addAll(users);
        Collections.reverse(all);
        return all;
    }

    void start() throws BundleException {
        for (Bundle provider : providers) {
            provider.start(Bundle.START_TRANSIENT);
        }
        long began = System.nanoTime();
        while (!users.isEmpty()
                && !providersReady.getAsBoolean()
                && System.nanoTime() - began < FIRST_READING.toNanos()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        for (Bundle user : users) {
            user.start(Bundle.START_TRANSIENT);
        }
    }

    private static Set<ComponentId> ok(HealthBoard host) {
        return host.health().stream()
                .filter(one -> one.condition() == ComponentHealth.Condition.OK)
                .map(ComponentHealth::component)
                .collect(Collectors.toSet());
    }
}
