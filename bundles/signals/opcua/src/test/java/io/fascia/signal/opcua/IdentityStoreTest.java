package io.fascia.signal.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.signal.opcua.security.CertificateForms;
import io.fascia.signal.opcua.security.IdentityStore;
import io.fascia.signal.opcua.security.TrustFile;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdentityStoreTest {
    @TempDir
    Path folder;

    private IdentityStore store;

    @Test
    void oneCertificateOutlastsAnUnwritableDiskAnUpdateAndARestart() throws IOException {
        X509Certificate first;
        Path obstacle = Files.createFile(folder.resolve("data"));
        try (var rig = new Rig(folder)) {
            Rig.Started link = start(rig);
            first = store.get().certificate();
            assertThat(store.trouble()).get().asString().contains("a restart would lose it");

            link.swap();
            assertThat(store.get().certificate()).isEqualTo(first);

            Files.delete(obstacle);
            store.get();
            assertThat(store.trouble()).isEmpty();
        }
        try (var rig = new Rig(folder)) {
            start(rig);
            assertThat(store.get().certificate()).isEqualTo(first);
            assertThat(new TrustFile(store.certificateFile()).read()).containsExactly(first);
        }
        Path saved = Files.writeString(
                folder.resolve("notepad.pem"),
                CertificateForms.pem(first).replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        assertThat(new TrustFile(saved).read()).containsExactly(first);
    }

    @Test
    void aDamagedFileIsReportedAndKept() throws IOException {
        try (var rig = new Rig(folder)) {
            start(rig);
            store.get();
            Path file = store.certificateFile().resolveSibling("identity");
            String cut = Files.readString(file).substring(0, 2000);
            Files.writeString(file, cut);

            assertThatThrownBy(store::get).hasMessageContaining("is damaged; restore it");
            assertThat(file).hasContent(cut);
        }
    }

    private Rig.Started start(Rig rig) {
        Rig.Started link = rig.start(new OpcUaKind(), "plc", "url = opc.tcp://127.0.0.1", surroundings -> {
            store = new IdentityStore(surroundings);
            return settings -> Outcome.ok();
        });
        assertThat(link.status().state()).isEqualTo(State.OK);
        return link;
    }
}
