package io.fascia.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.shell.client.ControlClient;
import io.fascia.shell.client.SocketFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;

/** One home, used through {@code bin/fascia} as a user would. Closing it ends its runtime. */
public final class Installation implements AutoCloseable {
    private static final Duration DEADLINE = Duration.ofSeconds(60);

    private final Path home;
    private final Path root;
    private Optional<Process> runtime = Optional.empty();

    public Installation(Path home) throws IOException {
        this(home, Archive.ROOT);
    }

    /** For another release, which is unpacked in that root. */
    public Installation(Path home, Path root) throws IOException {
        this.home = home;
        this.root = root;
        Files.createDirectories(config());
    }

    public static void eventually(ThrowingRunnable assertion) {
        await().atMost(DEADLINE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(50))
                .pollInSameThread()
                .untilAsserted(assertion);
    }

    public Path home() {
        return home;
    }

    public Path config() {
        return home.resolve("config");
    }

    public Path deploy() {
        return home.resolve("deploy");
    }

    /** Copies the demo panel's files in. */
    public Installation withDemo() throws IOException {
        return withFilesOf(root.resolve("config"));
    }

    /** Copies an example panel's files in. */
    public Installation withExample(String name) throws IOException {
        return withFilesOf(root.resolve("examples").resolve(name).resolve("config"));
    }

    private Installation withFilesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, config().resolve(file.getFileName()));
            }
        }
        return this;
    }

    /** Saves a file in {@code config}, whole at one stroke. */
    public Installation save(String name, String... lines) throws IOException {
        Path draft = Files.write(home.resolve("draft"), List.of(lines));
        Files.move(draft, config().resolve(name), StandardCopyOption.ATOMIC_MOVE);
        return this;
    }

    /** Starts {@code fascia run} with these options, and waits until it answers. */
    public Installation start(String... options) throws IOException {
        ProcessBuilder run = command("run");
        run.command().addAll(List.of(options));
        return start(run);
    }

    /** The same for a {@link #command} that has been wrapped or given another environment. */
    public Installation start(ProcessBuilder run) throws IOException {
        Process process = run.redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(home.resolve("log").toFile()))
                .start();
        runtime = Optional.of(process);
        await().atMost(DEADLINE).pollInterval(Duration.ofMillis(50)).until(() -> !process.isAlive() || listens());
        assertThat(process.isAlive())
                .as("the runtime lives; its log: %s", log())
                .isTrue();
        return this;
    }

    /** Starts on the simulator, and waits until every component is ok. */
    public Installation simulate() throws IOException {
        start("--simulate").awaitOk();
        return this;
    }

    public void awaitOk() {
        eventually(() -> ask("status").succeeded());
    }

    public Process runtime() {
        return runtime.orElseThrow();
    }

    /** Sends SIGTERM, and gives the exit status. */
    public int stop() {
        runtime().destroy();
        return runtime()
                .onExit()
                .orTimeout(DEADLINE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    /** Sends SIGKILL. */
    public void kill() {
        runtime.ifPresent(process -> process.destroyForcibly().onExit().join());
    }

    /** A kill after which the system has booted anew, as far as the runtime can tell. */
    public void cutPower() throws IOException {
        kill();
        Path mark = home.resolve("data/updates/running");
        if (Files.exists(mark)) {
            String boot =
                    Files.readString(Path.of("/proc/sys/kernel/random/boot_id")).strip();
            Files.writeString(mark, Files.readString(mark).replace(boot, "an earlier boot"));
        }
    }

    public Outcome fascia(String... arguments) {
        return Outcome.of(command(arguments));
    }

    /** Gives a command through the control socket from this JVM, which spares the start of another. */
    public Outcome ask(String... arguments) {
        return tell("", arguments);
    }

    /** As {@link #ask}, with this as the standard input. */
    public Outcome tell(String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        var client = new ControlClient(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintStream(out, true, UTF_8),
                new PrintStream(err, true, UTF_8));
        int status = client.send(home.resolve("data"), home, List.of(arguments));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public ProcessBuilder command(String... arguments) {
        var command = new ProcessBuilder(root.resolve("bin/fascia").toString()).directory(home.toFile());
        command.command().addAll(List.of(arguments));
        command.environment().put("FASCIA_HOME", home.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return command;
    }

    public JsonObject status() {
        return JsonParser.parseString(fascia("status", "--json").out()).getAsJsonObject();
    }

    public String log() throws IOException {
        return Files.readString(home.resolve("log"));
    }

    @Override
    public void close() {
        kill();
    }

    private boolean listens() {
        try (SocketChannel socket = new SocketFile(home.resolve("data")).connect()) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
