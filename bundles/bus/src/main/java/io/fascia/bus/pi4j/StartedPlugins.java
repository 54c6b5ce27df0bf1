package io.fascia.bus.pi4j;

import com.pi4j.context.Context;
import com.pi4j.extension.Plugin;
import com.pi4j.extension.PluginService;
import com.pi4j.platform.Platform;
import com.pi4j.provider.Provider;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The Pi4J plugins of other bundles, as one context has initialised them. For one thread at a time. */
final class StartedPlugins implements PluginService {
    private static final System.Logger LOG = System.getLogger(StartedPlugins.class.getName());

    private final Context context;
    private final Set<ClassLoader> asked = new HashSet<>();
    private final List<Plugin> plugins = new ArrayList<>();
    private final List<Object> providers = new ArrayList<>();
    private final Set<String> failures = new TreeSet<>();

    StartedPlugins(Context context) {
        this.context = context;
    }

    /** Starts the plugins of the bundles that have not been asked yet, and gives the providers of all. */
    List<Object> providersOf(List<ClassLoader> bundles) {
        for (ClassLoader bundle : bundles) {
            if (asked.add(bundle)) {
                start(bundle);
            }
        }
        return List.copyOf(providers);
    }

    /** For the end of a message; empty if every plugin has started. */
    String failures() {
        return failures.stream()
                .map(failure -> "; a plugin does not start (" + failure + "), and may need its library's jar")
                .collect(Collectors.joining());
    }

    void stop() {
        for (Plugin plugin : plugins) {
            try {
                plugin.shutdown(context);
            } catch (RuntimeException | LinkageError failure) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        "The Pi4J plugin " + plugin.getClass().getName() + " did not stop",
                        failure);
            }
        }
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    @SuppressWarnings("rawtypes") // Pi4J's own signature.
    public PluginService register(Provider... offered) {
        providers.addAll(Arrays.asList(offered));
        return this;
    }

    /** The provider is chosen by its id, so platforms have no say. */
    @Override
    public PluginService register(Platform... unused) {
        return this;
    }

    private void start(ClassLoader bundle) {
        try {
            for (Plugin plugin : ServiceLoader.load(Plugin.class, bundle)) {
                plugin.initialize(this);
                plugins.add(plugin);
            }
        } catch (RuntimeException | LinkageError | ServiceConfigurationError failure) {
            failures.add(Objects.requireNonNullElse(failure.getCause(), failure).toString());
        }
    }
}
