package io.fascia.shell;

import io.fascia.kit.command.Caller;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Terminal;
import io.fascia.kit.host.Home;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;

/**
 * Answers a command line without a runtime: help, wrong usage, and the commands that need none. The launcher runs it
 * with the bundles as plain jars.
 */
public final class OfflineCommands implements ToolProvider {
    private final Path folder = Path.of("").toAbsolutePath();
    private final ServiceLookup services = new JarServices(
            OfflineCommands.class.getClassLoader(), Home.at(Path.of(System.getProperty(Home.PROPERTY, "")), false));

    @Override
    public String name() {
        return "fascia-help";
    }

    @Override
    public int run(PrintStream out, PrintStream err, String... arguments) {
        Caller caller = new LocalCaller(Terminal.ofThisProcess(), folder, System.in, out, err);
        try {
            return new Interpreter(caller, services).runOffline(List.of(arguments));
        } catch (IOException outputClosed) {
            return ExitStatus.REFUSED;
        }
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        Transcript said = Transcript.offline(folder, services, arguments);
        out.append(said.out()).flush();
        err.append(said.err()).flush();
        return said.status();
    }
}
