package io.fascia.api.history;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** For commands that run with no runtime. It is listed in {@code META-INF/services}. */
@ProviderType
public interface StoredHistory {
    /** Reads the recording in a panel's data folder, whether or not a recorder is writing it. */
    SignalHistory in(Path dataFolder);

    /** Copies that recording whole, even while it is written. Answers false if there is none. */
    boolean copy(Path dataFolder, Path target) throws IOException;
}
