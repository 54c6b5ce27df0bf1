package io.fascia.updater.jar;

import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.felix.utils.resource.ResourceBuilder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.resource.Resource;

/**
 * A jar that is whole and a bundle.
 *
 * @param name the symbolic name
 * @param resource what it offers and needs
 * @param kinds the entries that describe the kinds of component that it brings
 */
public record InspectedJar(Path file, String name, Version version, Resource resource, Set<String> kinds) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9_.-]{0,199}");
    private static final Pattern KIND = Pattern.compile("OSGI-INF/metatype/fascia\\.[a-z0-9]+\\.xml");

    /** Reads every byte of the jar. The refusal's message is for the user. */
    public static InspectedJar inspect(Path file) throws IOException, UpdateRefusedException {
        try (JarFile jar = JarIntegrity.open(file)) {
            JarIntegrity.check(jar);
            Map<String, String> headers = headers(jar);
            String name = headers.getOrDefault(Constants.BUNDLE_SYMBOLICNAME, "")
                    .split(";", -1)[0]
                    .strip();
            if (name.isEmpty() || !"2".equals(headers.get(Constants.BUNDLE_MANIFESTVERSION))) {
                throw new UpdateRefusedException(
                        "it is a plain jar, not an OSGi bundle or a Pi4J plugin: its manifest needs "
                                + "Bundle-SymbolicName and Bundle-ManifestVersion: 2");
            }
            if (!NAME.matcher(name).matches()) {
                throw new UpdateRefusedException(
                        Wording.quote(name) + " is no symbolic name; use letters, digits, '.', '_' and '-'");
            }
            if (headers.containsKey(Constants.FRAGMENT_HOST)) {
                throw new UpdateRefusedException(
                        "it is a fragment, which cannot be replaced by itself; build it into its host");
            }
            Set<String> kinds = jar.stream()
                    .map(JarEntry::getName)
                    .filter(KIND.asMatchPredicate())
                    .collect(Collectors.toSet());
            Version version = version(headers.get(Constants.BUNDLE_VERSION));
            Resource resource = ResourceBuilder.build(name, headers);
            return new InspectedJar(file, name, version, resource, kinds);
        } catch (BundleException | IllegalArgumentException wrong) {
            Throwable cause = Objects.requireNonNullElse(wrong.getCause(), wrong);
            throw new UpdateRefusedException("its manifest is wrong: " + cause.getMessage());
        }
    }

    private static Version version(@Nullable String text) throws UpdateRefusedException {
        try {
            return Version.parseVersion(text);
        } catch (IllegalArgumentException wrong) {
            throw new UpdateRefusedException("its Bundle-Version, " + Wording.quote(String.valueOf(text))
                    + ", is not of the form 1.2.3 or 1.2.3.word");
        }
    }

    static Map<String, String> headers(JarFile jar) throws UpdateRefusedException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try {
            Manifest manifest = jar.getManifest();
            if (manifest != null) {
                manifest.getMainAttributes()
                        .forEach((key, value) ->
                                headers.put(key.toString(), value.toString().strip()));
            }
            if (!headers.containsKey(Constants.BUNDLE_SYMBOLICNAME)) {
                headers.putAll(Pi4jJars.headers(jar));
            }
        } catch (IOException wrong) {
            throw new UpdateRefusedException("its manifest is wrong: " + wrong.getMessage());
        }
        return headers;
    }
}
