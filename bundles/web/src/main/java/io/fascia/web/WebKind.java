package io.fascia.web;

import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.SecretFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.web.access.Addresses;
import io.fascia.web.http.Keystore;
import io.fascia.web.http.ListenAddress;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.web.cfg}. */
@Component(service = Kind.class)
public final class WebKind implements Kind<WebSettings> {
    private static final Key<Integer> PORT =
            Key.withDefault("port", Types.whole(0, 65535), "8080", "The TCP port; 0 takes any that is free.");
    private static final Key<String> HOST = Key.withDefault(
            "host",
            ValueType.of(
                    "an address such as 127.0.0.1, 192.168.1.20 or ::1, or 0.0.0.0 for all",
                    text -> Optional.of(text)
                            .filter(host -> Addresses.literal(host).isPresent())),
            "127.0.0.1",
            "The address to listen on. Beyond loopback, reading needs a token too.");
    private static final Key<Optional<List<String>>> NAMES = Key.optional(
            "names",
            Types.list(
                    ValueType.of(
                            "a host name without a port",
                            text -> Optional.of(text.toLowerCase(Locale.ROOT)).filter(Addresses::isHostName)),
                    16),
            "The names by which browsers or a proxy reach this controller. Its own addresses need no entry.");
    private static final Key<Optional<Path>> KEYSTORE = Key.optional(
            "tls.keystore",
            Types.path(),
            "A PKCS #12 file with the key and certificate. With it, the port speaks HTTPS.");
    private static final Key<Optional<Path>> PASSWORD =
            SecretFile.key("tls.password.file", "A file that holds the keystore's password.");
    private static final Key<Boolean> UNENCRYPTED = Key.withDefault(
            "allow.unencrypted",
            Types.flag(),
            "no",
            "Allows plain HTTP beyond loopback, where anybody on the network can then read the tokens.");

    /** For the largest panel: the feed's lists and events, the old events of slow viewers, answers, and the connections. */
    private static final long MEMORY = 32L << 20;

    public WebKind() {}

    @Override
    public String name() {
        return "web";
    }

    @Override
    public String summary() {
        return "The live panel in a browser, with its API, health and metrics.";
    }

    @Override
    public boolean isSingle() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PORT, HOST, NAMES, KEYSTORE, PASSWORD, UNENCRYPTED);
    }

    @Override
    public WebSettings read(Values values) {
        InetAddress address = Addresses.literal(values.get(HOST)).orElseThrow();
        Optional<Keystore> keystore = keystore(values);
        if (!address.isLoopbackAddress() && keystore.isEmpty() && !values.get(UNENCRYPTED)) {
            values.reject(
                    HOST,
                    "can be reached from the network, so tokens would cross it unencrypted; add tls.keystore and"
                            + " tls.password.file, or accept that with allow.unencrypted = yes");
        }
        return new WebSettings(
                new ListenAddress(address, values.get(PORT), keystore),
                values.get(NAMES).orElse(List.of()));
    }

    @Override
    public long memory(WebSettings settings) {
        return MEMORY;
    }

    private static Optional<Keystore> keystore(Values values) {
        if (!values.has(KEYSTORE)) {
            if (values.has(PASSWORD)) {
                values.reject(PASSWORD, "has no keystore to open; add tls.keystore");
            }
            return Optional.empty();
        }
        SecretFile password = SecretFile.of(values, PASSWORD)
                .orElseThrow(() -> values.abandon(PASSWORD, "is missing; tls.keystore needs it"));
        return values.get(KEYSTORE).map(path -> new Keystore(values.resolve(path), password));
    }
}
