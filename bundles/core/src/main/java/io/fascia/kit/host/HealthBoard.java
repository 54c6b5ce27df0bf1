package io.fascia.kit.host;

import io.fascia.api.ComponentId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** The service that tells the updater and the watchdog how components are doing. It never blocks on one. */
@ProviderType
public interface HealthBoard {
    /** Every configured component that has ever been started, sorted by kind and name. */
    List<ComponentHealth> health();

    /** For each running component, those whose services its settings name. This is slow for long lists. */
    Map<ComponentId, Set<ComponentId>> providers();

    /** The symbolic name of the bundle that last started a component of this kind. */
    Optional<String> bundleOf(String kind);
}
