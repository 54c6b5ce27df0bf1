package io.fascia.signal.modbus.server;

import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The keys of a link that is a server. */
public final class ServerKeys {
    public static final Key<Optional<InetSocketAddress>> LISTEN = Key.optional(
            "listen", IpAddresses.WITH_PORT, "Makes the link a Modbus TCP server at this address, in place of host.");

    private static final Key<Optional<List<InetAddress>>> ALLOW = Key.optional(
            "allow",
            Types.list(IpAddresses.CLIENT, 64),
            "The clients that the server answers; required unless it listens on loopback.");
    private static final Key<Duration> MAX_AGE = Key.withDefault(
            "max.age",
            Types.duration(Duration.ofMillis(100), Duration.ofDays(31)),
            "5s",
            "How long a value that a client has written to the server stays good.");

    public static final List<Key<?>> ALL = List.of(LISTEN, ALLOW, MAX_AGE, CalendarTypes.ZONE_KEY);

    private ServerKeys() {}

    /** For a file that has {@link #LISTEN}. The key is the one that names the tag list. */
    public static ServerSettings read(Values values, Key<Optional<Path>> list) {
        InetSocketAddress address = values.get(LISTEN).orElseThrow();
        List<InetAddress> allowed = values.get(ALLOW).orElse(List.of());
        if (allowed.isEmpty() && !address.getAddress().isLoopbackAddress()) {
            values.reject(ALLOW, "is missing; other machines can reach this server, so list the PLCs' IP addresses");
        }
        Path path = values.require(list, "name the list of the tags that the PLC writes and reads");
        return new ServerSettings(
                address,
                values.place(LISTEN),
                allowed,
                values.get(MAX_AGE),
                CalendarTypes.readZone(values),
                values.attachment(list, path, file -> ServerTagList.read(file, values::warn)));
    }
}
