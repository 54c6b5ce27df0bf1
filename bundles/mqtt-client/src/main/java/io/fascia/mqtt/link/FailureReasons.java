package io.fascia.mqtt.link;

import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttException;

/** Says why a connection failed, and what to fix. */
final class FailureReasons {
    private static final int MOST_CAUSES = 10;

    private FailureReasons() {}

    static String beforeLogin(Throwable failure, Broker broker) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        return broker.address() + " "
                + refusal(causes).or(() -> distrust(causes, broker)).orElseGet(() -> unreached(causes, broker));
    }

    /** The suspect is what the broker had not answered yet, with advice. */
    static String afterLogin(Throwable failure, Broker broker, Optional<String> suspect) {
        int code = code(List.of(failure));
        if (code == MqttException.REASON_CODE_CLIENT_TIMEOUT || code == MqttException.REASON_CODE_WRITE_TIMEOUT) {
            return broker.address() + " has stopped answering; check the network and the broker";
        }
        return broker.address() + " closed the connection"
                + suspect.map(advice -> " " + advice)
                        .orElse("; if that keeps happening, see whether another panel has the same topic or client.id");
    }

    private static Optional<String> refusal(List<Throwable> causes) {
        return switch (code(causes)) {
            case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION ->
                Optional.of("does not take MQTT 3.1.1; allow it there");
            case MqttException.REASON_CODE_INVALID_CLIENT_ID -> Optional.of("refuses the client's id; set client.id");
            case MqttException.REASON_CODE_BROKER_UNAVAILABLE ->
                Optional.of("says that it is unavailable; see its log");
            case MqttException.REASON_CODE_FAILED_AUTHENTICATION, MqttException.REASON_CODE_NOT_AUTHORIZED ->
                Optional.of("refuses the login; check username and password.file, and the broker's access rules");
            default -> Optional.empty();
        };
    }

    private static Optional<String> distrust(List<Throwable> causes, Broker broker) {
        if (has(causes, CertificateExpiredException.class) || has(causes, CertificateNotYetValidException.class)) {
            return Optional.of(
                    "has a certificate that is not valid now; check this controller's date, or renew the certificate");
        }
        if (has(causes, CertPathBuilderException.class) || has(causes, CertPathValidatorException.class)) {
            return Optional.of("has a certificate that is not trusted; put the certificate of its issuer in ca.file");
        }
        if (causes.stream().anyMatch(cause -> cause.getClass() == CertificateException.class)) {
            return Optional.of("has a certificate that is not for "
                    + broker.address().host() + "; put the name that it is for in url");
        }
        return Optional.empty();
    }

    private static String unreached(List<Throwable> causes, Broker broker) {
        if (has(causes, UnknownHostException.class)) {
            return "has a host name that is not known; check url and the controller's name server";
        }
        if (has(causes, ConnectException.class)
                || has(causes, NoRouteToHostException.class)
                || has(causes, SocketTimeoutException.class)) {
            return "cannot be reached (" + causes.get(causes.size() - 1).getMessage()
                    + "); check url, and that the broker runs";
        }
        return broker.address().tls()
                ? "broke off before the login; check that the port is for TLS, and whether it wants a cert.file that it trusts"
                : "broke off before the login; check that the port is for MQTT, and use mqtts:// if it is for TLS";
    }

    private static int code(List<Throwable> causes) {
        return causes.get(0) instanceof MqttException failure ? failure.getReasonCode() : 0;
    }

    private static boolean has(List<Throwable> causes, Class<? extends Throwable> type) {
        return causes.stream().anyMatch(type::isInstance);
    }
}
