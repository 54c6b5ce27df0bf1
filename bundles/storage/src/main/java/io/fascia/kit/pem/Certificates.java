package io.fascia.kit.pem;

import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import java.io.ByteArrayInputStream;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;

/** Reads certificates as OpenSSL and keytool write them. No message repeats anything from a file. */
public final class Certificates {
    private static final String REMEDY = "export the certificate with openssl x509 or keytool -exportcert -rfc";

    private Certificates() {}

    /**
     * Every certificate in the file, in order; at least one. The file is copied along with the settings, so it must
     * hold no private key.
     *
     * @param aboutKey what to do with such a key
     */
    public static List<X509Certificate> read(TextFile file, String aboutKey) throws RejectedException {
        if (file.text().contains("PRIVATE KEY-----")) {
            throw file.rejection(1, "holds a private key; " + aboutKey);
        }
        List<X509Certificate> certificates = new ArrayList<>();
        try {
            CertificateFactory factory = CertificateFactory.getInstance("X.509");
            for (PemBlock block : PemBlock.allIn(file.text())) {
                if (block.label().equals("CERTIFICATE")) {
                    certificates.add(
                            (X509Certificate) factory.generateCertificate(new ByteArrayInputStream(block.content())));
                }
            }
        } catch (CertificateException | IllegalArgumentException damaged) {
            throw file.rejection(1, "holds a damaged certificate; copy the file again, or " + REMEDY);
        }
        if (certificates.isEmpty()) {
            throw file.rejection(1, "holds no certificate in PEM form; " + REMEDY);
        }
        return List.copyOf(certificates);
    }
}
