package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Debian's broker on a loopback port of its own, and its clients. Closing it ends them all. */
public final class Mosquitto implements AutoCloseable {
    private final Path folder;
    private final int port = Ports.free();
    private final List<String> settings;
    private final List<Process> listeners = new ArrayList<>();
    private Process broker;

    /** The settings follow a first listener that takes anyone, which is the one that the clients here use. */
    public Mosquitto(Path folder, String... settings) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.settings = List.of(settings);
        start();
    }

    public int port() {
        return port;
    }

    public String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    Process process() {
        return broker;
    }

    public void start() throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "per_listener_settings true",
                "user " + System.getProperty("user.name"),
                "persistence_location " + folder + "/",
                "listener " + port + " 127.0.0.1",
                "allow_anonymous true"));
        lines.addAll(settings);
        Path file = Files.write(folder.resolve("mosquitto.conf"), lines);
        Path log = folder.resolve("log");
        broker = new ProcessBuilder("/usr/sbin/mosquitto", "-c", file.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        eventually(() -> assertThat(Files.readString(log)).contains(" running"));
    }

    /** Sends SIGKILL. */
    public void kill() {
        broker.destroyForcibly().onExit().join();
    }

    /** Sends SIGTERM, after which a broker with persistence has saved what it holds. */
    public void stop() {
        broker.destroy();
        broker.onExit().join();
    }

    /** Sends a signal such as STOP. */
    void signal(String name) {
        Outcome.of(new ProcessBuilder("sh", "-c", "kill -" + name + " " + broker.pid()))
                .succeeded();
    }

    public void publish(String topic, String... options) {
        Outcome.of(client("mosquitto_pub", topic, options)).succeeded();
    }

    /** The retained message, once there is one. */
    public JsonObject retained(String topic) {
        return JsonParser.parseString(Outcome.of(client("mosquitto_sub", topic, "-C", "1", "-W", "20"))
                        .succeeded())
                .getAsJsonObject();
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    /** Subscribes, and gives what has come so far each time that it is asked. It ends with the broker. */
    public Supplier<List<JsonObject>> listen(String topic, String... options) throws IOException {
        Supplier<List<String>> lines = listenToLines(topic, options);
        return () -> lines.get().stream()
                .filter(line -> line.startsWith("{") && line.endsWith("}"))
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** As {@link #listen}, for payloads of any form. */
    Supplier<List<String>> listenToLines(String topic, String... options) throws IOException {
        Path heard = Files.createTempFile(folder, "heard", "");
        ProcessBuilder command = client("mosquitto_sub", topic, options);
        command.command().addAll(0, List.of("stdbuf", "-oL"));
        command.command().add("-d");
        listeners.add(
                command.redirectErrorStream(true).redirectOutput(heard.toFile()).start());
        eventually(() -> assertThat(Files.readString(heard)).contains("Subscribed"));
        return () -> {
            try (Stream<String> lines = Files.lines(heard)) {
                return lines.filter(line -> !line.startsWith("Client ") && !line.startsWith("Subscribed"))
                        .toList();
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        };
    }

    public void endListeners() {
        listeners.forEach(listener -> listener.destroyForcibly().onExit().join());
    }

    @Override
    public void close() {
        endListeners();
        kill();
    }

    private ProcessBuilder client(String tool, String topic, String... options) {
        var command = new ProcessBuilder(tool, "-h", "127.0.0.1", "-p", Integer.toString(port), "-q", "1", "-t", topic);
        command.command().addAll(List.of(options));
        return command;
    }
}
