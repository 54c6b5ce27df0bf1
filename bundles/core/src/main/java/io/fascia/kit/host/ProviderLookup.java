package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Matches the names that components need with those that they offer. */
final class ProviderLookup {
    private ProviderLookup() {}

    private record Provider(ComponentId component, Class<?> capability) {}

    static Map<ComponentId, Set<ComponentId>> providers(Collection<ComponentRunner<?>> runners) {
        Map<String, List<Provider>> byName = new HashMap<>();
        for (ComponentRunner<?> runner : runners) {
            runner.offers()
                    .forEach(offer -> byName.computeIfAbsent(offer.name(), unused -> new ArrayList<>(1))
                            .add(new Provider(runner.id(), offer.capability())));
        }
        Map<ComponentId, Set<ComponentId>> providers = new HashMap<>();
        for (ComponentRunner<?> runner : runners) {
            providers.put(
                    runner.id(),
                    runner.needs().stream()
                            .flatMap(need -> byName.getOrDefault(need.name(), List.of()).stream()
                                    .filter(provider -> need.capability().isAssignableFrom(provider.capability())))
                            .map(Provider::component)
                            .collect(Collectors.toSet()));
        }
        return providers;
    }
}
