package io.fascia.updater.jar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import org.apache.felix.utils.resource.CapabilitySet;
import org.apache.felix.utils.resource.RequirementImpl;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.osgi.framework.BundleException;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/**
 * The packages that the shipped bundles share. A library that was built for an earlier release may have a higher
 * version than the shipped one, and still not fit among them.
 */
public record ShippedPackages(List<Path> jars) {
    private static final String PACKAGE = PackageNamespace.PACKAGE_NAMESPACE;

    /** Why the update cannot take the place of this shipped jar; empty if it can. */
    public Optional<String> misfit(Path shipped, Path update) {
        try {
            Resource original = read(shipped);
            Resource replacement = read(update);
            List<Resource> others = new ArrayList<>();
            for (Path jar : jars) {
                if (!jar.equals(shipped)) {
                    others.add(read(jar));
                }
            }
            return moved(original, replacement, others).or(() -> lacking(original, replacement, others));
        } catch (IOException | UpdateRefusedException | BundleException damaged) {
            // A damaged copy is found by its digest, which gives the better message.
            return Optional.empty();
        }
    }

    private static Optional<String> moved(Resource original, Resource replacement, List<Resource> others) {
        return others.stream()
                .flatMap(other -> exports(other).stream())
                .filter(name -> exports(replacement).contains(name)
                        && !exports(original).contains(name))
                .findFirst()
                .map(name -> "it has the package " + name + ", which is now in another bundle");
    }

    private static Optional<String> lacking(Resource original, Resource replacement, List<Resource> others) {
        return others.stream()
                .flatMap(other -> other.getRequirements(PACKAGE).stream())
                .filter(wanted -> export(replacement, wanted).isEmpty())
                .flatMap(wanted -> export(original, wanted).stream())
                .findFirst()
                .map(export -> "it lacks the package " + export.getAttributes().get(PACKAGE) + " "
                        + export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)
                        + ", which other bundles now need");
    }

    private static List<String> exports(Resource bundle) {
        return bundle.getCapabilities(PACKAGE).stream()
                .map(export -> String.valueOf(export.getAttributes().get(PACKAGE)))
                .toList();
    }

    private static Optional<Capability> export(Resource bundle, Requirement wanted) {
        return bundle.getCapabilities(PACKAGE).stream()
                .filter(export -> CapabilitySet.matches(export, RequirementImpl.getFilter(wanted)))
                .findFirst();
    }

    private static Resource read(Path file) throws IOException, UpdateRefusedException, BundleException {
        try (var jar = new JarFile(file.toFile(), false)) {
            return ResourceBuilder.build(file.toString(), InspectedJar.headers(jar));
        }
    }
}
