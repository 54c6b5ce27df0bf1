package io.fascia.signal.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.ComponentId;
import io.fascia.api.signal.Signal;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.source.SourceKind;
import io.fascia.mqtt.fleet.UpdatePolicy;
import io.fascia.mqtt.message.Topics;
import io.fascia.signal.mqtt.inbound.SubscriptionList;
import io.fascia.signal.mqtt.inbound.SubscriptionRow;
import io.fascia.signal.mqtt.outbound.PublishSettings;
import io.fascia.signal.mqtt.remote.RemotePermission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.mqtt-NAME.cfg}. */
@Component(service = Kind.class)
public final class MqttKind implements SourceKind<MqttSettings> {
    private static final int MOST_PATTERNS = 200;

    private static final Key<Optional<String>> TOPIC = Key.optional(
            "topic",
            Topics.prefixType(),
            "What the panel's topics start with, unlike any other panel's; without it, fascia/HOSTNAME.");
    private static final Key<Optional<String>> CLIENT_ID = Key.optional(
            "client.id", BrokerKeys.identifier(), "The panel's id at the broker; without it, one made from the topic.");
    private static final Key<Optional<Path>> SUBSCRIPTIONS =
            Key.optional("subscriptions", Types.path(), "A list of the topics that become signals.");
    private static final Key<Duration> MAX_AGE = Key.withDefault(
            "max.age",
            SubscriptionList.AGE,
            "1m",
            "How long a subscribed value stays good, unless its row says otherwise.");
    private static final Key<Optional<ZoneId>> ZONE = Key.optional(
            "zone", CalendarTypes.ZONE, "The time zone of messages' times that name none; without it, the system's.");
    private static final Key<Duration> WRITE_TIMEOUT = Key.withDefault(
            "write.timeout",
            Types.duration(Duration.ofMillis(100), Duration.ofSeconds(30)),
            "3s",
            "How long a write waits for its row to read the new value.");
    private static final Key<List<String>> PUBLISH = Key.withDefault(
            "publish",
            Types.list(Types.name(), MOST_PATTERNS),
            "*",
            "The signals to publish, or none. A star at the end of a name stands for any ending.");
    private static final Key<Duration> INTERVAL = Key.withDefault(
            "publish.interval",
            Types.duration(Duration.ofMillis(50), Duration.ofHours(1)),
            "500ms",
            "How often signals are looked at for changes.");
    private static final Key<Duration> REPEAT = Key.withDefault(
            "publish.repeat",
            Types.duration(Duration.ofSeconds(1), Duration.ofDays(1)),
            "20s",
            "How often unchanged signals are published again.");
    private static final Key<Optional<List<RemotePermission>>> REMOTE = Key.optional(
            "remote",
            Types.list(Types.choice(RemotePermission.class), RemotePermission.values().length),
            "The commands to take from the broker; without it, none.");
    private static final Key<Boolean> UPDATES = Key.withDefault(
            "fleet.updates", Types.flag(), "no", "Whether the panel takes signed jars from the broker.");
    private static final Key<Optional<List<UpdatePolicy.Waiver>>> ALLOW = Key.optional(
            "fleet.allow",
            Types.list(Types.choice(UpdatePolicy.Waiver.class), UpdatePolicy.Waiver.values().length),
            "Which updates to take that are otherwise refused: older versions, replayed requests.");
    private static final Key<Optional<String>> FLEET = Key.optional(
            "fleet.topic",
            Topics.prefixType(),
            "Where the fleet commands look for panels; without it, one level above topic.");

    public MqttKind() {}

    @Override
    public String name() {
        return "mqtt";
    }

    @Override
    public String summary() {
        return "A connection to an MQTT broker: signals from it, and the panel's state and alarm events to it.";
    }

    @Override
    public List<Key<?>> keys() {
        return Stream.concat(
                        BrokerKeys.ALL.stream(),
                        Stream.of(
                                TOPIC,
                                CLIENT_ID,
                                SUBSCRIPTIONS,
                                MAX_AGE,
                                ZONE,
                                WRITE_TIMEOUT,
                                PUBLISH,
                                INTERVAL,
                                REPEAT,
                                REMOTE,
                                UPDATES,
                                ALLOW,
                                FLEET))
                .toList();
    }

    @Override
    public MqttSettings read(Values values) {
        var topics = new Topics(values.get(TOPIC).orElseGet(() -> "fascia/" + Topics.level(hostName())));
        if (values.has(ALLOW) && !values.get(UPDATES)) {
            values.warn(ALLOW, "has no effect without fleet.updates = yes");
        }
        var list = new SubscriptionList(
                values.get(MAX_AGE), values.get(ZONE).orElseGet(ZoneId::systemDefault), topics, values::warn);
        List<SubscriptionRow> sources = values.get(SUBSCRIPTIONS)
                .map(path -> values.attachment(SUBSCRIPTIONS, path, list::read))
                .orElse(List.of());
        List<String> published = values.get(PUBLISH).equals(List.of("none")) ? List.of() : values.get(PUBLISH);
        return new MqttSettings(
                BrokerKeys.read(values),
                values.get(CLIENT_ID).orElseGet(() -> clientId(topics)),
                topics,
                sources,
                values.get(WRITE_TIMEOUT),
                new PublishSettings(published, values.get(INTERVAL), values.get(REPEAT)),
                published.stream()
                        .filter(name -> !name.endsWith("*"))
                        .map(name -> new Need(Signal.class, name, values.place(PUBLISH)))
                        .toList(),
                values.get(REMOTE).orElse(List.of()),
                new UpdatePolicy(values.get(UPDATES), values.get(ALLOW).orElse(List.of())),
                values.get(FLEET).or(() -> parent(topics.prefix())));
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, MqttSettings settings) {
        return settings.sources().stream().map(SubscriptionRow::definition).toList();
    }

    @Override
    public List<Need> needs(MqttSettings settings) {
        return settings.published();
    }

    /**
     * The same at each start, so that the broker ends a dead connection, and publishes its will, before the new one says
     * that the panel is online. Every broker must take 23 letters and digits.
     */
    private static String clientId(Topics topics) {
        return "fascia"
                + HexFormat.of()
                        .toHexDigits(UUID.nameUUIDFromBytes(topics.prefix().getBytes(UTF_8))
                                .getLeastSignificantBits());
    }

    private static Optional<String> parent(String topic) {
        int end = topic.lastIndexOf('/');
        return end > 0 ? Optional.of(topic.substring(0, end)) : Optional.empty();
    }

    /** Java's own way asks the name server, which can take long. */
    private static String hostName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return "panel";
        }
    }
}
