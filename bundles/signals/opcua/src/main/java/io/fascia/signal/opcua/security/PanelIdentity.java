package io.fascia.signal.opcua.security;

import io.fascia.kit.pem.PemBlock;
import java.io.IOException;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.List;
import java.util.UUID;
import org.bouncycastle.asn1.ASN1Encodable;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.DERBitString;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.DERSequence;
import org.bouncycastle.asn1.DERUTCTime;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.AuthorityKeyIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.Extensions;
import org.bouncycastle.asn1.x509.ExtensionsGenerator;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.asn1.x509.SubjectKeyIdentifier;
import org.bouncycastle.asn1.x509.SubjectPublicKeyInfo;
import org.bouncycastle.asn1.x509.TBSCertificate;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.asn1.x509.V3TBSCertificateGenerator;

/** The panel's key, and its self-signed certificate with the fields that OPC UA part 6 asks of an application. */
public final class PanelIdentity {
    private static final int KEY_BITS = 2048;
    private static final int SERIAL_BITS = 120;
    private static final String KEY_LABEL = "PRIVATE KEY";

    // The dates are fixed, since a controller's clock may not be set yet, and nobody is there to renew a certificate.
    private static final String VALID_FROM = "200101000000Z";
    private static final String VALID_UNTIL = "491231000000Z";

    private final PrivateKey key;
    private final X509Certificate certificate;

    private PanelIdentity(PrivateKey key, X509Certificate certificate) {
        this.key = key;
        this.certificate = certificate;
    }

    /** Milo's own builder is not used: it needs all of Bouncy Castle, and goes by the clock. */
    static PanelIdentity make(String host) throws GeneralSecurityException, IOException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(KEY_BITS);
        KeyPair keys = generator.generateKeyPair();
        var algorithm = new AlgorithmIdentifier(PKCSObjectIdentifiers.sha256WithRSAEncryption, DERNull.INSTANCE);
        var name = new X500Name("CN=Fascia@" + host + ",O=Fascia");
        SubjectPublicKeyInfo publicKey =
                SubjectPublicKeyInfo.getInstance(keys.getPublic().getEncoded());

        var fields = new V3TBSCertificateGenerator();
        fields.setSerialNumber(new ASN1Integer(new BigInteger(SERIAL_BITS, new SecureRandom()).add(BigInteger.ONE)));
        fields.setSignature(algorithm);
        fields.setIssuer(name);
        fields.setSubject(name);
        fields.setStartDate(new Time(new DERUTCTime(VALID_FROM)));
        fields.setEndDate(new Time(new DERUTCTime(VALID_UNTIL)));
        fields.setSubjectPublicKeyInfo(publicKey);
        fields.setExtensions(extensions(host, publicKey));
        TBSCertificate body = fields.generateTBSCertificate();

        Signature signer = Signature.getInstance("SHA256withRSA");
        signer.initSign(keys.getPrivate());
        signer.update(body.getEncoded("DER"));
        var signed = new DERSequence(new ASN1Encodable[] {body, algorithm, new DERBitString(signer.sign())});
        return new PanelIdentity(
                keys.getPrivate(),
                CertificateForms.decode(signed.getEncoded("DER")).get(0));
    }

    static PanelIdentity fromPem(String text) throws GeneralSecurityException {
        List<PemBlock> blocks = PemBlock.allIn(text);
        if (blocks.size() != 2) {
            throw new CertificateException("a key and a certificate are needed");
        }
        try {
            X509Certificate certificate =
                    CertificateForms.decode(blocks.get(1).content()).get(0);
            certificate.verify(certificate.getPublicKey());
            return new PanelIdentity(
                    KeyFactory.getInstance("RSA")
                            .generatePrivate(
                                    new PKCS8EncodedKeySpec(blocks.get(0).content())),
                    certificate);
        } catch (IllegalArgumentException notBase64) {
            throw new CertificateException(notBase64);
        }
    }

    public X509Certificate certificate() {
        return certificate;
    }

    public KeyPair keys() {
        return new KeyPair(certificate.getPublicKey(), key);
    }

    /** It holds the private key. */
    String toPem() {
        return CertificateForms.pem(KEY_LABEL, key.getEncoded()) + CertificateForms.pem(certificate);
    }

    private static Extensions extensions(String host, SubjectPublicKeyInfo publicKey)
            throws GeneralSecurityException, IOException {
        byte[] keyId = MessageDigest.getInstance("SHA-1")
                .digest(publicKey.getPublicKeyData().getBytes());
        var extensions = new ExtensionsGenerator();
        extensions.addExtension(Extension.subjectKeyIdentifier, false, new SubjectKeyIdentifier(keyId));
        extensions.addExtension(Extension.authorityKeyIdentifier, false, new AuthorityKeyIdentifier(keyId));
        extensions.addExtension(Extension.basicConstraints, true, new BasicConstraints(false));
        extensions.addExtension(
                Extension.keyUsage,
                true,
                new KeyUsage(KeyUsage.digitalSignature
                        | KeyUsage.nonRepudiation
                        | KeyUsage.keyEncipherment
                        | KeyUsage.dataEncipherment
                        | KeyUsage.keyCertSign));
        extensions.addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(new KeyPurposeId[] {
            KeyPurposeId.id_kp_clientAuth, KeyPurposeId.id_kp_serverAuth
        }));
        extensions.addExtension(Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName[] {
            new GeneralName(GeneralName.uniformResourceIdentifier, "urn:fascia:panel:" + UUID.randomUUID()),
            new GeneralName(GeneralName.dNSName, host)
        }));
        return extensions.generate();
    }
}
