package io.fascia.web.http;

import static org.assertj.core.api.Assertions.assertThatIOException;

import io.fascia.kit.settings.SecretFile;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenAddressTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    @Test
    void aPortThatIsTakenIsNamed() throws IOException {
        try (var other = new ServerSocket(0, 1, LOOPBACK)) {
            assertThatIOException()
                    .isThrownBy(new ListenAddress(LOOPBACK, other.getLocalPort(), Optional.empty())::probe)
                    .withMessageContainingAll(
                            "127.0.0.1:" + other.getLocalPort(), "stop the program that has the port");
        }
    }

    @Test
    void eachThingWrongWithAKeystoreHasItsOwnRemedy(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("panel.p12");
        assertRefused(file, "secret", "is missing");

        Files.writeString(file, "-----BEGIN CERTIFICATE-----\n");
        assertRefused(file, "secret", "is no PKCS #12 file");

        KeyStore empty = KeyStore.getInstance("PKCS12");
        empty.load(null, null);
        try (OutputStream out = Files.newOutputStream(file)) {
            empty.store(out, "secret".toCharArray());
        }
        assertRefused(file, "wrong", "its password does not open");
        assertRefused(file, "secret", "holds no private key");
    }

    private static void assertRefused(Path file, String password, String message) throws IOException {
        var secret = new SecretFile("tls.password.file", Files.writeString(file.resolveSibling("password"), password));
        assertThatIOException()
                .isThrownBy(new ListenAddress(LOOPBACK, 0, Optional.of(new Keystore(file, secret)))::probe)
                .withMessageContaining(message);
    }
}
