package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One bundle can be replaced while the others run only if none of them is wired to it. */
class DependencyRuleIT {
    /** They keep the panel lit and bring updates back, so an update of the kit or of a font must not restart them. */
    private static final Set<String> BELOW_THE_KIT =
            Set.of("storage", "libc", "bus", "simulator", "watchdog", "deployer", "updater");

    private static final Map<String, Set<String>> LIBRARY_USERS = Map.of(
            "libc", Set.of("bus", "watchdog"),
            "driver.holtek", Set.of("driver.ht1632c", "driver.gn1621"),
            "mqtt", Set.of("signal.mqtt", "fleet"));

    static Stream<Path> ours() throws IOException {
        return Archive.bundles().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("io.fascia."));
    }

    @ParameterizedTest
    @MethodSource("ours")
    void aBundleImportsOnlyTheLayersBelowIt(Path jar) throws IOException {
        Attributes manifest = manifest(jar);
        Map<String, String> exporters = exporters();

        assertThat(packages(manifest, "Import-Package"))
                .filteredOn(imported -> imported.startsWith("io.fascia."))
                .allSatisfy(imported ->
                        assertThat(exporters.get(imported)).as(imported).isIn(allowedFor(shortName(manifest))));
        assertThat(manifest.getValue("Require-Bundle")).isNull();
        assertThat(manifest.getValue("DynamicImport-Package")).isNull();
    }

    @ParameterizedTest
    @MethodSource("ours")
    void onlyTheBusAndTheContextSeePi4j(Path jar) throws IOException {
        Attributes manifest = manifest(jar);

        assertThat(clauses(manifest, "Import-Package").stream().anyMatch(imported -> imported.startsWith("com.pi4j")))
                .isEqualTo(Set.of("bus", "pi4j").contains(shortName(manifest)));
    }

    @ParameterizedTest
    @MethodSource("ours")
    void everyExportedPackageHasAVersionOfItsOwn(Path jar) throws IOException {
        assertThat(clauses(manifest(jar), "Export-Package"))
                .allMatch(exported -> exported.matches(".*;version=\"[1-9].*"));
    }

    private static Set<String> allowedFor(String bundle) {
        Set<String> allowed = new HashSet<>(
                switch (bundle) {
                    case "api" -> List.of();
                    case "core" -> List.of("api");
                    default ->
                        BELOW_THE_KIT.contains(bundle) || bundle.equals("rendering")
                                ? List.of("api", "core", "storage")
                                : List.of("api", "core", "storage", "rendering", "kit");
                });
        LIBRARY_USERS.forEach((library, users) -> {
            if (users.contains(bundle)) {
                allowed.add(library);
            }
        });
        return allowed;
    }

    /** Core, storage, rendering and kit all have packages under {@code io.fascia.kit}. */
    private static Map<String, String> exporters() throws IOException {
        Map<String, String> exporters = new HashMap<>();
        for (Path jar : ours().toList()) {
            Attributes manifest = manifest(jar);
            for (String exported : packages(manifest, "Export-Package")) {
                assertThat(exporters.put(exported, shortName(manifest)))
                        .as("another exporter of " + exported)
                        .isNull();
            }
        }
        return exporters;
    }

    private static String shortName(Attributes manifest) {
        return manifest.getValue("Bundle-SymbolicName").substring("io.fascia.".length());
    }

    private static List<String> packages(Attributes manifest, String header) {
        return clauses(manifest, header).stream()
                .map(clause -> clause.split(";", 2)[0])
                .toList();
    }

    private static Attributes manifest(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            return file.getManifest().getMainAttributes();
        }
    }

    private static List<String> clauses(Attributes manifest, String header) {
        String commasOutsideQuotes = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
        return Stream.ofNullable(manifest.getValue(header))
                .flatMap(value -> Stream.of(value.split(commasOutsideQuotes)))
                .toList();
    }
}
