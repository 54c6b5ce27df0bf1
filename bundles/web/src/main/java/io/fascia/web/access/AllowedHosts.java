package io.fascia.web.access;

import io.fascia.kit.route.Refusal;
import io.fascia.kit.settings.Wording;
import io.fascia.web.http.HttpRequest;
import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What this server may be called. Another site's script can point its own name at this address, but it cannot choose
 * the {@code Host} and {@code Origin} that the browser sends.
 *
 * @param listening the address that the port is bound to
 */
public record AllowedHosts(InetAddress listening, List<String> names) {
    private static final Pattern PORT = Pattern.compile(":[0-9]{1,5}$");
    private static final List<String> PROXY_HEADERS = List.of("Forwarded", "X-Forwarded-For", "X-Real-IP", "Via");

    public AllowedHosts {
        names = List.copyOf(names);
    }

    /** Any port will do, as a tunnel changes it. */
    void check(HttpRequest request) throws Refusal {
        String host = host(request);
        boolean ours = names.contains(host)
                || Addresses.literal(host)
                        .filter(address -> address.isLoopbackAddress()
                                || Addresses.literal(request.localAddress()).equals(Optional.of(address)))
                        .isPresent();
        if (!ours) {
            throw new Refusal(
                    403,
                    "this server is not called " + Wording.quote(host)
                            + "; use its address, or add the name to names in fascia.web.cfg");
        }
        String authority = request.header("Host").orElse("");
        Optional<String> foreign = request.header("Origin")
                .filter(origin -> !origin.equalsIgnoreCase("http://" + authority)
                        && !origin.equalsIgnoreCase("https://" + authority));
        if (foreign.isPresent()) {
            throw new Refusal(403, "pages from " + Wording.quote(foreign.get()) + " may not use this server");
        }
    }

    /** Whether the caller is on this controller. One who comes through a proxy here only seems to be. */
    boolean isLocal(HttpRequest request) {
        return listening.isLoopbackAddress()
                && Addresses.literal(host(request))
                        .filter(InetAddress::isLoopbackAddress)
                        .isPresent()
                && PROXY_HEADERS.stream().map(request::header).allMatch(Optional::isEmpty);
    }

    private static String host(HttpRequest request) {
        return PORT.matcher(request.header("Host").orElse("")).replaceFirst("").toLowerCase(Locale.ROOT);
    }
}
