package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import java.util.List;
import java.util.Optional;

/** What one component's settings mean to the others. */
record ResourceUse(Optional<Wiring> wiring, List<Offer> offers, List<Need> needs) {
    static <S> ResourceUse of(Kind<S> kind, ComponentId id, S settings) {
        return new ResourceUse(kind.wiring(id, settings), kind.offers(id, settings), kind.needs(settings));
    }

    boolean claimsTheSameAs(ResourceUse other) {
        return wiring.equals(other.wiring) && offers.equals(other.offers);
    }
}
