package io.fascia.signal.mqtt;

import io.fascia.kit.pem.Certificates;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.SecretFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.mqtt.link.Broker;
import io.fascia.mqtt.link.BrokerAddress;
import io.fascia.mqtt.message.Topics;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that say where the broker is and how to get in. */
final class BrokerKeys {
    private static final Key<BrokerAddress> URL = Key.required("url", BrokerAddress.type(), "The broker.");
    private static final Key<Optional<String>> USERNAME =
            Key.optional("username", identifier(), "The name to log in with.");
    private static final Key<Optional<Path>> PASSWORD =
            SecretFile.key("password.file", "A file that holds the password. It is read at each login.");
    private static final Key<Optional<Path>> CA = Key.optional(
            "ca.file", Types.path(), "The certificates to trust, in PEM form; without it, those that Java trusts.");
    private static final Key<Optional<Path>> CERT = Key.optional(
            "cert.file", Types.path(), "The panel's own certificate, and any that issued it, in PEM form.");
    private static final Key<Optional<Path>> KEY =
            SecretFile.key("key.file", "The private key of that certificate, in PEM form. It is read at each login.");
    private static final Key<Duration> KEEP_ALIVE = Key.withDefault(
            "keep.alive",
            Types.duration(Duration.ofSeconds(1), Duration.ofMinutes(20)),
            "15s",
            "How often a quiet connection is tested. A dead one is noticed within about twice this.");

    static final List<Key<?>> ALL = List.of(URL, USERNAME, PASSWORD, CA, CERT, KEY, KEEP_ALIVE);

    private BrokerKeys() {}

    /** A name that MQTT can carry. */
    static ValueType<String> identifier() {
        return ValueType.of(
                "a name of at most 256 characters",
                text -> Optional.of(text).filter(name -> name.length() <= 256 && Topics.isUsable(name)));
    }

    static Broker read(Values values) {
        BrokerAddress address = values.get(URL);
        Stream.of(CA, CERT, KEY)
                .filter(key -> values.has(key) && !address.tls())
                .forEach(key -> values.reject(key, "has a meaning only with TLS; start url with mqtts://"));
        needs(values, PASSWORD, USERNAME);
        needs(values, CERT, KEY);
        needs(values, KEY, CERT);
        if (values.has(PASSWORD) && !address.tls() && !address.isLoopback()) {
            values.warn(URL, "sends the password unencrypted; use mqtts:// if the broker offers it");
        }
        return new Broker(
                address,
                values.get(KEEP_ALIVE),
                values.get(USERNAME),
                SecretFile.of(values, PASSWORD),
                certificates(values, CA),
                certificates(values, CERT),
                SecretFile.of(values, KEY));
    }

    private static void needs(Values values, Key<?> given, Key<?> needed) {
        if (values.has(given) && !values.has(needed)) {
            values.reject(needed, "is missing; " + given.name() + " needs it");
        }
    }

    private static List<X509Certificate> certificates(Values values, Key<Optional<Path>> key) {
        return values.get(key)
                .map(path -> values.attachment(
                        key,
                        path,
                        file -> Certificates.read(file, "move that to a file of its own, and name it in key.file")))
                .orElse(List.of());
    }
}
