package io.fascia.signal.modbus.server;

import io.fascia.kit.settings.ValueType;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** IP addresses as users write them. No name is ever looked up. */
final class IpAddresses {
    static final ValueType<InetAddress> CLIENT = ValueType.of(
            "a client's IP address, such as 192.0.2.10",
            text -> parse(text).filter(address -> !address.isAnyLocalAddress()));
    static final ValueType<InetSocketAddress> WITH_PORT = ValueType.of(
            "an IP address and a port, such as 127.0.0.1:1502, or 0.0.0.0:1502 for all networks",
            IpAddresses::parseWithPort);

    /** With no leading zero, which some programs read as octal. */
    private static final String OCTET = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";

    private static final Pattern IPV4 = Pattern.compile("(" + OCTET + "\\.){3}" + OCTET);
    private static final Pattern IPV6 = Pattern.compile("\\[?(([0-9A-Fa-f]{0,4}:){2,7}[0-9A-Fa-f.]{0,15})]?");
    private static final Pattern HOST_AND_PORT = Pattern.compile("([^:]+|\\[.+]):([1-9][0-9]{0,4})");
    private static final int LAST_PORT = 65_535;

    private IpAddresses() {}

    static String format(InetSocketAddress socket) {
        String host = socket.getAddress().getHostAddress();
        return (socket.getAddress() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + socket.getPort();
    }

    private static Optional<InetSocketAddress> parseWithPort(String text) {
        Matcher parts = HOST_AND_PORT.matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > LAST_PORT) {
            return Optional.empty();
        }
        return parse(parts.group(1)).map(host -> new InetSocketAddress(host, Integer.parseInt(parts.group(2))));
    }

    private static Optional<InetAddress> parse(String text) {
        if (text.equalsIgnoreCase("localhost")) {
            return Optional.of(InetAddress.getLoopbackAddress());
        }
        Matcher ipv6 = IPV6.matcher(text);
        try {
            if (ipv6.matches()) {
                return Optional.of(InetAddress.getByName("[" + ipv6.group(1) + "]"));
            }
            return IPV4.matcher(text).matches() ? Optional.of(InetAddress.getByName(text)) : Optional.empty();
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
