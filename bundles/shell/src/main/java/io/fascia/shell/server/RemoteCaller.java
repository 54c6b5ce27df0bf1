package io.fascia.shell.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.client.ControlMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;

/** A client's streams and files, reached through its connection. */
final class RemoteCaller implements Caller {
    private final ClientConnection connection;
    private final CommandRequest request;
    private final InputStream in;

    RemoteCaller(ClientConnection connection, CommandRequest request) {
        this.connection = connection;
        this.request = request;
        this.in = new ChunkInputStream(
                () -> connection.ask(ControlMessage.READ_INPUT, ClientConnection.NOTHING), () -> {});
    }

    @Override
    public Terminal terminal() {
        return request.terminal();
    }

    @Override
    public Path folder() {
        return Path.of(request.folder());
    }

    @Override
    public InputStream in() {
        return in;
    }

    @Override
    public OutputStream out() {
        return new ChunkOutputStream(chunk -> connection.send(ControlMessage.OUT, chunk), () -> {});
    }

    @Override
    public OutputStream err() {
        return new ChunkOutputStream(chunk -> connection.send(ControlMessage.ERR, chunk), () -> {});
    }

    @Override
    public InputStream open(String file) throws IOException {
        String task = "read " + file;
        ask(task, ControlMessage.OPEN_FILE, file.getBytes(UTF_8));
        return new ChunkInputStream(
                () -> ask(task, ControlMessage.READ_FILE, ClientConnection.NOTHING),
                () -> ask(task, ControlMessage.CLOSE_FILE, ClientConnection.NOTHING));
    }

    @Override
    public OutputStream create(String file) throws IOException {
        String task = "write " + file;
        ask(task, ControlMessage.CREATE_FILE, file.getBytes(UTF_8));
        return new ChunkOutputStream(
                chunk -> ask(task, ControlMessage.WRITE_FILE, chunk),
                () -> ask(task, ControlMessage.CLOSE_FILE, ClientConnection.NOTHING));
    }

    private byte[] ask(String task, ControlMessage question, byte[] payload) throws IOException {
        try {
            return connection.ask(question, payload);
        } catch (IOException failure) {
            throw new IOException("cannot " + task + ": " + failure.getMessage(), failure);
        }
    }

    @Override
    public void onExit(String codes) throws IOException {
        connection.send(ControlMessage.PARTING, codes.getBytes(UTF_8));
    }

    @Override
    public void pause(Duration duration) throws IOException {
        connection.pause(duration);
    }
}
