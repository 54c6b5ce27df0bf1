package io.fascia.kit.host;

import java.nio.file.Path;
import java.util.Objects;
import org.osgi.framework.BundleContext;

/**
 * The runtime's three folders. Only {@code config} has to exist.
 *
 * @param simulated whether the runtime was started on the simulator
 */
public record Home(Path config, Path deploy, Path data, boolean simulated) {
    /** The framework property that names the folder with the three in it. */
    public static final String PROPERTY = "fascia.home";

    /** The framework property that is {@code true} under {@code --simulate}. */
    public static final String SIMULATED_PROPERTY = "fascia.simulate";

    public static Home at(Path folder, boolean simulated) {
        Path home = folder.toAbsolutePath().normalize();
        return new Home(home.resolve("config"), home.resolve("deploy"), home.resolve("data"), simulated);
    }

    /** In a container that does not set {@value #PROPERTY}, the home is {@code fascia} under its working folder. */
    public static Home of(BundleContext bundle) {
        return at(
                Path.of(Objects.requireNonNullElse(bundle.getProperty(PROPERTY), "fascia")),
                Boolean.parseBoolean(bundle.getProperty(SIMULATED_PROPERTY)));
    }

    /** Where components keep what they know of the panel. A simulated panel's history is not the real one's. */
    public Path panelData() {
        return simulated ? data.resolve("simulated") : data;
    }
}
