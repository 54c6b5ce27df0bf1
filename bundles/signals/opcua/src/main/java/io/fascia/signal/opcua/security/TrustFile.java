package io.fascia.signal.opcua.security;

import io.fascia.kit.settings.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;

/**
 * The file that {@code trust} names. PLCs export DER, which is no text and so cannot be part of the settings. It is
 * read each time that it is needed.
 */
public record TrustFile(Path path) {
    private static final int LARGEST = 256 * 1024;

    /** The exception's message reads on from the key. */
    public List<X509Certificate> read() throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException(
                    "names " + path + ", which " + (Files.exists(path) ? "is not a regular file" : "does not exist"));
        }
        try (var in = Files.newInputStream(path)) {
            return decode(in.readNBytes(LARGEST));
        } catch (FileSystemException unreadable) {
            throw new IOException("names " + path + ", which cannot be read; check its permissions", unreadable);
        } catch (CertificateException wrong) {
            throw new IOException("names " + path + ", which holds no certificate in DER or PEM form", wrong);
        }
    }

    private static List<X509Certificate> decode(byte[] content) throws CertificateException {
        try {
            return CertificateForms.decode(content);
        } catch (CertificateException notPlain) {
            // An editor may have saved PEM with a byte order mark, or as UTF-16.
            try {
                return CertificateForms.decode(TextFiles.decode(content).getBytes(StandardCharsets.UTF_8));
            } catch (IOException noText) {
                throw notPlain;
            }
        }
    }
}
