package io.fascia.kit.host;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A started component, as its Declarative Services class holds it. */
@ProviderType
public interface Running {
    /** Takes new settings. Wrong ones make the status "rejected", and the last good ones keep running. */
    void configure(Map<String, ?> properties);

    /** Withdraws its services and hands its lines back. Returns within a few seconds even if the component hangs. */
    void stop();
}
