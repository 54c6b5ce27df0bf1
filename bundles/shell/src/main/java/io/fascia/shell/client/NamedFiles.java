package io.fascia.shell.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads and writes files for the runtime, with the caller's rights, and only those that the caller named. */
final class NamedFiles implements Closeable {
    private final CommandRequest request;
    private InputStream reading = InputStream.nullInputStream();
    private OutputStream writing = OutputStream.nullOutputStream();

    NamedFiles(CommandRequest request) {
        this.request = request;
    }

    byte[] answer(ControlMessage question, byte[] payload) throws IOException {
        switch (question) {
            case OPEN_FILE -> {
                close();
                reading = Files.newInputStream(named(payload));
            }
            case CREATE_FILE -> {
                close();
                writing = Files.newOutputStream(named(payload));
            }
            case READ_FILE -> {
                return reading.readNBytes(ControlLink.CHUNK);
            }
            case WRITE_FILE -> writing.write(payload);
            case CLOSE_FILE -> close();
            default -> throw new ProtocolException(question + " is no question");
        }
        return new byte[0];
    }

    private Path named(byte[] payload) throws IOException {
        String name = new String(payload, UTF_8);
        for (String argument : request.arguments()) {
            if (argument.equals(name) || (argument.startsWith("--") && argument.endsWith("=" + name))) {
                try {
                    return Path.of(request.folder()).resolve(name);
                } catch (InvalidPathException invalid) {
                    throw new IOException("its name cannot be written in this locale", invalid);
                }
            }
        }
        throw new IOException("it is not named on the command line");
    }

    @Override
    public void close() throws IOException {
        reading.close();
        writing.close();
    }
}
