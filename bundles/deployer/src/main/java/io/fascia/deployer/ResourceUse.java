package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import java.util.List;
import java.util.Optional;

/**
 * What one component's settings mean to the others.
 *
 * @param memory its share of the {@link MemoryBudget}, in bytes
 */
record ResourceUse(Optional<Wiring> wiring, List<Offer> offers, List<Need> needs, long memory) {
    /** The characters are those of its file and its lists. */
    static <S> ResourceUse of(Kind<S> kind, ComponentId id, S settings, long characters) {
        List<Offer> offers = kind.offers(id, settings);
        List<Need> needs = kind.needs(settings);
        long memory = MemoryBudget.estimate(offers.size(), needs.size(), characters) + kind.memory(settings);
        return new ResourceUse(kind.wiring(id, settings), offers, needs, memory);
    }

    boolean claimsNoMoreThan(ResourceUse other) {
        return wiring.equals(other.wiring) && offers.equals(other.offers) && memory <= other.memory;
    }
}
