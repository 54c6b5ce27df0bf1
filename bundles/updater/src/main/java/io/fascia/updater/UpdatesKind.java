package io.fascia.updater;

import io.fascia.kit.pem.Certificates;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Kind;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The settings in {@code fascia.updates.cfg}. */
@Component(service = Kind.class)
public final class UpdatesKind implements Kind<UpdatesKind.Settings> {
    static final String NAME = "updates";
    static final String PID = PID_PREFIX + NAME;

    private static final int MOST_FILES = 16;

    private static final Key<Optional<List<Path>>> TRUST = Key.optional(
            "trust",
            Types.list(Types.path(), MOST_FILES),
            "Files with certificates in PEM form. Only jars signed with one of them are taken; without it, any jar is.");
    // The longest time-out leaves time for a rollback before the bus blanks a chip that has no driver.
    private static final Key<Duration> TIMEOUT = Key.withDefault(
            "timeout",
            Types.duration(Duration.ofMillis(500), Duration.ofSeconds(15)),
            "8s",
            "How soon after an update the components that it touches must be as well as before.");
    private static final Key<Duration> STEADY = Key.withDefault(
            "steady",
            Types.duration(Duration.ofMillis(50), Duration.ofMinutes(1)),
            "3s",
            "How long they must then stay so, for the update to be kept.");

    static final Settings DEFAULTS = new Settings(
            List.of(), TIMEOUT.whenAbsent().orElseThrow(), STEADY.whenAbsent().orElseThrow());

    public UpdatesKind() {}

    /** The checked settings. With no trusted certificate, signatures do not count. */
    public record Settings(List<X509Certificate> trusted, Duration timeout, Duration steady) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Which jars are taken as updates, and how long their probation is.";
    }

    @Override
    public boolean isSingle() {
        return true;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(TRUST, TIMEOUT, STEADY);
    }

    @Override
    public Settings read(Values values) {
        List<X509Certificate> trusted = values.get(TRUST).orElse(List.of()).stream()
                .flatMap(file -> values.attachment(TRUST, file, UpdatesKind::certificates).stream())
                .toList();
        return new Settings(trusted, values.get(TIMEOUT), values.get(STEADY));
    }

    private static List<X509Certificate> certificates(TextFile file) throws RejectedException {
        return Certificates.read(file, "it must not be on the controller, so give only the certificate");
    }
}
