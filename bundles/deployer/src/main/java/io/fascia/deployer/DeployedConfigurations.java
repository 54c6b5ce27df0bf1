package io.fascia.deployer;

import io.fascia.api.ComponentId;
import io.fascia.kit.bus.BusKind;
import io.fascia.kit.settings.ComponentProperties;
import io.fascia.kit.settings.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** The deployer's share of Config Admin. Configurations that others have made are not in it. */
final class DeployedConfigurations {
    /** Lets whichever bundle brings the kind have the configuration, before an update and after. */
    private static final String ANY_BUNDLE = "?";

    private final ConfigurationAdmin admin;
    private final Path folder;

    /** A tool that saves a configuration can drop the mark by which ours are known. The file stays in charge. */
    private final Set<String> deployedPids = new HashSet<>();

    DeployedConfigurations(ConfigurationAdmin admin, Path folder) {
        this.admin = admin;
        this.folder = folder;
    }

    /** Tells nobody if the settings are in place already. */
    void put(SettingsText source) throws IOException {
        FileName name = source.name();
        Configuration configuration = name.name().isPresent()
                ? admin.getFactoryConfiguration(name.pid(), name.name().get(), ANY_BUNDLE)
                : admin.getConfiguration(name.pid(), ANY_BUNDLE);
        deployedPids.add(configuration.getPid());
        configuration.updateIfDifferent(FrameworkUtil.asDictionary(source.properties(folder)));
    }

    /**
     * Deletes all others. Without its settings the bus would move the devices to the default chip, so they go last,
     * and stay while a misnamed file may be meant for it.
     */
    void retain(Set<ComponentId> wanted) throws IOException {
        boolean busWanted = wanted.stream().anyMatch(id -> id.kind().equals(BusKind.ID.kind()));
        List<Configuration> unwanted = ours().filter(configuration -> !wanted.contains(idOf(configuration)))
                .filter(configuration -> !(busWanted && configuration.getPid().equals(BusKind.PID)))
                .sorted(Comparator.comparing(
                        configuration -> configuration.getPid().equals(BusKind.PID)))
                .toList();
        for (Configuration configuration : unwanted) {
            deployedPids.remove(configuration.getPid());
            configuration.delete();
        }
    }

    private Stream<Configuration> ours() throws IOException {
        try {
            return Stream.ofNullable(admin.listConfigurations("(service.pid=" + Kind.PID_PREFIX + "*)"))
                    .flatMap(Stream::of)
                    .filter(configuration -> deployedPids.contains(configuration.getPid())
                            || new ComponentProperties(FrameworkUtil.asMap(configuration.getProperties()))
                                    .isDeployed());
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A configuration's PID is its file's name, in the form with a tilde. */
    private static ComponentId idOf(Configuration configuration) {
        return FileName.idOf(configuration.getPid() + ".cfg");
    }
}
