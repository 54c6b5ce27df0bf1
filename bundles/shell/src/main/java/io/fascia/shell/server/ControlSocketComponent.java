package io.fascia.shell.server;

import io.fascia.kit.host.Home;
import io.fascia.kit.panel.Panel;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.shell.BundleServices;
import io.fascia.shell.Interpreter;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Opens the control socket once there is a panel to report on, and again if the socket's file is lost. */
@Component(service = {})
public final class ControlSocketComponent {
    private static final Duration CHECK = Duration.ofSeconds(3);

    private final BundleContext context;
    private final ThreadScheduler thread = new ThreadScheduler("fascia control file");
    private @Nullable ControlSocket socket;
    private boolean failing;
    private boolean stopped;

    @Activate
    public ControlSocketComponent(BundleContext context, @Reference Panel panel) {
        this.context = context;
    }

    @Activate
    synchronized void keepOpen() {
        thread.after(CHECK, this::keepOpen);
        if (stopped || (socket != null && socket.isReachable())) {
            return;
        }
        try {
            close();
            socket = new ControlSocket(Home.of(context).data(), (caller, arguments) -> {
                try (var services = new BundleServices(context)) {
                    return new Interpreter(caller, services).run(arguments);
                }
            });
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                System.getLogger("fascia")
                        .log(Level.ERROR, "Commands cannot reach the runtime: " + failure.getMessage());
            }
            failing = true;
        }
    }

    @Deactivate
    synchronized void stop() throws IOException {
        stopped = true;
        thread.close();
        close();
    }

    private void close() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }
}
