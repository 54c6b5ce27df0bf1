package io.fascia.kit.offline;

import io.fascia.api.alarm.AlarmEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the monitors' journals, whether or not they are running. It changes no file. */
@ProviderType
public interface StoredAlarms {
    /** The events of each monitor in a panel's data folder, by its name, the oldest first. Damage goes to the consumer. */
    Map<String, List<AlarmEvent>> read(Path dataFolder, Consumer<String> losses) throws IOException;
}
