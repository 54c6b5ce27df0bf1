package io.fascia.shell;

import io.fascia.kit.command.Action;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.CommandSet;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import io.fascia.shell.client.ControlClient;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Runs one command line: prints help, or says what is wrong with it, or carries it out. */
public final class Interpreter {
    private static final System.Logger LOG = System.getLogger(Interpreter.class.getName());

    private final Session session;

    public Interpreter(Caller caller, ServiceLookup services) {
        this.session = new CallerSession(caller, services);
    }

    /**
     * Runs it in the runtime. Returns the exit status, or {@link ControlClient#RUN_OFFLINE} for a command that is not to run
     * there.
     *
     * @throws IOException if the caller has gone
     */
    public int run(List<String> arguments) throws IOException {
        return run(arguments, false);
    }

    /** Runs it with no runtime. Returns the exit status, or {@link ControlClient#NOT_RUNNING} for a command that needs one. */
    public int runOffline(List<String> arguments) throws IOException {
        return run(arguments, true);
    }

    private int run(List<String> arguments, boolean offline) throws IOException {
        Caller caller = session.caller();
        try {
            var commands = new CommandCatalog(session.services(CommandSet.class));
            Invocation invocation = Invocation.of(commands, arguments, caller.terminal());
            if (invocation instanceof Invocation.Reply reply) {
                CallerSession.write(reply.isError() ? caller.err() : caller.out(), reply.text());
                return reply.status();
            }
            Action action = ((Invocation.Ready) invocation).action();
            if (offline == (action instanceof Action.Offline)) {
                return action.run(session);
            }
            return offline ? ControlClient.NOT_RUNNING : ControlClient.RUN_OFFLINE;
        } catch (RefusedException | IOException refusal) {
            session.warn(Objects.requireNonNullElse(refusal.getMessage(), refusal.toString()));
        } catch (RuntimeException | LinkageError fault) {
            LOG.log(System.Logger.Level.ERROR, "A command failed", fault);
            session.warn("the command failed with " + fault + (offline ? "" : "; the runtime's log has the details"));
        }
        return ExitStatus.REFUSED;
    }
}
