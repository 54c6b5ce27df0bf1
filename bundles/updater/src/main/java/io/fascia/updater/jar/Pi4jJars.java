package io.fascia.updater.jar;

import io.fascia.kit.settings.Wording;
import io.fascia.kit.store.DurableFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.felix.utils.version.VersionCleaner;
import org.osgi.framework.Constants;

/**
 * Makes bundles of Pi4J's plugins and of their libraries, which are plain jars. The jar that is checked, signed and
 * named in the ledger is the original; only the framework gets a copy with a bundle's manifest.
 */
public final class Pi4jJars {
    /** Follows the name of the jar that the copy was made from. */
    public static final String COPY_ENDING = ".bundle";

    private static final String PLUGIN_LIST = "META-INF/services/com.pi4j.extension.Plugin";
    private static final String RELEASE = "2.8.";
    private static final Pattern POM = Pattern.compile("META-INF/maven/[^/]+/[^/]+/pom.properties");
    private static final Pattern LEFT_OUT =
            Pattern.compile("(?i)META-INF/[^/]+\\.(MF|SF|RSA|DSA|EC)|module-info.class");

    private Pi4jJars() {}

    /** The file to install: the jar itself if it is a bundle, and else its copy, which is made or repaired now. */
    public static Path installable(Path file) throws IOException {
        try (var jar = new JarFile(file.toFile(), false)) {
            Manifest own = jar.getManifest();
            if (own != null && own.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                return file;
            }
            byte[] bundle = withManifest(jar, headers(jar));
            Path copy = file.resolveSibling(file.getFileName() + COPY_ENDING);
            if (Files.notExists(copy) || !Arrays.equals(Files.readAllBytes(copy), bundle)) {
                DurableFiles.replace(copy, bundle);
            }
            return copy;
        } catch (UpdateRefusedException unfit) {
            throw new IOException(unfit.getMessage(), unfit);
        }
    }

    /** For a plain jar; empty unless it is a plugin or one of Pi4J's own libraries. */
    static Map<String, String> headers(JarFile jar) throws IOException, UpdateRefusedException {
        Properties pom = pom(jar);
        boolean stock = "com.pi4j".equals(pom.getProperty("groupId"));
        List<String> packages = jar.stream()
                .map(JarEntry::getName)
                .filter(name -> name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF/"))
                .map(JarClasses::packageOf)
                .distinct()
                .sorted()
                .toList();
        if (packages.isEmpty() || (!stock && jar.getEntry(PLUGIN_LIST) == null)) {
            return Map.of();
        }
        String version = pom.getProperty("version", "0");
        if (stock && !version.startsWith(RELEASE)) {
            throw new UpdateRefusedException(
                    "it is from Pi4J " + Wording.printable(version) + "; use the jar of Pi4J " + RELEASE + "x");
        }
        Map<String, String> headers = new TreeMap<>();
        headers.put(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.put(Constants.BUNDLE_SYMBOLICNAME, pom.getProperty("artifactId", packages.get(0)));
        headers.put(Constants.BUNDLE_VERSION, VersionCleaner.clean(version));
        headers.put(Constants.EXPORT_PACKAGE, String.join(",", packages));
        // A plugin's library may come later, or never if its providers are not used.
        headers.put(Constants.DYNAMICIMPORT_PACKAGE, "*");
        return headers;
    }

    /** Empty if the jar has none, or has others built into it. */
    private static Properties pom(JarFile jar) throws IOException {
        var pom = new Properties();
        List<JarEntry> found = jar.stream()
                .filter(entry -> POM.matcher(entry.getName()).matches())
                .toList();
        if (found.size() == 1 && found.get(0).getSize() <= JarIntegrity.LARGEST_METADATA) {
            try (InputStream in = jar.getInputStream(found.get(0))) {
                pom.load(in);
            }
        }
        return pom;
    }

    /** The same bytes each time, so that a copy that is whole is not written again. */
    private static byte[] withManifest(JarFile jar, Map<String, String> headers) throws IOException {
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.forEach(manifest.getMainAttributes()::putValue);
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            out.putNextEntry(undated(JarFile.MANIFEST_NAME));
            manifest.write(out);
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!LEFT_OUT.matcher(entry.getName()).matches()) {
                    out.putNextEntry(undated(entry.getName()));
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(out);
                    }
                }
            }
        }
        return bytes.toByteArray();
    }

    private static ZipEntry undated(String name) {
        var entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDate.of(2000, 1, 1).atStartOfDay());
        return entry;
    }
}
