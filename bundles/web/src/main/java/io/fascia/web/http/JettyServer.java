package io.fascia.web.http;

import io.fascia.kit.host.WaitingException;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationException;
import org.osgi.service.cm.ManagedServiceFactory;

/**
 * One Felix HTTP server with one servlet on its whiteboard. This bundle imports nothing of Jetty's, so Jetty's is not
 * even resolved until a server is wanted.
 */
public final class JettyServer implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger("fascia");
    private static final String BUNDLE = "org.apache.felix.http.jetty12";
    private static final String HTTP = "org.apache.felix.http";
    private static final String HTTPS = "org.apache.felix.https";
    private static final String REQUIRE_CONFIG = HTTP + ".require.config";
    private static final String SERVER = "fascia.web";
    private static final String OUR_SERVER = "(" + SERVER + "=true)";
    private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";
    private static final Duration IDLE_TIMEOUT = Duration.ofSeconds(30);
    private static final int MOST_THREADS = 12;
    private static final int LARGEST_HEADERS = 8192;

    private final BundleContext context;
    private final ListenAddress endpoint;
    private final Deque<Runnable> undo = new ArrayDeque<>();

    private JettyServer(BundleContext context, ListenAddress endpoint) {
        this.context = context;
        this.endpoint = endpoint;
    }

    /** Returns once the port is open. */
    public static JettyServer start(
            BundleContext context, ListenAddress endpoint, Servlet servlet, ConnectionLimits limits)
            throws IOException {
        var jetty = new JettyServer(context, endpoint);
        try {
            Bundle bundle = jetty.startBundle();
            jetty.register(servlet);
            jetty.listen();
            new JettyConnections(bundle, limits).limit(endpoint.port());
            return jetty;
        } catch (IOException | RuntimeException failure) {
            jetty.close();
            throw failure;
        }
    }

    public ListenAddress endpoint() {
        return endpoint;
    }

    /** False once somebody has stopped or refreshed Jetty's bundle. */
    public boolean isServing() {
        try {
            return context.getAllServiceReferences(RUNTIME, OUR_SERVER) != null;
        } catch (InvalidSyntaxException impossible) {
            throw new AssertionError(impossible);
        }
    }

    @Override
    public void close() {
        while (!undo.isEmpty()) {
            try {
                undo.pop().run();
            } catch (IllegalStateException stoppedAlready) {
                LOG.log(Level.DEBUG, "web: part of the server had gone already", stoppedAlready);
            }
        }
    }

    private Bundle startBundle() throws IOException {
        Bundle bundle = Arrays.stream(context.getBundles())
                .filter(installed -> BUNDLE.equals(installed.getSymbolicName()))
                .findFirst()
                .orElseThrow(() -> new WaitingException(BUNDLE + " is not installed; install the feature fascia-web"));
        if (bundle.getState() == Bundle.ACTIVE) {
            return bundle;
        }
        // Without this, starting the bundle would open port 8080 on every address.
        if (context.getProperty(REQUIRE_CONFIG) == null) {
            System.setProperty(REQUIRE_CONFIG, "true");
        }
        try {
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
        } catch (BundleException failure) {
            throw new IOException(BUNDLE + " does not start: " + failure.getMessage(), failure);
        }
    }

    private void register(Servlet servlet) {
        undo.push(context.registerService(
                Servlet.class,
                servlet,
                FrameworkUtil.asDictionary(Map.of(
                        "osgi.http.whiteboard.servlet.pattern",
                        "/*",
                        "osgi.http.whiteboard.servlet.asyncSupported",
                        true,
                        "osgi.http.whiteboard.target",
                        OUR_SERVER)))::unregister);
    }

    /** Goes past Config Admin, which would answer later, and in Karaf would store the server and its password. */
    private void listen() throws IOException {
        try {
            ServiceReference<ManagedServiceFactory> reference =
                    context.getServiceReferences(ManagedServiceFactory.class, "(service.pid=" + HTTP + ")").stream()
                            .findFirst()
                            .orElseThrow(() -> new WaitingException(BUNDLE + " has not started yet"));
            ManagedServiceFactory servers = context.getService(reference);
            undo.push(() -> context.ungetService(reference));
            undo.push(() -> servers.deleted(SERVER));
            servers.updated(SERVER, FrameworkUtil.asDictionary(settings()));
        } catch (InvalidSyntaxException | ConfigurationException failure) {
            throw new IOException("Jetty refuses its settings: " + failure.getMessage(), failure);
        }
        if (!isServing()) {
            throw new IOException("Jetty could not open " + endpoint.url() + "; check the port and the keystore");
        }
    }

    private Map<String, Object> settings() throws IOException {
        Map<String, Object> settings = new HashMap<>();
        settings.put(HTTP + ".runtime.init." + SERVER, "true");
        settings.put(HTTP + ".host", endpoint.address().getHostAddress());
        settings.put(HTTP + ".context_path", "/");
        settings.put(HTTP + ".enable", endpoint.keystore().isEmpty());
        settings.put(HTTPS + ".enable", endpoint.keystore().isPresent());
        settings.put("org.osgi.service.http.port", endpoint.port());
        settings.put("org.osgi.service.http.port.secure", endpoint.port());
        settings.put(HTTP + ".timeout", IDLE_TIMEOUT.toMillis());
        settings.put(HTTP + ".jetty.threadpool.max", MOST_THREADS);
        settings.put(HTTP + ".jetty.acceptors", 0);
        settings.put(HTTP + ".jetty.selectors", 1);
        settings.put(HTTP + ".jetty.headerBufferSize", LARGEST_HEADERS);
        settings.put(HTTP + ".jetty.responseBufferSize", SiteServlet.BUFFER_BYTES);
        settings.put(HTTP + ".jetty.acceptQueueSize", ConnectionLimits.MOST_IN_ALL);
        settings.put(HTTP + ".jetty.sendServerHeader", false);
        if (endpoint.keystore().isPresent()) {
            Keystore keystore = endpoint.keystore().get();
            settings.put(HTTPS + ".keystore", keystore.file().toString());
            settings.put(HTTPS + ".keystore.type", Keystore.TYPE);
            settings.put(
                    HTTPS + ".keystore.password", keystore.password().read().reveal());
            // The gate checks the host, and its refusal says what to do.
            settings.put(HTTPS + ".ssl.sni.hostCheck", false);
        }
        return settings;
    }
}
