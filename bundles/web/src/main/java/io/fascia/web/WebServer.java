package io.fascia.web;

import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Home;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.web.access.AccessCheck;
import io.fascia.web.access.AllowedHosts;
import io.fascia.web.access.Tokens;
import io.fascia.web.api.ApiServices;
import io.fascia.web.http.ConnectionLimits;
import io.fascia.web.http.JettyServer;
import io.fascia.web.http.Keystore;
import io.fascia.web.http.ListenAddress;
import io.fascia.web.http.SiteServlet;
import java.io.IOException;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** Keeps the port open, and opens it afresh when the settings, the tokens or the keystore change. */
final class WebServer implements Behaviour<WebSettings> {
    private static final Duration CHECK_INTERVAL = Duration.ofSeconds(2);
    private static final String FREE_PORT_NOTE = "free port";

    private final Surroundings surroundings;
    private final BundleContext bundle;
    private final ApiServices services;
    private @Nullable Serving serving;

    private record Wanted(WebSettings settings, Tokens tokens, Optional<FileTime> keystoreSaved) {}

    private record Serving(Wanted wanted, Site site, JettyServer jetty) {}

    WebServer(Surroundings surroundings, BundleContext bundle, ApiServices services) {
        this.surroundings = surroundings;
        this.bundle = bundle;
        this.services = services;
    }

    @Override
    public Outcome step(WebSettings settings) throws IOException {
        Serving current;
        try {
            var wanted = new Wanted(
                    settings,
                    Tokens.in(Home.of(bundle).data()),
                    settings.endpoint().keystore().flatMap(Keystore::saved));
            current = serving;
            if (current == null || !current.wanted.equals(wanted) || !current.jetty.isServing()) {
                close();
                current = open(wanted);
                serving = current;
            }
        } catch (IOException failure) {
            // What still listens would do so by settings or tokens that the user has withdrawn.
            close();
            throw failure;
        }
        String serves = "serves " + current.jetty.endpoint().url();
        List<String> troubles = current.wanted.tokens.troubles();
        return (troubles.isEmpty() ? Outcome.ok(serves) : Outcome.fault(serves + ", but " + troubles.get(0)))
                .againWithin(CHECK_INTERVAL);
    }

    @Override
    public void stop(Departure departure) {
        close();
    }

    private Serving open(Wanted wanted) throws IOException {
        ListenAddress endpoint = withFreePort(wanted.settings.endpoint());
        var gate = new AccessCheck(
                new AllowedHosts(endpoint.address(), wanted.settings.names()), wanted.tokens, surroundings.time());
        var site = new Site(services, gate, surroundings.time());
        var limits = new ConnectionLimits();
        try {
            return new Serving(
                    wanted, site, JettyServer.start(bundle, endpoint, new SiteServlet(site::answer, limits), limits));
        } catch (IOException | RuntimeException failure) {
            site.close();
            throw failure;
        }
    }

    /** A port that was picked is kept through updates, so that open pages find their way back. */
    private ListenAddress withFreePort(ListenAddress given) throws IOException {
        if (given.port() != 0) {
            return given.probe();
        }
        String picked = surroundings.notes().remove(FREE_PORT_NOTE);
        ListenAddress free =
                given.withPort(picked == null ? 0 : Integer.parseInt(picked)).probe();
        surroundings.notes().put(FREE_PORT_NOTE, Integer.toString(free.port()));
        return free;
    }

    private void close() {
        Serving last = serving;
        serving = null;
        if (last != null) {
            last.site.close();
            last.jetty.close();
        }
    }
}
