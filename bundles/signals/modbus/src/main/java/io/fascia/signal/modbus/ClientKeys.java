package io.fascia.signal.modbus;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.link.LinkTiming;
import io.fascia.signal.modbus.poll.PollSettings;
import io.fascia.signal.modbus.tags.DataType;
import io.fascia.signal.modbus.tags.Tag;
import io.fascia.signal.modbus.tags.TagList;
import io.fascia.signal.modbus.write.WriteSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The keys of a link that polls devices. */
final class ClientKeys {
    private static final Pattern HOST_NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9._-]{0,252}");
    private static final Pattern IPV6 = Pattern.compile("([0-9A-Fa-f]{0,4}:){2,7}[0-9A-Fa-f.]{0,15}(%[\\w.-]{1,15})?");
    private static final Duration USUAL_HEARTBEAT_TIMEOUT = Duration.ofSeconds(5);
    private static final int MOST_REGISTERS = 125;
    private static final int MOST_BITS = 2000;

    private static final Key<Optional<String>> HOST = Key.optional(
            "host",
            ValueType.of(
                    "a host's name or IP address, with no port",
                    text -> Optional.of(text)
                            .filter(host -> HOST_NAME.matcher(host).matches()
                                    || IPV6.matcher(host).matches())),
            "The Modbus TCP server or gateway.");
    private static final Key<Integer> PORT =
            Key.withDefault("port", Types.whole(1, 65_535), "502", "The server's TCP port.");
    private static final Key<Endpoint.Framing> FRAMING = Key.withDefault(
            "framing",
            Types.choice(Endpoint.Framing.class),
            "tcp",
            "Say rtu for a gateway that passes RTU frames on unchanged.");
    private static final Key<Optional<Path>> SERIAL = Key.optional(
            "serial", Types.path(), "The serial port for Modbus RTU, such as /dev/ttyUSB0, in place of host.");
    private static final Key<Integer> BAUD =
            Key.withDefault("baud", Types.whole(1200, 921_600), "19200", "The serial line's speed.");
    private static final Key<Endpoint.Parity> PARITY =
            Key.withDefault("parity", Types.choice(Endpoint.Parity.class), "even", "The serial line's parity.");
    private static final Key<Integer> STOP_BITS =
            Key.withDefault("stop.bits", Types.whole(1, 2), "1", "The serial line's stop bits.");
    static final Key<Optional<Path>> TAGS =
            Key.optional("tags", Types.path(), "The tag list; without it, a client only serves the modbus command.");
    private static final Key<Duration> POLL = Key.withDefault(
            "poll", Types.duration(Duration.ofMillis(10), Duration.ofHours(1)), "1s", "How often every tag is read.");
    private static final Key<Duration> TIMEOUT = Key.withDefault(
            "timeout",
            Types.duration(Duration.ofMillis(20), Duration.ofSeconds(10)),
            "1s",
            "How long a device may take to answer.");
    private static final Key<Duration> PAUSE = Key.withDefault(
            "pause",
            Types.duration(Duration.ZERO, Duration.ofSeconds(10)),
            "0",
            "The least time from an answer to the next request.");
    private static final Key<Duration> CONNECT_DELAY = Key.withDefault(
            "connect.delay",
            Types.duration(Duration.ZERO, Duration.ofSeconds(30)),
            "0",
            "The time from opening the connection or the port to the first request.");
    private static final Key<WriteSettings.BitMethod> WRITE_BITS = Key.withDefault(
            "write.bits",
            Types.choice(WriteSettings.BitMethod.class),
            "mask",
            "How a bit of a register is written: with function 22, or by reading the register first, which can race with the PLC.");
    private static final Key<Integer> WRITE_FUNCTION = Key.withDefault(
            "write.function",
            Types.choice(List.of(6, 16), String::valueOf),
            "6",
            "The function that writes one register.");
    private static final Key<Optional<List<String>>> HEARTBEAT = Key.optional(
            "heartbeat",
            Types.list(Types.name(), 256),
            "A tag that must keep changing, or all tags of its device are bad; one for each device at most.");
    private static final Key<Optional<Duration>> HEARTBEAT_TIMEOUT = Key.optional(
            "heartbeat.timeout",
            Types.duration(Duration.ofMillis(100), Duration.ofDays(1)),
            "How long a heartbeat may stand still; without it, 5s or three polls, whichever is longer.");
    private static final Key<Integer> MAX_REGISTERS = Key.withDefault(
            "max.registers",
            Types.whole(4, MOST_REGISTERS),
            "125",
            "The most registers in one request; of coils and discrete inputs, sixteen times as many.");
    private static final Key<Integer> MAX_GAP = Key.withDefault(
            "max.gap",
            Types.whole(0, MOST_BITS),
            "2000",
            "How many unlisted addresses in a row a request may read over.");

    static final List<Key<?>> ALL = List.of(
            HOST,
            PORT,
            FRAMING,
            SERIAL,
            BAUD,
            PARITY,
            STOP_BITS,
            TAGS,
            POLL,
            TIMEOUT,
            PAUSE,
            CONNECT_DELAY,
            HEARTBEAT,
            HEARTBEAT_TIMEOUT,
            MAX_REGISTERS,
            MAX_GAP,
            WRITE_BITS,
            WRITE_FUNCTION);

    private ClientKeys() {}

    static ClientSettings read(Values values) {
        Endpoint endpoint = endpoint(values);
        var pace = new PollSettings(
                values.get(POLL),
                new LinkTiming(values.get(TIMEOUT), values.get(PAUSE), values.get(CONNECT_DELAY)),
                values.get(MAX_REGISTERS),
                values.get(MAX_GAP));
        Duration heartbeatTimeout = heartbeatTimeout(values);
        List<Tag> tags = values.get(TAGS)
                .map(path ->
                        values.attachment(TAGS, path, file -> TagList.read(file, endpoint::objectionTo, values::warn)))
                .orElse(List.of());
        tags.stream()
                .filter(tag -> tag.block().count() > pace.mostRegisters())
                .findFirst()
                .ifPresent(tag -> values.reject(
                        MAX_REGISTERS,
                        "is too low for the string " + Wording.quote(tag.name())
                                + ", which is read in one request; raise it to "
                                + tag.block().count()));
        return new ClientSettings(
                endpoint,
                tags,
                pace,
                heartbeats(values, tags),
                heartbeatTimeout,
                new WriteSettings(values.get(WRITE_BITS), values.get(WRITE_FUNCTION) == 16),
                values.place(values.has(SERIAL) ? SERIAL : HOST));
    }

    private static Endpoint endpoint(Values values) {
        if (values.has(HOST) && values.has(SERIAL)) {
            throw values.abandon(SERIAL, "cannot go with host; make a file for each link");
        }
        if (values.has(SERIAL)) {
            rejectStrays(
                    values, HOST, values.get(FRAMING) == Endpoint.Framing.RTU ? List.of(PORT) : List.of(PORT, FRAMING));
            return new Endpoint.Serial(
                    values.resolve(values.get(SERIAL).orElseThrow()),
                    values.get(BAUD),
                    values.get(PARITY),
                    values.get(STOP_BITS));
        }
        String host =
                values.require(HOST, "give host for Modbus TCP, or serial for Modbus RTU, or listen for a server");
        rejectStrays(values, SERIAL, List.of(BAUD, PARITY, STOP_BITS));
        return new Endpoint.Tcp(host, values.get(PORT), values.get(FRAMING));
    }

    static void rejectStrays(Values values, Key<?> absent, List<Key<?>> keys) {
        keys.stream()
                .filter(values::has)
                .forEach(key -> values.reject(key, "has a meaning only with " + absent.name() + "; remove it"));
    }

    private static Duration heartbeatTimeout(Values values) {
        if (!values.has(HEARTBEAT)) {
            rejectStrays(values, HEARTBEAT, List.of(HEARTBEAT_TIMEOUT));
        }
        Duration poll = values.get(POLL);
        Duration timeout = values.get(HEARTBEAT_TIMEOUT)
                .orElse(Collections.max(List.of(USUAL_HEARTBEAT_TIMEOUT, poll.multipliedBy(3))));
        if (timeout.compareTo(poll.multipliedBy(2)) < 0) {
            values.reject(HEARTBEAT_TIMEOUT, "must be at least two polls, " + Durations.format(poll.multipliedBy(2)));
        }
        return timeout;
    }

    private static List<Tag> heartbeats(Values values, List<Tag> tags) {
        Map<String, Tag> byName = new TreeMap<>();
        tags.forEach(tag -> byName.put(tag.name(), tag));
        Map<Integer, Tag> byDevice = new TreeMap<>();
        for (String name : values.get(HEARTBEAT).orElse(List.of())) {
            Tag tag = byName.get(name);
            if (tag == null) {
                values.reject(
                        HEARTBEAT,
                        "no tag is called " + Wording.quote(name) + "; "
                                + (tags.isEmpty()
                                        ? "add it to the list that tags names"
                                        : Wording.remedy(name, byName.keySet())));
            } else if (tag.type() == DataType.STRING) {
                values.reject(HEARTBEAT, Wording.quote(name) + " is a string; name a counter");
            } else if (byDevice.put(tag.block().device(), tag) != null) {
                values.reject(
                        HEARTBEAT, "names two tags of device " + tag.block().device() + "; keep one");
            }
        }
        return List.copyOf(byDevice.values());
    }
}
