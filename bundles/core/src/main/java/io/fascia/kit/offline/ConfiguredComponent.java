package io.fascia.kit.offline;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Offer;
import java.util.List;
import java.util.Map;

/**
 * One checked file.
 *
 * @param properties its settings as Config Admin would hand them over
 * @param demo whether the file says that its pins and values are made up
 */
public record ConfiguredComponent<S>(
        Kind<S> kind, ComponentId id, S settings, Map<String, ?> properties, boolean demo) {
    public List<Offer> offers() {
        return kind.offers(id, settings);
    }

    public List<Need> needs() {
        return kind.needs(settings);
    }

    /** Whether it publishes a service of this type. */
    public boolean provides(Class<?> type) {
        return offers().stream().anyMatch(offer -> type.isAssignableFrom(offer.capability()));
    }
}
