package io.fascia.updater.swap;

import io.fascia.api.bus.Bus;
import io.fascia.kit.settings.Kind;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** The bundles in the framework, by symbolic name. */
public final class InstalledBundles {
    private static final String BY_REFERENCE = "reference:";

    private final BundleContext system;
    private final Bundle updater;

    public InstalledBundles(BundleContext context) {
        system = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getBundleContext();
        updater = context.getBundle();
    }

    public List<Bundle> all() {
        return Stream.of(system.getBundles())
                .filter(bundle -> bundle.getSymbolicName() != null)
                .toList();
    }

    public Optional<Bundle> find(String name) {
        return all().stream()
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    /** Empty if there is no such bundle. */
    public String version(String name) {
        return find(name).map(bundle -> bundle.getVersion().toString()).orElse("");
    }

    /** A bundle keeps the location of its shipped jar through all updates. */
    public InputStream openShipped(String name) throws IOException {
        String location = find(name)
                .orElseThrow(() -> new IOException(name + " is not installed"))
                .getLocation();
        String url = location.startsWith(BY_REFERENCE) ? location.substring(BY_REFERENCE.length()) : location;
        return new URL(url).openStream();
    }

    /** The bundle and those that are wired to it, which stop when it is replaced. */
    public List<Bundle> closure(String name) {
        return find(name).stream()
                .flatMap(bundle -> wiring().getDependencyClosure(List.of(bundle)).stream())
                .sorted()
                .toList();
    }

    /** Whether replacing the bundle stops the one that would watch its probation. */
    public boolean carriesUpdater(String name) {
        return closure(name).contains(updater);
    }

    /** What cannot keep its state if this bundle is replaced, in words. Other bundles restart with no blank. */
    public Optional<String> costlyRestart(String name) {
        if (carriesUpdater(name)) {
            return Optional.of("the whole runtime");
        }
        return closure(name).stream().anyMatch(bundle -> publishes(bundle, Bus.class))
                ? Optional.of("the bus, and with it every device")
                : Optional.empty();
    }

    /** Whether the bundle brings this kind of component. A kind's Metatype is named after it. */
    public static boolean brings(Bundle bundle, String kind) {
        return bundle.getEntry("OSGI-INF/metatype/" + Kind.PID_PREFIX + kind + ".xml") != null;
    }

    public boolean hasStarted() {
        return system.getBundle().getState() == Bundle.ACTIVE;
    }

    BundleContext system() {
        return system;
    }

    FrameworkWiring wiring() {
        return system.getBundle().adapt(FrameworkWiring.class);
    }

    public static boolean publishes(Bundle bundle, Class<?> type) {
        return Stream.ofNullable(bundle.getRegisteredServices())
                .flatMap(Stream::of)
                .anyMatch(service -> List.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                        .contains(type.getName()));
    }
}
