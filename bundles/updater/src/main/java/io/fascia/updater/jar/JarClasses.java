package io.fascia.updater.jar;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.felix.utils.manifest.Clause;
import org.apache.felix.utils.manifest.Parser;
import org.osgi.framework.Constants;

/** The classes in a bundle's jar, and those that they refer to. Names have the form {@code java/lang/String}. */
public final class JarClasses {
    private static final String ENDING = ".class";

    private final Set<String> contained = new HashSet<>();
    private final Map<String, String> firstUsers = new TreeMap<>();
    private final Set<String> imported = new HashSet<>();
    private final List<Pattern> optional = new ArrayList<>();

    /** Says whether the bundles that export a class's package have it; empty if that cannot be told. */
    public interface Exporters {
        Optional<Boolean> have(String name);
    }

    private JarClasses() {}

    /** For a jar that has passed {@link InspectedJar#inspect}. */
    public static JarClasses read(Path file) throws IOException, UpdateRefusedException {
        var classes = new JarClasses();
        try (var jar = new JarFile(file.toFile(), false)) {
            Map<String, String> headers = InspectedJar.headers(jar);
            classes.readImports(headers);
            for (Clause root : Parser.parseHeader(Objects.toString(headers.get(Constants.BUNDLE_CLASSPATH), "."))) {
                classes.readRoot(jar, root.getName().replaceAll("^/|/$", ""));
            }
        } catch (IllegalArgumentException wrong) {
            throw new UpdateRefusedException("its manifest is wrong: " + wrong.getMessage());
        }
        return classes;
    }

    /** What one class file refers to. */
    public static Set<String> usedBy(InputStream classFile) throws IOException {
        return ClassReferences.of(classFile);
    }

    public Set<String> contained() {
        return Collections.unmodifiableSet(contained);
    }

    /**
     * The classes that would not be found, each with one that refers to it.
     *
     * @param strict whether a package that is neither in the jar nor imported counts. Libraries name such packages in
     *     code that never runs, so ask for this only to compare two versions.
     */
    public Map<String, String> missing(Exporters exporters, boolean strict) {
        Set<String> packages = contained.stream().map(JarClasses::packageOf).collect(Collectors.toSet());
        Map<String, String> missing = new TreeMap<>(firstUsers);
        missing.keySet().removeIf(name -> {
            String home = packageOf(name);
            if (contained.contains(name) || name.startsWith("java/")) {
                return true;
            }
            if (imported.contains(home)) {
                return exporters.have(name).orElse(!packages.contains(home));
            }
            return !packages.contains(home)
                    && (!strict
                            || optional.stream()
                                    .anyMatch(pattern -> pattern.matcher(home).matches()));
        });
        return missing;
    }

    public static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    }

    private void readImports(Map<String, String> headers) {
        for (Clause clause : Parser.parseHeader(headers.get(Constants.IMPORT_PACKAGE))) {
            if (Constants.RESOLUTION_OPTIONAL.equals(clause.getDirective(Constants.RESOLUTION_DIRECTIVE))) {
                allow(clause.getName());
            } else {
                imported.add(clause.getName());
            }
        }
        Stream.of(Parser.parseHeader(headers.get(Constants.DYNAMICIMPORT_PACKAGE)))
                .forEach(clause -> allow(clause.getName()));
        if (headers.get(Constants.REQUIRE_BUNDLE) != null) {
            allow("*");
        }
    }

    private void allow(String glob) {
        optional.add(Pattern.compile(Pattern.quote(glob).replace("*", "\\E.*\\Q")));
    }

    /** A root of the bundle's class path is the jar itself, a folder in it, or a jar in it. */
    private void readRoot(JarFile jar, String root) throws IOException, UpdateRefusedException {
        JarEntry inner = jar.getJarEntry(root);
        if (inner != null && !inner.isDirectory()) {
            try (var in = new ZipInputStream(jar.getInputStream(inner))) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    readEntry(entry.getName(), in);
                }
            }
            return;
        }
        String prefix = root.equals(".") || root.isEmpty() ? "" : root + "/";
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith(prefix)) {
                try (InputStream in = jar.getInputStream(entry)) {
                    readEntry(entry.getName().substring(prefix.length()), in);
                }
            }
        }
    }

    private void readEntry(String path, InputStream in) throws UpdateRefusedException {
        if (!path.endsWith(ENDING) || path.startsWith("META-INF/") || path.endsWith("-info" + ENDING)) {
            return;
        }
        String name = path.substring(0, path.length() - ENDING.length());
        contained.add(name);
        try {
            ClassReferences.of(in).forEach(used -> firstUsers.putIfAbsent(used, name));
        } catch (IOException damaged) {
            throw new UpdateRefusedException(path + " is not a class file; build the jar again");
        }
    }
}
