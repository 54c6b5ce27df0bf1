package io.fascia.signal.modbus;

import io.fascia.kit.signal.SignalDefinition;
import io.fascia.signal.modbus.server.ServerSettings;
import java.util.List;

/** A link is a client or a server. */
sealed interface LinkSettings permits ClientSettings, LinkSettings.Server {
    List<SignalDefinition> signals();

    /** A link with the key {@code listen}. */
    record Server(ServerSettings settings) implements LinkSettings {
        @Override
        public List<SignalDefinition> signals() {
            return settings.signals();
        }
    }
}
