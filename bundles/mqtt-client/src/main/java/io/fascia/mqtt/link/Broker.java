package io.fascia.mqtt.link;

import io.fascia.kit.settings.SecretFile;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A broker, and how to get in.
 *
 * @param authorities whom to trust; if empty, those that Java trusts
 * @param certificates the panel's own, and then those that issued it; empty if it shows none
 */
public record Broker(
        BrokerAddress address,
        Duration keepAlive,
        Optional<String> username,
        Optional<SecretFile> password,
        List<X509Certificate> authorities,
        List<X509Certificate> certificates,
        Optional<SecretFile> key) {}
