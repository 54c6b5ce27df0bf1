package io.fascia.shell.gogo;

import io.fascia.kit.command.CommandSet;
import io.fascia.kit.command.ExitStatus;
import io.fascia.shell.BundleServices;
import io.fascia.shell.CommandCatalog;
import io.fascia.shell.Interpreter;
import io.fascia.shell.ServiceLookup;
import io.fascia.shell.client.ControlClient;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Offers each command to Gogo, as {@code fascia:status} and so on. */
@Component(service = {})
public final class GogoCommands {
    static final String SCOPE = "fascia";

    /** The session variable with the last command's exit status. */
    static final String STATUS = "?";

    /** Scripts use Felix's command of this name, which ours must not hide. */
    private static final String FELIX_REFRESH = "refresh";

    private final BundleContext context;
    private final List<CommandSet> sets = new ArrayList<>();
    private final Map<String, ServiceRegistration<?>> registrations = new HashMap<>();
    private boolean stopped;

    @Activate
    public GogoCommands(BundleContext context) {
        this.context = context;
        offer(names(sets));
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    synchronized void addCommands(CommandSet set) {
        sets.add(set);
        offer(names(sets));
    }

    synchronized void removeCommands(CommandSet set) {
        sets.remove(set);
        offer(stopped ? List.of() : names(sets));
    }

    private void offer(List<String> names) {
        for (String name : List.copyOf(registrations.keySet())) {
            if (!names.contains(name)) {
                registrations.remove(name).unregister();
            }
        }
        names.forEach(name -> registrations.computeIfAbsent(name, this::register));
    }

    private ServiceRegistration<?> register(String name) {
        Function function = (session, arguments) -> {
            try (var services = new BundleServices(context)) {
                return run(name, arguments, session, services);
            }
        };
        Map<String, String> properties =
                Map.of(CommandProcessor.COMMAND_SCOPE, SCOPE, CommandProcessor.COMMAND_FUNCTION, name);
        return context.registerService(Function.class, function, FrameworkUtil.asDictionary(properties));
    }

    static List<String> names(List<CommandSet> sets) {
        return new CommandCatalog(sets)
                .names().stream()
                        .filter(name -> !name.equals(ShellCommand.NAME) && !name.equals(FELIX_REFRESH))
                        .toList();
    }

    /** Gogo would print any result, so there is none. */
    static @Nullable Object run(String name, List<Object> arguments, CommandSession session, ServiceLookup services)
            throws IOException {
        List<String> words = Stream.concat(Stream.of(name), arguments.stream().map(String::valueOf))
                .toList();
        Process process = Process.Utils.current();
        var caller = new GogoCaller(session, process);
        int status = new Interpreter(caller, services).run(words);
        if (status == ControlClient.RUN_OFFLINE) {
            caller.err()
                    .write(("fascia: " + name
                                    + " runs outside the runtime; leave this shell, and give the command there\n")
                            .getBytes(StandardCharsets.UTF_8));
            status = ExitStatus.REFUSED;
        }
        process.error(status);
        session.put(STATUS, status);
        return null;
    }

    @Deactivate
    synchronized void stop() {
        stopped = true;
        offer(List.of());
    }
}
