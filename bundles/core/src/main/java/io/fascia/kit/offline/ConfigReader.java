package io.fascia.kit.offline;

import io.fascia.kit.settings.RejectedException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** Reads a configuration folder as the deployer does. */
@ProviderType
public interface ConfigReader {
    /**
     * The components that the folder asks for.
     *
     * @throws RejectedException with every error that {@code fascia check} finds
     */
    List<ConfiguredComponent<?>> read(Path folder) throws RejectedException;
}
