package io.fascia.mqtt.link;

import io.fascia.kit.pem.PemBlock;
import io.fascia.kit.settings.SecretFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads private keys as OpenSSL writes them. No message repeats anything from a file. */
final class PrivateKeys {
    private static final String PKCS8 = "PRIVATE KEY";
    private static final Map<String, String> SIGNATURES =
            Map.of("RSA", "SHA256withRSA", "EC", "SHA256withECDSA", "EdDSA", "EdDSA");
    private static final int SEQUENCE = 0x30;
    private static final int OCTET_STRING = 0x04;
    private static final int TWO_LENGTH_BYTES = 0x82;
    private static final byte[] VERSION_ZERO = {0x02, 0x01, 0x00};

    private PrivateKeys() {}

    /** The key that belongs to the certificate. The exception's message is for the user. */
    static PrivateKey read(SecretFile file, X509Certificate certificate) throws IOException {
        String text = file.read().reveal();
        if (text.contains("ENCRYPTED PRIVATE KEY") || text.contains("4,ENCRYPTED")) {
            throw new IOException(
                    file + " holds a key with a passphrase; take that off with openssl pkey -in OLD -out NEW");
        }
        for (PemBlock block : PemBlock.allIn(text)) {
            if (block.isPrivateKey()) {
                return matching(block, certificate)
                        .orElseThrow(
                                () -> new IOException(
                                        file
                                                + " does not hold the key of the first certificate in cert.file; give a matching pair, of RSA, EC or EdDSA"));
            }
        }
        throw new IOException(file + " holds no private key; give one in PEM form");
    }

    private static Optional<PrivateKey> matching(PemBlock block, X509Certificate certificate) {
        String algorithm = certificate.getPublicKey().getAlgorithm();
        try {
            byte[] encoded = block.label().equals(PKCS8) ? block.content() : wrapped(block.content(), certificate);
            PrivateKey key = KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(encoded));
            Signature signature = Signature.getInstance(SIGNATURES.getOrDefault(algorithm, algorithm));
            signature.initSign(key);
            signature.update(VERSION_ZERO);
            byte[] proof = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            signature.update(VERSION_ZERO);
            return signature.verify(proof) ? Optional.of(key) : Optional.empty();
        } catch (GeneralSecurityException | IllegalArgumentException anotherKey) {
            return Optional.empty();
        }
    }

    /** Java reads only PKCS #8. That is OpenSSL's older form behind the algorithm's name, which the certificate has too. */
    private static byte[] wrapped(byte[] key, X509Certificate certificate) {
        byte[] publicKey = certificate.getPublicKey().getEncoded();
        int start = 2 + (publicKey[1] < 0 ? publicKey[1] & Byte.MAX_VALUE : 0);
        byte[] algorithm = Arrays.copyOfRange(publicKey, start, start + 2 + publicKey[start + 1]);
        return element(SEQUENCE, VERSION_ZERO, algorithm, element(OCTET_STRING, key));
    }

    private static byte[] element(int tag, byte[]... parts) {
        int length = Stream.of(parts).mapToInt(part -> part.length).sum();
        var out = new ByteArrayOutputStream();
        out.write(tag);
        if (length >> Byte.SIZE > 0) {
            out.write(TWO_LENGTH_BYTES);
            out.write(length >> Byte.SIZE);
        } else if (length > Byte.MAX_VALUE) {
            out.write(TWO_LENGTH_BYTES - 1);
        }
        out.write(length);
        Stream.of(parts).forEach(out::writeBytes);
        return out.toByteArray();
    }
}
