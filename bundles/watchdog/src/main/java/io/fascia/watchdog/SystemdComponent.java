package io.fascia.watchdog;

import io.fascia.api.status.StatusBoard;
import io.fascia.kit.host.Home;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.libc.Libc;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs the {@link SystemdNotifier} if systemd asks for one, and otherwise costs neither a thread nor native code. Its bundle
 * starts last, so that "ready" means that commands are answered.
 */
@Component(service = {})
public final class SystemdComponent {
    private final Optional<Reporting> reporting;
    private final Bundle framework;

    private record Reporting(SystemdNotifier notifier, ThreadScheduler thread) {}

    @Activate
    public SystemdComponent(
            BundleContext bundle, @Reference HangDetectorComponent hangs, @Reference StatusBoard board) {
        framework = bundle.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        Path nativeFolder = Home.of(bundle).data().resolve("native");
        reporting = variable("NOTIFY_SOCKET").map(name -> {
            var thread = new ThreadScheduler("fascia watchdog");
            var socket = new NotifySocket(name, () -> Libc.load(nativeFolder));
            var notifier = new SystemdNotifier(socket, hangs.hangs(), board, thread, limit());
            notifier.start();
            return new Reporting(notifier, thread);
        });
    }

    @Deactivate
    void stop() {
        reporting.ifPresent(active -> {
            active.thread().close();
            // An update of this bundle is no end of the service.
            if (framework.getState() == Bundle.STOPPING) {
                active.notifier().announceStop();
            }
        });
    }

    private static Optional<Duration> limit() {
        return variable("WATCHDOG_USEC")
                .filter(text -> text.matches("[1-9][0-9]{0,14}"))
                .map(text -> Duration.of(Long.parseLong(text), ChronoUnit.MICROS));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }
}
