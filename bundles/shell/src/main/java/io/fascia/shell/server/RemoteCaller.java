package io.fascia.shell.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.Message;
import io.fascia.shell.client.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;

/** A client's streams and files, reached through its connection. */
final class RemoteCaller implements Caller {
    private final Connection connection;
    private final Request request;
    private final InputStream in;

    RemoteCaller(Connection connection, Request request) {
        this.connection = connection;
        this.request = request;
        this.in = new Inflow(() -> connection.ask(Message.READ_INPUT, Connection.NOTHING), () -> {});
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
        return new Outflow(chunk -> connection.send(Message.OUT, chunk), () -> {});
    }

    @Override
    public OutputStream err() {
        return new Outflow(chunk -> connection.send(Message.ERR, chunk), () -> {});
    }

    @Override
    public InputStream open(String file) throws IOException {
        String task = "read " + file;
        ask(task, Message.OPEN_FILE, file.getBytes(UTF_8));
        return new Inflow(
                () -> ask(task, Message.READ_FILE, Connection.NOTHING),
                () -> ask(task, Message.CLOSE_FILE, Connection.NOTHING));
    }

    @Override
    public OutputStream create(String file) throws IOException {
        String task = "write " + file;
        ask(task, Message.CREATE_FILE, file.getBytes(UTF_8));
        return new Outflow(
                chunk -> ask(task, Message.WRITE_FILE, chunk), () -> ask(task, Message.CLOSE_FILE, Connection.NOTHING));
    }

    private byte[] ask(String task, Message question, byte[] payload) throws IOException {
        try {
            return connection.ask(question, payload);
        } catch (IOException failure) {
            throw new IOException("cannot " + task + ": " + failure.getMessage(), failure);
        }
    }

    @Override
    public void onExit(String codes) throws IOException {
        connection.send(Message.PARTING, codes.getBytes(UTF_8));
    }

    @Override
    public void pause(Duration duration) throws IOException {
        connection.pause(duration);
    }
}
