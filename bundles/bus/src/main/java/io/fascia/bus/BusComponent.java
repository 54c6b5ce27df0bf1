package io.fascia.bus;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import io.fascia.bus.kernel.Kernel;
import io.fascia.kit.bus.BusHost;
import io.fascia.kit.host.Home;
import io.fascia.libc.Libc;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Makes the controller's pins the bus, in every runtime that was not started with {@code --simulate}. */
@Component(service = {})
public final class BusComponent {
    private static final String PLUGIN_LIST = "META-INF/services/com.pi4j.extension.Plugin";

    /** As objects, so that a runtime that has none need not load Pi4J's classes. */
    private final CopyOnWriteArrayList<Object> providers = new CopyOnWriteArrayList<>();

    private final Optional<BusHost> host;

    @Activate
    public BusComponent(BundleContext bundle, @Reference ConfigurationAdmin configurations) {
        Home home = Home.of(bundle);
        var kernel = new Kernel(Path.of("/dev"), () -> Libc.load(home.data().resolve("native")));
        host = home.simulated()
                ? Optional.empty()
                : Optional.of(BusHost.start(
                        bundle,
                        configurations,
                        settings -> new LinuxBoard(kernel, settings, providers, () -> pluginBundles(bundle))));
    }

    private static List<ClassLoader> pluginBundles(BundleContext context) {
        return Stream.of(context.getBundles())
                .filter(bundle -> bundle.getState() == Bundle.ACTIVE && bundle.getEntry(PLUGIN_LIST) != null)
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleWiring.class)))
                .flatMap(wiring -> Stream.ofNullable(wiring.getClassLoader()))
                .toList();
    }

    @Reference(service = DigitalOutputProvider.class, cardinality = MULTIPLE, policy = DYNAMIC)
    void addOutputs(Object provider) {
        providers.addIfAbsent(provider);
    }

    void removeOutputs(Object provider) {
        providers.remove(provider);
    }

    @Reference(service = DigitalInputProvider.class, cardinality = MULTIPLE, policy = DYNAMIC)
    void addInputs(Object provider) {
        providers.addIfAbsent(provider);
    }

    void removeInputs(Object provider) {
        providers.remove(provider);
    }

    @Deactivate
    void stop() {
        host.ifPresent(BusHost::close);
    }
}
