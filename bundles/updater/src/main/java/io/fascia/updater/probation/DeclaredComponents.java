package io.fascia.updater.probation;

import io.fascia.updater.jar.JarClasses;
import io.fascia.updater.swap.FailureText;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * How one bundle's Declarative Services are doing. This covers a bundle that has no configured component, and gives
 * the cause where the status could only say that a component has not started.
 *
 * @param broken by component: it cannot be loaded or activated
 * @param unsatisfied by component: it lacks a service
 * @param runs whether any is satisfied
 */
record DeclaredComponents(Map<String, String> broken, Map<String, String> unsatisfied, boolean runs) {
    static final DeclaredComponents NOTHING = new DeclaredComponents(Map.of(), Map.of(), false);

    static DeclaredComponents of(Bundle bundle, ServiceComponentRuntime runtime) {
        Map<String, String> broken = new TreeMap<>();
        Map<String, String> unsatisfied = new TreeMap<>();
        boolean runs = false;
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
            String type = component.implementationClass;
            try {
                bundle.loadClass(type);
            } catch (ClassNotFoundException | LinkageError failure) {
                if (lacksOptionalPackage(bundle, failure)) {
                    continue;
                }
                broken.put(component.name, type + " does not load: " + FailureText.describe(failure));
            }
            for (ComponentConfigurationDTO instance : runtime.getComponentConfigurationDTOs(component)) {
                if (instance.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                    broken.putIfAbsent(
                            component.name,
                            type + " does not start: " + FailureText.describe(String.valueOf(instance.failure)));
                } else if (instance.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE) {
                    unsatisfied.put(component.name, type + " needs a service that is not there");
                }
                runs |= instance.state == ComponentConfigurationDTO.SATISFIED
                        || instance.state == ComponentConfigurationDTO.ACTIVE;
            }
        }
        return new DeclaredComponents(broken, unsatisfied, runs);
    }

    /** Such a component is meant for another container, as the web bundle's health check is for Karaf. */
    private static boolean lacksOptionalPackage(Bundle bundle, Throwable failure) {
        String filter = "(" + PackageNamespace.PACKAGE_NAMESPACE + "="
                + JarClasses.packageOf(String.valueOf(failure.getMessage())) + ")";
        return bundle.adapt(BundleRevision.class).getDeclaredRequirements(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(Requirement::getDirectives)
                .anyMatch(directives ->
                        Namespace.RESOLUTION_OPTIONAL.equals(directives.get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE))
                                && directives
                                        .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "")
                                        .contains(filter));
    }

    /** What is newly broken; waiting will not cure it. */
    Optional<String> brokenSince(DeclaredComponents before) {
        return firstNew(broken, before.broken);
    }

    /** What is newly missing, and may yet come. */
    Optional<String> missingSince(DeclaredComponents before) {
        if (!before.runs) {
            return Optional.empty();
        }
        return firstNew(unsatisfied, before.unsatisfied)
                .or(() -> runs ? Optional.empty() : Optional.of("none of its components runs"));
    }

    private static Optional<String> firstNew(Map<String, String> now, Map<String, String> before) {
        return now.entrySet().stream()
                .filter(entry -> !before.containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
