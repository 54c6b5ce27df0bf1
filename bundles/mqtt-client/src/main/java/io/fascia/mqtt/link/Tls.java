package io.fascia.mqtt.link;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;

/** Turns a broker's certificates into what Java's TLS needs. */
final class Tls {
    /** The stores never leave memory. JKS, unlike PKCS12, spends no time on deriving a key from this. */
    private static final char[] NO_PASSWORD = {};

    private Tls() {}

    /** Empty for a broker without TLS. The exception's message is for the user. */
    static Optional<SSLContext> context(Broker broker) throws IOException {
        if (!broker.address().tls()) {
            return Optional.empty();
        }
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(identity(broker), trust(broker.authorities()), null);
            return Optional.of(context);
        } catch (GeneralSecurityException unusable) {
            throw new IOException(
                    "TLS cannot be set up (" + unusable.getMessage() + "); check ca.file and cert.file", unusable);
        }
    }

    private static KeyManager[] identity(Broker broker) throws GeneralSecurityException, IOException {
        if (broker.key().isEmpty()) {
            return new KeyManager[0];
        }
        PrivateKey key =
                PrivateKeys.read(broker.key().get(), broker.certificates().get(0));
        KeyStore store = emptyStore();
        store.setKeyEntry("panel", key, NO_PASSWORD, broker.certificates().toArray(X509Certificate[]::new));
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, NO_PASSWORD);
        return factory.getKeyManagers();
    }

    private static TrustManager[] trust(List<X509Certificate> authorities)
            throws GeneralSecurityException, IOException {
        KeyStore store = emptyStore();
        for (X509Certificate authority : authorities) {
            store.setCertificateEntry("authority " + store.size(), authority);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(authorities.isEmpty() ? null : store);
        return factory.getTrustManagers();
    }

    private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("JKS");
        store.load(null, null);
        return store;
    }
}
