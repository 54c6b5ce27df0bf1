package io.fascia.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.ControlClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/** What a command that ran in this process printed, and its exit status. Other bundles test their commands with it. */
public record Transcript(int status, String out, String err) {
    /** Runs a command line of any kind. The services include the bundle's {@code CommandSet}. */
    public static Transcript of(Path folder, List<?> services, String... arguments) {
        ServiceLookup lookup = ServiceLookup.of(services);
        Transcript said = record(folder, lookup, interpreter -> interpreter.run(List.of(arguments)));
        return said.status == ControlClient.RUN_OFFLINE ? offline(folder, lookup, arguments) : said;
    }

    /** Runs a command that needs a runtime, and that reads its standard input. */
    public static Transcript typing(InputStream in, Path folder, List<?> services, String... arguments) {
        return record(folder, ServiceLookup.of(services), in, interpreter -> interpreter.run(List.of(arguments)));
    }

    static Transcript offline(Path folder, ServiceLookup services, String... arguments) {
        return record(folder, services, interpreter -> interpreter.runOffline(List.of(arguments)));
    }

    private interface Use {
        int run(Interpreter interpreter) throws IOException;
    }

    private static Transcript record(Path folder, ServiceLookup services, Use use) {
        return record(folder, services, InputStream.nullInputStream(), use);
    }

    private static Transcript record(Path folder, ServiceLookup services, InputStream in, Use use) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var caller = new LocalCaller(
                Terminal.NONE, folder, in, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        try {
            return new Transcript(use.run(new Interpreter(caller, services)), out.toString(UTF_8), err.toString(UTF_8));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
