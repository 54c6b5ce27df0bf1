package io.fascia.updater.jar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarClassesTest {
    private static final String PREFIX = "io/fascia/updater/jar/JarClassesTest";
    private static final String ALARM = PREFIX + "$Alarm";
    private static final String HORN = PREFIX + "$Horn";
    private static final String VERSION = "org/osgi/framework/Version";
    private static final JarClasses.Exporters UNKNOWN = name -> Optional.empty();

    @TempDir
    Path folder;

    interface Horn {
        void sound(double level);
    }

    /** It names the horn only in a lambda's type, and the version only in an array's, after two wide constants. */
    static final class Alarm {
        private Alarm() {}

        static Object[] raise(long now) {
            Horn horn = level -> Thread.currentThread().setName(level * 1.5 + " " + now * 123_456_789_012L);
            return new Object[] {horn, new org.osgi.framework.Version[1][1]};
        }
    }

    @Test
    void aClassOfItsOwnThatIsLeftOutIsFound() throws Exception {
        assertThat(read(List.of(ALARM)).missing(UNKNOWN, false)).containsEntry(HORN, ALARM);
        assertThat(read(List.of(ALARM, HORN)).missing(UNKNOWN, false)).doesNotContainKey(HORN);
    }

    @Test
    void anImportedClassMustBeInItsExporter() throws Exception {
        JarClasses classes = read(List.of(ALARM), "Import-Package: org.osgi.framework;version=1");

        assertThat(classes.missing(name -> Optional.of(false), false)).containsKey(VERSION);
        assertThat(classes.missing(name -> Optional.of(true), true)).doesNotContainKey(VERSION);
    }

    @Test
    void aPackageThatIsNotImportedIsMissingUnlessItIsOptional() throws Exception {
        assertThat(read(List.of(ALARM)).missing(UNKNOWN, true)).containsKey(VERSION);
        for (String header :
                List.of("Import-Package: org.osgi.framework;resolution:=optional", "DynamicImport-Package: org.*")) {
            assertThat(read(List.of(ALARM), header).missing(UNKNOWN, true)).doesNotContainKey(VERSION);
        }
    }

    @Test
    void aJarInTheJarCounts() throws Exception {
        Map<String, byte[]> entries = entries(List.of(ALARM), "Bundle-ClassPath: .,lib/horn.jar");
        entries.put("lib/horn.jar", Zips.pack(entries(List.of(HORN))));

        assertThat(read(entries).contained()).containsExactlyInAnyOrder(ALARM, HORN);
    }

    @Test
    void aClassThatIsCutShortIsRefused() throws Exception {
        Map<String, byte[]> entries = entries(List.of(ALARM));
        entries.computeIfPresent(ALARM + ".class", (name, bytes) -> Arrays.copyOf(bytes, 40));

        assertThatThrownBy(() -> read(entries)).hasMessageContaining("Alarm.class is not a class file");
    }

    private JarClasses read(List<String> classes, String... headers) throws Exception {
        return read(entries(classes, headers));
    }

    private JarClasses read(Map<String, byte[]> entries) throws Exception {
        return JarClasses.read(Files.write(Files.createTempFile(folder, "", ".jar"), Zips.pack(entries)));
    }

    private static Map<String, byte[]> entries(List<String> classes, String... headers) throws IOException {
        Map<String, byte[]> entries = Zips.bundle(headers);
        entries.keySet().removeIf(name -> name.endsWith(".class"));
        for (String name : classes) {
            try (InputStream in = JarClassesTest.class.getResourceAsStream("/" + name + ".class")) {
                entries.put(name + ".class", in.readAllBytes());
            }
        }
        return entries;
    }
}
