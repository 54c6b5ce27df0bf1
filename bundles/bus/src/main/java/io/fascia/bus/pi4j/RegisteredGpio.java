package io.fascia.bus.pi4j;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.provider.Provider;
import io.fascia.api.bus.Pin;
import io.fascia.kit.bus.Board;
import io.fascia.kit.bus.LineId;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** GPIO from Pi4J providers that a user publishes as services, or deploys as plugins. They run in a context while any line is open. */
public final class RegisteredGpio implements Gpio {
    private static final System.Logger LOG = System.getLogger(RegisteredGpio.class.getName());

    private final String id;
    private final Collection<?> services;
    private final Supplier<List<ClassLoader>> pluginBundles;
    private @Nullable ProviderContext session;

    /**
     * Uses the providers whose id is the given one, alone or with Pi4J's usual ending ({@code -digital-output}).
     *
     * @param services a live view of the published providers
     * @param pluginBundles those that list a plugin now
     */
    public RegisteredGpio(String id, Collection<?> services, Supplier<List<ClassLoader>> pluginBundles) {
        this.pluginBundles = pluginBundles;
        this.id = id;
        this.services = services;
    }

    @Override
    public LineId locate(Pin pin) throws IOException {
        if (pin.chip().isPresent() || pin.offset().isEmpty()) {
            throw new IOException(
                    "the Pi4J provider " + id + " knows pins only by number; give " + pin + " as one, such as 17");
        }
        return new LineId(id, pin.offset().getAsInt());
    }

    @Override
    public synchronized Board.Port open(List<Board.Request> lines) throws IOException {
        if (session == null) {
            session = new ProviderContext();
        }
        session.ports++;
        return SingleLinePort.open(session, lines);
    }

    private final class ProviderContext implements LineSource {
        // Inside a bundle Pi4J detects nothing, and its shutdown hook would outlive the bundle.
        private final Context context =
                Pi4J.newContextBuilder().noAutoDetect().disableShutdownHook().build();
        private final List<Provider<?, ?, ?>> started = new ArrayList<>();
        private final StartedPlugins plugins = new StartedPlugins(context);
        private int ports;

        @Override
        public Context context() {
            return context;
        }

        @Override
        public DigitalOutputProvider outputs() throws IOException {
            return start(DigitalOutputProvider.class, "-digital-output");
        }

        @Override
        public DigitalInputProvider inputs() throws IOException {
            return start(DigitalInputProvider.class, "-digital-input");
        }

        /** Providers are started here, as they can arrive after the context, which would also hide their failures. */
        private <P extends Provider<?, ?, ?>> P start(Class<P> type, String ending) throws IOException {
            List<P> offered = candidates(type, ending).stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .toList();
            P provider = offered.stream()
                    .filter(each -> hasId(each, ending))
                    .findFirst()
                    .orElseThrow(() -> new WaitingException("no " + type.getSimpleName() + " has the id " + id
                            + " or " + id + ending + " (found: "
                            + offered.stream().map(each -> each.id()).toList()
                            + "); deploy its bundle or plugin, or correct provider in fascia.bus.cfg"
                            + plugins.failures()));
            synchronized (RegisteredGpio.this) {
                if (!started.contains(provider)) {
                    initialize(provider);
                    started.add(provider);
                }
            }
            return provider;
        }

        /** Plugins are not started while a service has the id. */
        private List<?> candidates(Class<? extends Provider<?, ?, ?>> type, String ending) {
            List<Object> all = new ArrayList<>(services);
            if (all.stream().filter(type::isInstance).map(type::cast).noneMatch(each -> hasId(each, ending))) {
                synchronized (RegisteredGpio.this) {
                    all.addAll(plugins.providersOf(pluginBundles.get()));
                }
            }
            return all;
        }

        private void initialize(Provider<?, ?, ?> provider) throws IOException {
            try {
                provider.initialize(context);
            } catch (LinkageError noNativeCode) {
                throw new IOException(
                        "the Pi4J provider " + provider.id() + " cannot load its code (" + noNativeCode
                                + "); deploy its library's jar, and check that it supports this processor",
                        noNativeCode);
            }
        }

        private boolean hasId(Provider<?, ?, ?> provider, String ending) {
            return provider.id().equals(id) || provider.id().equals(id + ending);
        }

        @Override
        public void close() {
            synchronized (RegisteredGpio.this) {
                if (--ports == 0) {
                    session = null;
                    started.forEach(this::stop);
                    plugins.stop();
                    context.shutdown();
                }
            }
        }

        private void stop(Provider<?, ?, ?> provider) {
            try {
                provider.shutdown(context);
            } catch (RuntimeException e) {
                LOG.log(System.Logger.Level.WARNING, "The Pi4J provider " + provider.id() + " did not stop", e);
            }
        }
    }
}
