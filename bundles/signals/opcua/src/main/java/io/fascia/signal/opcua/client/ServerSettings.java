package io.fascia.signal.opcua.client;

import io.fascia.kit.settings.SecretFile;
import io.fascia.signal.opcua.security.MessageSecurity;
import io.fascia.signal.opcua.security.TrustFile;
import java.time.Duration;
import java.util.Optional;

/**
 * How to reach one server.
 *
 * @param interval how often the server samples and reports
 */
public record ServerSettings(
        String url, MessageSecurity security, Optional<TrustFile> trust, Optional<Login> login, Duration interval) {

    /** A user of the server. */
    public record Login(String username, SecretFile password) {}
}
