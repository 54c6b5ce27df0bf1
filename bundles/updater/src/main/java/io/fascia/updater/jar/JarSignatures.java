package io.fascia.updater.jar;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a jar is, in every entry, what the holder of a trusted key signed. */
public final class JarSignatures {
    private static final Pattern SIGNATURE_FILE =
            Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)", Pattern.CASE_INSENSITIVE);
    private static final int FILES_PER_SIGNER = 2;
    private static final String REMEDY = "; sign it with jarsigner and a trusted key";

    private JarSignatures() {}

    /** Dates of validity do not count, since a controller's clock cannot be relied on. */
    public static void verify(InspectedJar candidate, List<X509Certificate> trusted)
            throws IOException, UpdateRefusedException {
        Set<PublicKey> keys =
                trusted.stream().map(X509Certificate::getPublicKey).collect(Collectors.toSet());
        try (var jar = new JarFile(candidate.file().toFile(), true)) {
            List<X509Certificate> signers = signers(jar, jar.getJarEntry(JarFile.MANIFEST_NAME));
            if (signers.isEmpty()) {
                throw new UpdateRefusedException("it has no valid signature" + REMEDY);
            }
            keys.retainAll(signers.stream().map(X509Certificate::getPublicKey).toList());
            if (keys.isEmpty()) {
                throw new UpdateRefusedException(
                        "its signer, " + signers.get(0).getSubjectX500Principal() + ", is not trusted" + REMEDY);
            }
            checkNothingAdded(jar, keys, signers.size());
            for (String name : jar.getManifest().getEntries().keySet()) {
                if (!name.endsWith("/") && jar.getEntry(name) == null) {
                    throw new UpdateRefusedException(name + " was taken out after signing" + REMEDY);
                }
            }
        } catch (SecurityException altered) {
            throw new UpdateRefusedException("it was altered after signing (" + altered.getMessage() + ")" + REMEDY);
        }
    }

    private static void checkNothingAdded(JarFile jar, Set<PublicKey> keys, int signers)
            throws IOException, UpdateRefusedException {
        int signatureFiles = 0;
        for (JarEntry entry : Collections.list(jar.entries())) {
            boolean covered = signers(jar, entry).stream()
                    .map(X509Certificate::getPublicKey)
                    .anyMatch(keys::contains);
            boolean exempt = SIGNATURE_FILE.matcher(entry.getName()).matches()
                    ? ++signatureFiles <= FILES_PER_SIGNER * signers
                    : entry.isDirectory() && entry.getSize() == 0;
            if (!covered && !exempt) {
                throw new UpdateRefusedException(entry.getName() + " was added after signing" + REMEDY);
            }
        }
    }

    /** An entry's signers are known, and its digest is compared, only once it has been read to its end. */
    private static List<X509Certificate> signers(JarFile jar, @Nullable JarEntry entry) throws IOException {
        if (entry == null) {
            return List.of();
        }
        try (InputStream in = jar.getInputStream(entry)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return Stream.ofNullable(entry.getCodeSigners())
                .flatMap(Stream::of)
                .map(signer -> (X509Certificate)
                        signer.getSignerCertPath().getCertificates().get(0))
                .toList();
    }
}
