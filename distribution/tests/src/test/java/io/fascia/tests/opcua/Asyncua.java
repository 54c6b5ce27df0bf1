package io.fascia.tests.opcua;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.tests.Archive;
import io.fascia.tests.Outcome;
import io.fascia.tests.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** conda-forge's asyncua as a PLC, on the loopback address. See server.py for its variables and commands. */
final class Asyncua implements AutoCloseable {
    private static final Path SCRIPTS =
            Archive.PROJECT.resolve("distribution/tests/src/test/resources/io/fascia/tests/opcua");

    private final int port = Ports.free();
    private final Path folder;
    private final String mode;
    private Process server;

    /** The mode is {@code plain} or {@code secure}. */
    Asyncua(String mode, Path folder) {
        this.mode = mode;
        this.folder = folder;
    }

    /** Runs a script with the Python that {@code .ci/asyncua} installs. */
    static ProcessBuilder script(String name, Object... arguments) {
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache");
        Path python = Path.of(cache, "fascia/asyncua-2.1.0/bin/python");
        assertThat(python).as("asyncua, which .ci/asyncua installs").isExecutable();
        var command =
                new ProcessBuilder(python.toString(), SCRIPTS.resolve(name).toString());
        Stream.of(arguments).map(String::valueOf).forEach(command.command()::add);
        return command;
    }

    int port() {
        return port;
    }

    /** The line of a link's file that leads here. */
    String url() {
        return "url = opc.tcp://127.0.0.1:" + port;
    }

    /** Starts it with the plant's namespace at the index 2 + spare, and waits until it serves. */
    void start(int spareNamespaces) throws IOException {
        Path log = folder.resolve("plc.log");
        server = script("server.py", port, folder, mode, spareNamespaces)
                .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        assertThat(reply()).as(Files.readString(log)).isEqualTo("ready");
    }

    String ask(String line) throws IOException {
        server.outputWriter().write(line + "\n");
        server.outputWriter().flush();
        return reply();
    }

    /** Freezes it with STOP, or lets it go on with CONT. */
    void signal(String name) {
        Outcome.of(new ProcessBuilder("sh", "-c", "kill -" + name + " " + server.pid()))
                .succeeded();
    }

    void kill() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
        }
    }

    @Override
    public void close() {
        kill();
    }

    private String reply() throws IOException {
        eventually(() ->
                assertThat(server.inputReader().ready() || !server.isAlive()).isTrue());
        return server.inputReader().readLine();
    }
}
