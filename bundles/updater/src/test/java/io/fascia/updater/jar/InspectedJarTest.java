package io.fascia.updater.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectedJarTest {
    @TempDir
    Path folder;

    private int serial;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve(serial++ + ".jar"), bytes);
    }

    private void assertRefused(Map<String, byte[]> entries, String words) throws IOException {
        assertRefused(Zips.pack(entries), words);
    }

    private void assertRefused(byte[] bytes, String words) throws IOException {
        Path jar = file(bytes);
        assertThatThrownBy(() -> InspectedJar.inspect(jar))
                .isInstanceOf(UpdateRefusedException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aBundleIsKnownByItsManifest() throws Exception {
        InspectedJar lamp = InspectedJar.inspect(file(Zips.pack(Zips.bundle())));

        assertThat(lamp.name()).isEqualTo("com.example.lamp");
        assertThat(lamp.version()).hasToString("1.2.0");
        assertThat(lamp.kinds()).containsExactly("OSGI-INF/metatype/fascia.lamp.xml");
    }

    @Test
    void aCopyIsUnfinishedAtEveryLengthButTheLast() throws Exception {
        byte[] whole = Zips.pack(Zips.bundle());

        for (int length = 0; length <= whole.length; length++) {
            assertThat(JarIntegrity.isUnfinished(file(Arrays.copyOf(whole, length))))
                    .as("%d bytes", length)
                    .isEqualTo(length < whole.length);
        }
        assertRefused(Arrays.copyOf(whole, 100), "its end is missing");
        assertRefused(new byte[0], "it is empty");
    }

    @Test
    void aCopyIntoAFileThatHasItsFullSizeFromTheStartIsUnfinishedToo() throws Exception {
        byte[] whole = Zips.pack(Zips.bundle());

        assertThat(JarIntegrity.isUnfinished(file(Arrays.copyOf(Arrays.copyOf(whole, 100), whole.length))))
                .isTrue();
    }

    @Test
    void aFlippedBitIsRefusedOrChangesNoContent() throws Exception {
        Map<String, byte[]> entries = Zips.bundle();
        byte[] whole = Zips.pack(entries);
        var random = new Random(4);
        int refused = 0;

        for (int place = 0; place < whole.length; place++) {
            byte[] damaged = whole.clone();
            damaged[place] ^= (byte) (1 << random.nextInt(8));
            Path jar = file(damaged);
            try {
                InspectedJar.inspect(jar);
                assertThat(Zips.unpack(jar).values()).as("byte %d", place).containsExactlyElementsOf(entries.values());
            } catch (UpdateRefusedException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(whole.length / 4);
    }

    @Test
    void whatIsNoBundleIsRefusedWithTheReason() throws Exception {
        assertRefused("<html>404</html>".getBytes(UTF_8), "it is not a jar");
        assertRefused(Map.of("a.txt", new byte[1]), "not an OSGi bundle");
        assertRefused(Map.of(Zips.MANIFEST, "Manifest-Version: 1.0\n".getBytes(UTF_8)), "not an OSGi bundle");
        assertRefused(Map.of(Zips.MANIFEST, "no header\n".getBytes(UTF_8)), "its manifest is wrong");
        assertRefused(Zips.bundle("Bundle-Version: 1.0-SNAPSHOT"), "1.0-SNAPSHOT");
        assertRefused(Zips.bundle("Import-Package: a;version=\"[1,"), "its manifest is wrong");
        assertRefused(Zips.bundle("Bundle-SymbolicName: ../../lamp"), "is no symbolic name");
        assertRefused(Zips.bundle("Fragment-Host: io.fascia.kit"), "fragment");
    }

    @Test
    void aClassForALaterJavaIsRefusedUnlessOnlyThatJavaLoadsIt() throws Exception {
        int later = Runtime.version().feature() + 1;
        Map<String, byte[]> entries = Zips.bundle();
        entries.put("META-INF/versions/" + later + "/com/example/Lamp.class", Zips.classFor(later));
        assertThat(InspectedJar.inspect(file(Zips.pack(entries))).name()).isEqualTo("com.example.lamp");

        entries.put("com/example/Lamp.class", Zips.classFor(later));

        assertRefused(entries, "com/example/Lamp.class needs Java " + later);
    }

    @Test
    void aJarPastALimitIsRefused() throws Exception {
        Map<String, byte[]> large = Zips.bundle();
        byte[] megabyte = new byte[1 << 20];
        IntStream.range(0, 64).forEach(index -> large.put("zeros" + index, megabyte));
        assertRefused(large, "more than the limit of 64 MiB");

        Map<String, byte[]> many = Zips.bundle();
        IntStream.range(0, JarIntegrity.MOST_ENTRIES).forEach(index -> many.put(index + "/", new byte[0]));
        assertRefused(many, "limit of 10000 entries");

        assertRefused(Map.of(Zips.MANIFEST, new byte[(1 << 20) + 1]), "larger than the limit of 1 MiB");
    }

    @Test
    void twoEntriesOfOneNameAreRefused() throws Exception {
        Map<String, byte[]> entries = Zips.bundle();
        entries.put("com/example/Lamq.class", Zips.classFor(17));
        String bytes = new String(Zips.pack(entries), StandardCharsets.ISO_8859_1);

        assertRefused(bytes.replace("Lamq", "Lamp").getBytes(StandardCharsets.ISO_8859_1), "Lamp.class twice");
    }
}
