package io.fascia.mqtt.link;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a broker listens. */
public record BrokerAddress(String host, int port, boolean tls) {
    private static final String EXPECTED = "an address such as mqtt://broker:1883, or mqtts://broker:8883 for TLS";
    private static final Pattern FORM = Pattern.compile(
            "(?i)(mqtts?|tcp|ssl|tls)://(?:([a-z0-9._-]{1,253})|\\[([0-9a-f:.]{2,45})])(?::([0-9]{1,5}))?/?");
    private static final Set<String> PLAIN = Set.of("mqtt", "tcp");
    private static final int PLAIN_PORT = 1883;
    private static final int TLS_PORT = 8883;
    private static final int LAST_PORT = 65_535;

    /** Its messages never repeat the text, which may hold a password. */
    public static ValueType<BrokerAddress> type() {
        return new ValueType<>(EXPECTED, List.of(), BrokerAddress::parse);
    }

    public boolean isLoopback() {
        return host.equalsIgnoreCase("localhost") || host.matches("127(\\.[0-9]+){3}|::1");
    }

    @Override
    public String toString() {
        return (tls ? "mqtts://" : "mqtt://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    private static BrokerAddress parse(String text) throws InvalidValueException {
        if (text.contains("@")) {
            throw new InvalidValueException("has a user or a password in it; give those in username and password.file");
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InvalidValueException("is not " + EXPECTED);
        }
        boolean tls = !PLAIN.contains(parts.group(1).toLowerCase(Locale.ROOT));
        int usual = tls ? TLS_PORT : PLAIN_PORT;
        int port = parts.group(4) == null ? usual : Integer.parseInt(parts.group(4));
        if (port < 1 || port > LAST_PORT) {
            throw new InvalidValueException("has a port that is not from 1 to " + LAST_PORT);
        }
        return new BrokerAddress(Objects.requireNonNullElse(parts.group(2), parts.group(3)), port, tls);
    }
}
