package io.fascia.signal.modbus;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Declaration;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.source.SourceKind;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.server.ServerKeys;
import io.fascia.signal.modbus.server.ServerSettings;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.modbus-NAME.cfg}. */
@Component(service = Kind.class)
public final class ModbusKind implements SourceKind<LinkSettings> {
    private static final String PORTS = "modbus ports";

    public ModbusKind() {}

    private record SerialPortUse(ComponentId link) {}

    private record TcpPortUse(ComponentId link, InetSocketAddress address) {}

    @Override
    public String name() {
        return "modbus";
    }

    @Override
    public String summary() {
        return "Signals of the Modbus devices on one TCP connection or serial line, or a Modbus TCP server.";
    }

    @Override
    public List<Key<?>> keys() {
        return Stream.concat(ClientKeys.ALL.stream(), ServerKeys.ALL.stream()).toList();
    }

    @Override
    public LinkSettings read(Values values) {
        if (!values.has(ServerKeys.LISTEN)) {
            ClientKeys.rejectStrays(values, ServerKeys.LISTEN, ServerKeys.ALL);
            return ClientKeys.read(values);
        }
        ClientKeys.ALL.stream()
                .filter(key -> values.has(key) && !key.equals(ClientKeys.TAGS))
                .forEach(key -> values.reject(key, "cannot go with listen, which makes this link a server; remove it"));
        return new LinkSettings.Server(ServerKeys.read(values, ClientKeys.TAGS));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, LinkSettings settings) {
        return settings.signals();
    }

    @Override
    public List<Need> needs(LinkSettings settings) {
        return settings instanceof LinkSettings.Server server
                ? server.settings().needs()
                : List.of();
    }

    @Override
    public long memory(LinkSettings settings) {
        return settings instanceof LinkSettings.Server server
                ? server.settings().memory()
                : 0;
    }

    @Override
    public List<Declaration> declarations(ComponentId id, LinkSettings settings) {
        List<Declaration> all = new ArrayList<>(SourceKind.super.declarations(id, settings));
        if (settings instanceof LinkSettings.Server server) {
            all.add(new Declaration(PORTS, new TcpPortUse(id, server.settings().address())));
        } else if (settings instanceof ClientSettings client && client.endpoint() instanceof Endpoint.Serial line) {
            all.add(new Declaration(line.realPort(), new SerialPortUse(id)));
        }
        return all;
    }

    @Override
    public void crossCheck(ComponentId id, LinkSettings settings, CrossCheck panel) {
        if (settings instanceof LinkSettings.Server server) {
            checkServer(id, server.settings(), panel);
        } else if (settings instanceof ClientSettings client && client.endpoint() instanceof Endpoint.Serial line) {
            panel.find(line.realPort(), SerialPortUse.class)
                    .filter(first -> !first.link().equals(id))
                    .ifPresent(first -> panel.error(new Problem(
                            client.endpointPlace(),
                            "is in use by " + fileOf(first.link())
                                    + "; put all devices of this line in one tag list")));
        }
    }

    static String fileOf(ComponentId link) {
        return PID_PREFIX + link.kind() + "-" + link.name() + ".cfg";
    }

    private static void checkServer(ComponentId id, ServerSettings server, CrossCheck panel) {
        panel.all(PORTS, TcpPortUse.class).stream()
                .filter(use -> server.collidesWith(use.address()))
                .findFirst()
                .filter(first -> !first.link().equals(id))
                .ifPresent(first -> panel.error(new Problem(
                        server.addressPlace(),
                        "port " + first.address().getPort() + " is in use by " + fileOf(first.link())
                                + "; choose another, or put all tags in one list")));
        server.checkFormulas(panel);
    }
}
