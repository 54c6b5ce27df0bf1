package io.fascia.updater.swap;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.felix.utils.resource.RequirementImpl;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.IdentityNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;

/** Puts a requirement that nothing meets into words. */
final class MissingRequirement {
    private static final Pattern PACKAGE = Pattern.compile("\\(osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern FLOOR = Pattern.compile("\\(version>=([^)]+)\\)");
    private static final Pattern CEILING = Pattern.compile("\\(!\\(version>=([^)]+)\\)\\)");

    private MissingRequirement() {}

    static String describe(Requirement requirement, List<Capability> present) {
        String filter = RequirementImpl.getFilter(requirement).toString();
        String needs = name(requirement.getResource()) + " needs ";
        if (requirement.getNamespace().equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            int java = Runtime.version().feature();
            return needs + filter + ", and this is Java " + java + "; build it with --release " + java;
        }
        Optional<String> wanted = find(PACKAGE, filter);
        if (wanted.isEmpty()) {
            return needs + requirement.getNamespace() + " " + filter
                    + ", which no bundle offers; install one that does first";
        }
        String range = find(FLOOR, CEILING.matcher(filter).replaceAll(""))
                        .map(floor -> " from version " + floor)
                        .orElse("")
                + find(CEILING, filter).map(ceiling -> " to below " + ceiling).orElse("");
        return needs + "package " + wanted.get() + range + ", "
                + present.stream()
                        .filter(offer ->
                                wanted.get().equals(offer.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)))
                        .findFirst()
                        .map(offer -> "but " + name(offer.getResource()) + " has "
                                + offer.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)
                                + "; use versions of the two that were built together")
                        .orElse("which no bundle would offer; install one that does first");
    }

    private static Optional<String> find(Pattern pattern, String filter) {
        return pattern.matcher(filter).results().findFirst().map(found -> found.group(1));
    }

    private static String name(Resource resource) {
        return resource.getCapabilities(IdentityNamespace.IDENTITY_NAMESPACE).stream()
                .map(identity -> String.valueOf(identity.getAttributes().get(IdentityNamespace.IDENTITY_NAMESPACE)))
                .findFirst()
                .orElse("a bundle");
    }
}
