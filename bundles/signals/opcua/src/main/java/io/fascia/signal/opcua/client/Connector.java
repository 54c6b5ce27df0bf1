package io.fascia.signal.opcua.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.fascia.kit.settings.Types;
import io.fascia.signal.opcua.security.CertificateForms;
import io.fascia.signal.opcua.security.IdentityStore;
import io.fascia.signal.opcua.security.MessageSecurity;
import io.fascia.signal.opcua.security.PanelIdentity;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.milo.opcua.sdk.client.DiscoveryClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfigBuilder;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.IdentityProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.SecurityPolicy;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.enumerated.MessageSecurityMode;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.EndpointDescription;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.jspecify.annotations.Nullable;

/** Opens sessions with one server, and says which side must trust what when that fails. */
final class Connector {
    /** A small PLC needs seconds for the key exchange. */
    private static final Duration HANDSHAKE = Duration.ofSeconds(15);

    /** PLCs allow few sessions, so one that was cut off must soon be freed. */
    private static final Duration SESSION_TIMEOUT = Duration.ofSeconds(30);

    /** The preferred first. Those with SHA-1 signatures are withdrawn, and for RSA-PSS Milo needs all of Bouncy Castle. */
    private static final List<SecurityPolicy> POLICIES =
            List.of(SecurityPolicy.Basic256Sha256, SecurityPolicy.Aes128_Sha256_RsaOaep);

    private static final Set<Long> LOGIN_REFUSALS = Set.of(
            StatusCodes.Bad_UserAccessDenied,
            StatusCodes.Bad_IdentityTokenInvalid,
            StatusCodes.Bad_IdentityTokenRejected);

    /** Some servers give no reason, and just hang up. */
    private static final Pattern CERTIFICATE_REFUSAL =
            Pattern.compile("Bad_(Certificate.*|SecurityChecksFailed|ConnectionClosed|SecureChannelClosed)");

    private final String link;
    private final ServerSettings settings;
    private final IdentityStore identities;
    private volatile Optional<X509Certificate> offered = Optional.empty();

    Connector(String link, ServerSettings settings, IdentityStore identities) {
        this.link = link;
        this.settings = settings;
        this.identities = identities;
    }

    /** The certificate that the server last showed, trusted or not. */
    Optional<X509Certificate> offered() {
        return offered;
    }

    ServerSession open(ClientThreads threads) throws IOException {
        Optional<PanelIdentity> identity = isSecure() ? Optional.of(identities.get()) : Optional.empty();
        EndpointDescription endpoint = choose(ServerSession.await(
                DiscoveryClient.getEndpoints(settings.url(), threads::lendTo), ServerSession.PATIENCE));
        offered = certificateOf(endpoint);
        checkTrust();
        OpcUaClientConfigBuilder client = OpcUaClientConfig.builder()
                .setEndpoint(endpoint)
                .setApplicationName(LocalizedText.english("Fascia"))
                .setApplicationUri("urn:fascia:panel")
                .setProductUri("urn:fascia")
                .setSessionName(() -> "Fascia " + link)
                .setSessionTimeout(uint(SESSION_TIMEOUT.toMillis()))
                .setRequestTimeout(uint(HANDSHAKE.toMillis()))
                // The link makes its own checks.
                .setKeepAliveInterval(UInteger.MAX)
                .setCertificateValidator(this::validate)
                .setIdentityProvider(login(endpoint));
        identity.ifPresent(panel -> client.setKeyPair(panel.keys())
                .setCertificate(panel.certificate())
                .setCertificateChain(new X509Certificate[] {panel.certificate()})
                .setApplicationUri(
                        CertificateUtil.getSanUri(panel.certificate()).orElse("")));
        try {
            return ServerSession.open(client.build(), threads, HANDSHAKE);
        } catch (ServerException refusal) {
            throw explain(refusal, identity);
        }
    }

    /** Fails unless the user trusts the server's certificate now, or the link has no use for one. */
    void checkTrust() throws ServerException {
        if (!isSecure() && (settings.login().isEmpty() || settings.trust().isEmpty())) {
            return;
        }
        X509Certificate certificate = offered.orElseThrow(
                () -> new ServerException("shows no certificate; give it one in the PLC's project"));
        String why;
        try {
            if (isTrusted(certificate)) {
                return;
            }
            why = settings.trust().isEmpty() ? "trust is missing" : "its certificate is not the one that trust names";
        } catch (IOException unusable) {
            why = "trust " + unusable.getMessage();
        }
        throw distrust(certificate, why);
    }

    private ServerException distrust(X509Certificate certificate, String why) {
        return new ServerException("is not trusted by the panel: " + why + "; if its certificate has the thumbprint "
                + CertificateForms.fingerprint(certificate, "SHA-1") + ", save it with 'fascia opcua certificate "
                + link
                + " FILE --server' and name that file in trust");
    }

    private boolean isSecure() {
        return settings.security() != MessageSecurity.NONE;
    }

    private boolean isTrusted(X509Certificate certificate) throws IOException {
        return settings.trust().isPresent() && settings.trust().get().read().contains(certificate);
    }

    /** Milo's default accepts any certificate. */
    private void validate(List<X509Certificate> chain, @Nullable String uri, @Nullable String[] hosts)
            throws UaException {
        try {
            if (!isTrusted(chain.get(0))) {
                throw new UaException(StatusCodes.Bad_CertificateUntrusted);
            }
        } catch (IOException unusable) {
            throw new UaException(StatusCodes.Bad_CertificateUntrusted, unusable);
        }
    }

    /** The URL stays the user's, since a server often names itself by a host that the panel cannot look up. */
    private EndpointDescription choose(List<EndpointDescription> endpoints) throws ServerException {
        List<String> policies = (isSecure() ? POLICIES : List.of(SecurityPolicy.None))
                .stream().map(SecurityPolicy::getUri).toList();
        EndpointDescription best = endpoints.stream()
                .filter(endpoint -> securityOf(endpoint) == settings.security())
                .filter(endpoint -> policies.contains(String.valueOf(endpoint.getSecurityPolicyUri())))
                .min(Comparator.comparingInt(endpoint -> policies.indexOf(endpoint.getSecurityPolicyUri())))
                .orElseThrow(() -> new ServerException("does not offer security = " + Types.label(settings.security())
                        + (isSecure() ? " with Basic256Sha256 or Aes128_Sha256_RsaOaep" : "") + ", but "
                        + endpoints.stream().map(Connector::describe).distinct().toList()
                        + "; change security, or the server's settings"));
        return new EndpointDescription(
                settings.url(),
                best.getServer(),
                best.getServerCertificate(),
                best.getSecurityMode(),
                best.getSecurityPolicyUri(),
                best.getUserIdentityTokens(),
                best.getTransportProfileUri(),
                best.getSecurityLevel());
    }

    private IdentityProvider login(EndpointDescription endpoint) throws IOException {
        boolean anonymous = settings.login().isEmpty();
        UserTokenPolicy policy = Stream.ofNullable(endpoint.getUserIdentityTokens())
                .flatMap(Stream::of)
                .filter(token -> token.getTokenType() == (anonymous ? UserTokenType.Anonymous : UserTokenType.UserName))
                .min(Comparator.comparing(token ->
                        POLICIES.stream().noneMatch(known -> known.getUri().equals(token.getSecurityPolicyUri()))))
                .orElseThrow(() -> new ServerException(
                        anonymous
                                ? "needs a login; give username and password.file"
                                : "takes no login by name; remove username and password.file"));
        if (anonymous) {
            return new AnonymousProvider();
        }
        boolean encryptsPassword =
                !Set.of("", SecurityPolicy.None.getUri()).contains(Objects.toString(policy.getSecurityPolicyUri(), ""));
        if (encryptsPassword && settings.trust().isEmpty() && offered.isPresent()) {
            throw distrust(offered.get(), "trust is missing, and the password is to be encrypted for its certificate");
        }
        ServerSettings.Login login = settings.login().get();
        return new UsernameProvider(login.username(), login.password().read().reveal(), this::validate, all -> policy);
    }

    private ServerException explain(ServerException refusal, Optional<PanelIdentity> identity) {
        String status =
                StatusCodes.lookup(refusal.status()).map(entry -> entry[0]).orElse("");
        if (LOGIN_REFUSALS.contains(refusal.status())) {
            return new ServerException("refuses the login (" + status
                    + "); check username and password.file, and the user's rights on the server");
        }
        if (identity.isPresent() && CERTIFICATE_REFUSAL.matcher(status).matches()) {
            return new ServerException("refuses the panel's certificate (" + status
                    + "); the server must trust the one with the thumbprint "
                    + CertificateForms.fingerprint(identity.get().certificate(), "SHA-1") + ", which "
                    + (identities.trouble().isEmpty()
                            ? "is in " + identities.certificateFile()
                            : "'fascia opcua certificate " + link + " FILE' saves"));
        }
        return refusal;
    }

    private static Optional<X509Certificate> certificateOf(EndpointDescription endpoint) {
        try {
            return Optional.of(
                    CertificateForms.decode(endpoint.getServerCertificate().bytesOrEmpty())
                            .get(0));
        } catch (CertificateException none) {
            return Optional.empty();
        }
    }

    private static MessageSecurity securityOf(EndpointDescription endpoint) {
        MessageSecurityMode mode = endpoint.getSecurityMode();
        if (mode == MessageSecurityMode.SignAndEncrypt) {
            return MessageSecurity.SIGN_AND_ENCRYPT;
        }
        return mode == MessageSecurityMode.Sign ? MessageSecurity.SIGN : MessageSecurity.NONE;
    }

    private static String describe(EndpointDescription endpoint) {
        String policy = String.valueOf(endpoint.getSecurityPolicyUri());
        MessageSecurity security = securityOf(endpoint);
        return Types.label(security)
                + (security == MessageSecurity.NONE ? "" : " with " + policy.substring(policy.indexOf('#') + 1));
    }
}
