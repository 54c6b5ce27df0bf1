package io.fascia.updater.swap;

import io.fascia.updater.jar.JarClasses;
import io.fascia.updater.jar.UpdateRefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** Finds a class that is missing, which a probation would not if only an alarm needs it. */
public final class MissingClassCheck {
    private final InstalledBundles installed;
    private final String bundle;
    private final Map<String, List<Bundle>> exporters = new HashMap<>();

    /** The other bundles that are held are left out, since it is not their running version that counts. */
    public MissingClassCheck(InstalledBundles installed, String bundle, Set<String> held) {
        this.installed = installed;
        this.bundle = bundle;
        for (Bundle other : installed.all()) {
            BundleWiring wiring = other.adapt(BundleWiring.class);
            if (wiring != null && !bundle.equals(other.getSymbolicName()) && !held.contains(other.getSymbolicName())) {
                wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                        .map(export -> String.valueOf(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE)))
                        .forEach(name -> exporters
                                .computeIfAbsent(name, unused -> new ArrayList<>())
                                .add(other));
            }
        }
    }

    /** Refuses the new jar if it lacks what the running one, if there is one, does not lack as well. */
    public void check(Path next, Optional<Path> running) throws IOException, UpdateRefusedException {
        JarClasses classes = JarClasses.read(next);
        Map<String, String> missing = classes.missing(this::isExported, running.isPresent());
        if (running.isPresent()) {
            JarClasses old = JarClasses.read(running.get());
            missing.keySet().removeAll(old.missing(this::isExported, true).keySet());
            Set<String> dropped = new HashSet<>(old.contained());
            dropped.removeAll(classes.contained());
            if (missing.isEmpty() && !dropped.isEmpty()) {
                checkDependants(dropped);
            }
        }
        if (!missing.isEmpty()) {
            Map.Entry<String, String> entry = missing.entrySet().iterator().next();
            throw new UpdateRefusedException(dotted(entry.getValue()) + " needs the class " + dotted(entry.getKey())
                    + ", which is neither in the jar nor in a package that it imports; build the jar again");
        }
    }

    private void checkDependants(Set<String> dropped) throws IOException, UpdateRefusedException {
        for (Bundle dependant : installed.closure(bundle)) {
            if (!bundle.equals(dependant.getSymbolicName())) {
                Optional<String> needed = firstNeeded(dependant, dropped);
                if (needed.isPresent()) {
                    throw new UpdateRefusedException("it lacks the class " + dotted(needed.get()) + ", which "
                            + dependant.getSymbolicName() + " needs; use versions of the two that were built together");
                }
            }
        }
    }

    private static Optional<String> firstNeeded(Bundle dependant, Set<String> dropped) throws IOException {
        for (URL entry : Collections.list(Objects.requireNonNullElse(
                dependant.findEntries("/", "*.class", true), Collections.emptyEnumeration()))) {
            try (InputStream in = entry.openStream()) {
                Optional<String> needed = JarClasses.usedBy(in).stream()
                        .filter(name -> dropped.contains(name) && dependant.getEntry(name + ".class") == null)
                        .findFirst();
                if (needed.isPresent()) {
                    return needed;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Boolean> isExported(String name) {
        return Optional.ofNullable(exporters.get(JarClasses.packageOf(name)))
                .map(bundles -> bundles.stream()
                        .anyMatch(exporter ->
                                exporter.getBundleId() == 0 || exporter.getResource(name + ".class") != null));
    }

    private static String dotted(String name) {
        return name.replace('/', '.');
    }
}
