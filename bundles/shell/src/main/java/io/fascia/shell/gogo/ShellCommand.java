package io.fascia.shell.gogo;

import static aQute.bnd.annotation.Resolution.OPTIONAL;
import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.annotation.spi.ServiceProvider;
import io.fascia.kit.command.Action;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Session;
import io.fascia.kit.panel.RefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import picocli.CommandLine.Command;

/** {@code fascia shell}. */
@ServiceProvider(value = Action.class, resolution = OPTIONAL)
@Command(
        name = ShellCommand.NAME,
        description = "Opens a Gogo shell on the runtime.",
        footer =
                "%nIt reads commands from standard input until 'exit' or Ctrl-D, and exits with the last one's status.")
public final class ShellCommand implements Action {
    static final String NAME = "shell";

    private static final int LONGEST_LINE = 64 * 1024;

    @Override
    public int run(Session session) throws IOException, RefusedException {
        Caller caller = session.caller();
        CommandProcessor gogo = session.service(CommandProcessor.class, "Gogo's runtime bundle is not running");
        try (CommandSession console = gogo.createSession(InputStream.nullInputStream(), caller.out(), caller.err())) {
            console.put(GogoCaller.CLIENT, caller);
            // Where Felix has a command of the same name, as with update, ours is the safe one.
            console.put("SCOPE", GogoCommands.SCOPE + ":*");
            console.currentDir(caller.folder());
            return converse(session, console);
        }
    }

    private static int converse(Session session, CommandSession console) throws IOException, RefusedException {
        boolean interactive = session.caller().terminal().interactive();
        if (interactive) {
            session.println("Fascia's commands work here. 'help' lists the framework's, and 'exit' leaves.");
        }
        int status = ExitStatus.DONE;
        while (true) {
            session.printRaw(interactive ? "g! " : "");
            Optional<String> line = readLine(session.caller().in()).map(String::strip);
            if (line.isEmpty() || line.get().equals("exit")) {
                session.printRaw(interactive && line.isEmpty() ? "\n" : "");
                return status;
            }
            if (!line.get().isEmpty()) {
                status = execute(line.get(), console, session);
            }
        }
    }

    private static int execute(String line, CommandSession console, Session session) throws IOException {
        try {
            console.put(GogoCommands.STATUS, ExitStatus.DONE);
            Object result = console.execute(line);
            if (result != null) {
                session.printRaw(
                        console.format(result, Converter.INSPECT).toString().stripTrailing() + "\n");
            }
            return console.get(GogoCommands.STATUS) instanceof Integer status ? status : ExitStatus.DONE;
        } catch (Exception failure) {
            session.warn(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
            return ExitStatus.REFUSED;
        }
    }

    private static Optional<String> readLine(InputStream in) throws IOException, RefusedException {
        var line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                return line.size() == 0 ? Optional.empty() : Optional.of(line.toString(UTF_8));
            }
            if (line.size() == LONGEST_LINE) {
                throw new RefusedException("a line can have at most " + LONGEST_LINE / 1024 + " KiB");
            }
            line.write(next);
        }
        return Optional.of(line.toString(UTF_8));
    }
}
