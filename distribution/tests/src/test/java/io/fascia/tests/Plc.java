package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Debian's pymodbus as a PLC, on the loopback address or behind a pair of pseudo-terminals. See plc.py for its map. */
public final class Plc implements AutoCloseable {
    private static final Path SCRIPT =
            Archive.PROJECT.resolve("distribution/tests/src/test/resources/io/fascia/tests/plc.py");

    private final Path folder;
    private final String kind;
    private final boolean serial;
    private final int port;
    private final List<Process> processes = new ArrayList<>();
    private Process server;

    /** The kind is {@code tcp}, {@code rtu}, or {@code rtu-tcp} for RTU frames on a connection. */
    public Plc(String kind, Path folder) throws IOException {
        this.folder = folder;
        this.kind = kind;
        this.serial = kind.equals("rtu");
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
    }

    int port() {
        return port;
    }

    /** The lines of a link's file that lead here. A pseudo-terminal has no parity. */
    public String settings() {
        return serial
                ? "serial = " + folder.resolve("panel-end") + "\nparity = none"
                : "host = 127.0.0.1\nport = " + port + (kind.equals("tcp") ? "" : "\nframing = rtu");
    }

    /** Starts it, with its cable if it has none, and waits until it serves. */
    public void start() throws IOException {
        Path end = folder.resolve("plc-end");
        if (serial && processes.isEmpty()) {
            run("socat", "pty,raw,echo=0,link=" + folder.resolve("panel-end"), "pty,raw,echo=0,link=" + end);
            eventually(() -> assertThat(end).exists());
        }
        server = run("/usr/bin/python3", SCRIPT.toString(), kind, serial ? end.toString() : Integer.toString(port));
        assertThat(reply()).as(Files.readString(folder.resolve("plc.log"))).isEqualTo("ready");
    }

    public void type(String line) throws IOException {
        server.outputWriter().write(line + "\n");
        server.outputWriter().flush();
    }

    /** How many holding registers it has been asked for. */
    long served() throws IOException {
        return ask("served");
    }

    /** Types a line that it answers with a number. */
    long ask(String line) throws IOException {
        type(line);
        return Long.parseLong(reply());
    }

    /** Types a line that it answers with any count of numbers. */
    List<Long> askAll(String line) throws IOException {
        type(line);
        return Stream.of(reply().split(" ", 0))
                .filter(word -> !word.isEmpty())
                .map(Long::valueOf)
                .toList();
    }

    /** Freezes it with STOP, or lets it go on with CONT. */
    void signal(String name) throws IOException {
        Outcome.of(new ProcessBuilder("sh", "-c", "kill -" + name + " " + server.pid()))
                .succeeded();
    }

    /** Kills it, and leaves its cable in place. */
    public void kill() {
        server.destroyForcibly().onExit().join();
    }

    /** Takes the cable away too, as pulling a USB adapter does. */
    void unplug() throws IOException {
        // onExit() waits by the id, which another process can have by now if this one ended long ago.
        processes.removeIf(process -> !process.isAlive());
        processes.forEach(process -> process.destroyForcibly().onExit().join());
        processes.clear();
        Files.deleteIfExists(folder.resolve("panel-end"));
        Files.deleteIfExists(folder.resolve("plc-end"));
    }

    @Override
    public void close() throws IOException {
        unplug();
    }

    private String reply() throws IOException {
        eventually(() ->
                assertThat(server.inputReader().ready() || !server.isAlive()).isTrue());
        return server.inputReader().readLine();
    }

    private Process run(String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("plc.log").toFile()))
                .start();
        processes.add(process);
        return process;
    }
}
