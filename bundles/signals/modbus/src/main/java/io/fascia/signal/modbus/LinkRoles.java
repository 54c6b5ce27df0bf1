package io.fascia.signal.modbus;

import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.signal.modbus.server.ModbusServer;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a link as a client or as a server. An edit may turn one into the other. */
final class LinkRoles implements Behaviour<LinkSettings> {
    private final Surroundings surroundings;
    private final Supplier<ModbusClient> clients;
    private @Nullable ModbusClient client;
    private @Nullable ModbusServer server;

    LinkRoles(Surroundings surroundings) {
        this(surroundings, () -> new ModbusClient(surroundings));
    }

    LinkRoles(Surroundings surroundings, Supplier<ModbusClient> clients) {
        this.surroundings = surroundings;
        this.clients = clients;
    }

    @Override
    public Outcome step(LinkSettings settings) throws IOException {
        return settings instanceof LinkSettings.Server serving
                ? asServer().step(serving.settings())
                : asClient().step((ClientSettings) settings);
    }

    @Override
    public void stop(Departure departure) {
        if (client != null) {
            client.stop(departure);
        }
        if (server != null) {
            server.stop(departure);
        }
    }

    private ModbusServer asServer() {
        if (client != null) {
            client.withdraw();
            client = null;
        }
        if (server == null) {
            server = new ModbusServer(surroundings);
        }
        return server;
    }

    private ModbusClient asClient() {
        if (server != null) {
            server.withdraw();
            server = null;
        }
        if (client == null) {
            client = clients.get();
        }
        return client;
    }
}
