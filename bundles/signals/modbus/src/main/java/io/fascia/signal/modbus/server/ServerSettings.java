package io.fascia.signal.modbus.server;

import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.signal.modbus.tags.Tag;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The checked settings of a server.
 *
 * @param allowed if it is empty, the address is on loopback and every client is answered
 */
public record ServerSettings(
        InetSocketAddress address,
        Place addressPlace,
        List<InetAddress> allowed,
        Duration maxAge,
        ZoneId zone,
        List<ServerTag> tags) {

    private static final Duration USUAL_IDLE_LIMIT = Duration.ofMinutes(1);
    private static final long BYTES_PER_FORMULA = 2048;
    private static final long BYTES_PER_WRITTEN_ADDRESS = 200;

    public List<SignalDefinition> signals() {
        return writtenTags()
                .map(tag -> new SignalDefinition(tag.name(), tag.settings(), origin(tag)))
                .toList();
    }

    public List<Need> needs() {
        return tags.stream()
                .flatMap(row -> row.value().stream().flatMap(value -> value.needs(row.place()).stream()))
                .toList();
    }

    public void checkFormulas(CrossCheck panel) {
        tags.forEach(row -> row.checkFormula(panel));
    }

    public long memory() {
        return tags.stream()
                .mapToLong(row -> row.isServed()
                        ? BYTES_PER_FORMULA
                        : BYTES_PER_WRITTEN_ADDRESS * row.range().count())
                .sum();
    }

    /** Whether two servers cannot both listen, this one and one at that address. */
    public boolean collidesWith(InetSocketAddress other) {
        return other.getPort() == address.getPort()
                && (other.equals(address)
                        || other.getAddress().isAnyLocalAddress()
                        || address.getAddress().isAnyLocalAddress());
    }

    boolean allows(InetAddress client) {
        return allowed.isEmpty() || allowed.contains(client);
    }

    /** A PLC that writes just often enough keeps its connection. */
    Duration idleLimit() {
        return Collections.max(List.of(USUAL_IDLE_LIMIT, maxAge));
    }

    Stream<Tag> writtenTags() {
        return tags.stream().filter(row -> !row.isServed()).map(ServerTag::tag);
    }

    /** The next write may be far off, so a value must not outlast an edit that changes its meaning or its lifetime. */
    private String origin(Tag tag) {
        SignalSettings signal = tag.settings();
        return List.of(
                        tag.block(),
                        tag.type(),
                        tag.order(),
                        tag.bit(),
                        signal.scaling(),
                        signal.unit(),
                        signal.believable(),
                        signal.invalid(),
                        maxAge)
                .toString();
    }
}
