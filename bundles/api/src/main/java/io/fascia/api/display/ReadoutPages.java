package io.fascia.api.display;

import io.fascia.api.Named;
import org.osgi.annotation.versioning.ProviderType;

/** The pages of a readout, under the readout's name. */
@ProviderType
public interface ReadoutPages extends Named {
    /** Turns to the next page that is not skipped, which then shows for its whole time. Never blocks. */
    void next();
}
