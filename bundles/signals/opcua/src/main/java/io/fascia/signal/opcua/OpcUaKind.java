package io.fascia.signal.opcua;

import io.fascia.api.ComponentId;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.SecretFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.source.SourceKind;
import io.fascia.signal.opcua.client.ServerSettings;
import io.fascia.signal.opcua.security.MessageSecurity;
import io.fascia.signal.opcua.security.TrustFile;
import io.fascia.signal.opcua.tags.NodeTag;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.opcua-NAME.cfg}. */
@Component(service = Kind.class)
public final class OpcUaKind implements SourceKind<OpcUaKind.Settings> {
    private static final Pattern URL_FORM = Pattern.compile(
            "opc\\.tcp://(?:[A-Za-z0-9_][A-Za-z0-9._-]*|\\[[0-9A-Fa-f:.]+])(?::([0-9]{1,5}))?(?:/\\P{Cntrl}*)?");
    private static final String URL_EXAMPLE = "an address such as opc.tcp://192.168.0.1:4840";
    private static final int LAST_PORT = 65_535;

    /** The library's tables of types, and a message of the largest size. */
    private static final long LINK_MEMORY = 8L << 20;

    private static final long TAG_MEMORY = 512;

    private static final Key<String> URL =
            Key.required("url", new ValueType<>(URL_EXAMPLE, List.of(), OpcUaKind::parseUrl), "The server's address.");
    private static final Key<Optional<Path>> TAGS =
            Key.optional("tags", Types.path(), "The tag list; without it, the link only serves the opcua command.");
    private static final Key<MessageSecurity> SECURITY = Key.withDefault(
            "security", Types.choice(MessageSecurity.class), "sign-and-encrypt", "How messages are protected.");
    private static final Key<Optional<Path>> TRUST =
            Key.optional("trust", Types.path(), "The file with the server's certificate, as DER or PEM.");
    private static final Key<Optional<String>> USERNAME =
            Key.optional("username", Types.text(256), "The user on the server; without it, the login is anonymous.");
    private static final Key<Optional<Path>> PASSWORD_FILE =
            SecretFile.key("password.file", "The file with that user's password.");
    private static final Key<Duration> INTERVAL = Key.withDefault(
            "interval",
            Types.duration(Duration.ofMillis(10), Duration.ofSeconds(2)),
            "100ms",
            "How often the server looks for changes and reports them.");

    public OpcUaKind() {}

    record Settings(ServerSettings server, List<NodeTag> tags) {
        List<SignalDefinition> signals() {
            return tags.stream()
                    .map(tag -> new SignalDefinition(tag.name(), tag.settings(), server.url() + " " + tag.node()))
                    .toList();
        }
    }

    @Override
    public String name() {
        return "opcua";
    }

    @Override
    public String summary() {
        return "Signals from one OPC UA server.";
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(URL, TAGS, SECURITY, TRUST, USERNAME, PASSWORD_FILE, INTERVAL);
    }

    @Override
    public Settings read(Values values) {
        List<NodeTag> tags = values.get(TAGS)
                .map(path -> values.attachment(TAGS, path, file -> NodeTag.readAll(file, values::warn)))
                .orElse(List.of());
        return new Settings(
                new ServerSettings(
                        values.get(URL), values.get(SECURITY), trust(values), login(values), values.get(INTERVAL)),
                tags);
    }

    @Override
    public List<SignalDefinition> signals(ComponentId id, Settings settings) {
        return settings.signals();
    }

    @Override
    public long memory(Settings settings) {
        return LINK_MEMORY + TAG_MEMORY * settings.tags().size();
    }

    private static String parseUrl(String text) throws InvalidValueException {
        // This message does not repeat the text, which may hold a password.
        if (text.contains("@") && !URL_FORM.matcher(text).matches()) {
            throw new InvalidValueException("has a user or a password in it; give those in username and password.file");
        }
        Matcher url = URL_FORM.matcher(text);
        int port = url.matches() ? Integer.parseInt(Objects.toString(url.group(1), "4840")) : 0;
        if (port < 1 || port > LAST_PORT) {
            throw InvalidValueException.expected(URL_EXAMPLE, text);
        }
        return text;
    }

    /** A lack is only a warning, since it takes a running link to fetch the server's certificate. */
    private static Optional<TrustFile> trust(Values values) {
        Optional<TrustFile> trust = values.get(TRUST).map(path -> new TrustFile(values.resolve(path)));
        boolean secure = values.get(SECURITY) != MessageSecurity.NONE;
        if (trust.isEmpty() && secure) {
            values.warn(
                    TRUST,
                    "is missing, so the link will not connect; name the server's certificate, which 'fascia opcua certificate' can save");
        } else if (trust.isPresent() && !secure && !values.has(USERNAME)) {
            values.warn(TRUST, "proves nothing with security = none; remove one of the two");
        } else if (trust.isPresent()) {
            try {
                trust.get().read();
            } catch (IOException unusable) {
                values.warn(TRUST, String.valueOf(unusable.getMessage()));
            }
        }
        return trust;
    }

    private static Optional<ServerSettings.Login> login(Values values) {
        if (!values.has(USERNAME) && !values.has(PASSWORD_FILE)) {
            return Optional.empty();
        }
        String username = values.require(USERNAME, "password.file needs it");
        values.require(PASSWORD_FILE, "username needs it");
        if (values.get(SECURITY) != MessageSecurity.SIGN_AND_ENCRYPT) {
            values.warn(SECURITY, "may let others on the network read the password; use sign-and-encrypt");
        }
        return SecretFile.of(values, PASSWORD_FILE).map(password -> new ServerSettings.Login(username, password));
    }
}
