package io.fascia.updater.jar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.updater.Signer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JarSignaturesTest {
    @TempDir
    Path folder;

    private Signer plant;
    private Path unsigned;
    private Map<String, byte[]> signed;

    @BeforeEach
    void sign() throws Exception {
        plant = Signer.of("plant", folder);
        unsigned = Files.write(folder.resolve("lamp.jar"), Zips.pack(Zips.bundle()));
        signed = Zips.unpack(plant.sign(unsigned, "PLANT"));
    }

    private void verify(Path jar) throws IOException, UpdateRefusedException {
        JarSignatures.verify(InspectedJar.inspect(jar), List.of(plant.certificate()));
    }

    private Path repacked() throws IOException {
        return Files.write(folder.resolve("repacked.jar"), Zips.pack(signed));
    }

    private void assertRefused(Path jar, String words) {
        assertThatThrownBy(() -> verify(jar))
                .isInstanceOf(UpdateRefusedException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aTrustedSignatureIsTakenAlsoBesideAnother() throws Exception {
        Path both = Signer.of("vendor", folder).sign(repacked(), "VENDOR");

        Assertions.assertDoesNotThrow(() -> verify(repacked()));
        Assertions.assertDoesNotThrow(() -> verify(both));
    }

    @Test
    void anUnsignedJarIsRefused() {
        assertRefused(unsigned, "no valid signature");
    }

    @Test
    void anotherKeyIsRefusedEvenUnderTheTrustedName() throws Exception {
        assertRefused(Signer.of("vendor", folder).sign(unsigned, "OTHER"), "CN=Plant, is not trusted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"com/example/Lamp.class", "OSGI-INF/metatype/fascia.lamp.xml"})
    void anAlteredEntryIsRefused(String entry) throws Exception {
        signed.put(entry, new byte[] {1});

        assertRefused(repacked(), "altered after signing");
    }

    @Test
    void anAlteredHeaderIsRefused() throws Exception {
        signed.put(
                Zips.MANIFEST,
                new String(signed.get(Zips.MANIFEST), UTF_8)
                        .replace("Version: 1.2", "Version: 9.2")
                        .getBytes(UTF_8));

        assertRefused(repacked(), "altered after signing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Extra.class",
                "META-INF/services/x",
                "META-INF/EXTRA.SF",
                "META-INF/SIG-X",
                "META-INF/a/B.RSA",
                "folder/"
            })
    void anAddedEntryIsRefused(String entry) throws Exception {
        signed.put(entry, new byte[] {1});

        assertRefused(repacked(), "added after signing");
    }

    @Test
    void anEntryThatOnlyAnotherKeyCoversIsRefused() throws Exception {
        signed.put("Extra.class", new byte[] {1});

        assertRefused(Signer.of("vendor", folder).sign(repacked(), "VENDOR"), "Extra.class was added after signing");
    }

    @Test
    void aRemovedEntryIsRefused() throws Exception {
        signed.remove("com/example/Lamp.class");

        assertRefused(repacked(), "Lamp.class was taken out");
    }

    @Test
    void aRemovedEntryIsRefusedEvenIfTheManifestNoLongerNamesIt() throws Exception {
        signed.remove("com/example/Lamp.class");
        String manifest = new String(signed.get(Zips.MANIFEST), UTF_8);
        signed.put(
                Zips.MANIFEST,
                manifest.replaceAll("(?s)Name: com/example/Lamp.class.*?\r\n\r\n", "")
                        .getBytes(UTF_8));

        assertRefused(repacked(), "after signing");
    }
}
