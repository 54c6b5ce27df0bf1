package io.fascia.shell.gogo;

import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.FileFailures;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/** A Gogo session as a caller. Its files are reached with the runtime's rights, as those of any Gogo command are. */
final class GogoCaller implements Caller {
    /** The session variable that holds the client behind {@code fascia shell}. Other consoles have none. */
    static final String CLIENT = ".fascia.client";

    private final CommandSession session;
    private final Process process;
    private final @Nullable Caller client;

    GogoCaller(CommandSession session, Process process) {
        this.session = session;
        this.process = process;
        this.client = session.get(CLIENT) instanceof Caller caller ? caller : null;
    }

    @Override
    public Terminal terminal() {
        return client != null && process.isTty(1) ? client.terminal() : Terminal.NONE;
    }

    @Override
    public Path folder() {
        return session.currentDir();
    }

    @Override
    public InputStream in() {
        return process.in();
    }

    @Override
    public OutputStream out() {
        return process.out();
    }

    @Override
    public OutputStream err() {
        return process.err();
    }

    @Override
    public InputStream open(String file) throws IOException {
        try {
            return Files.newInputStream(folder().resolve(file));
        } catch (IOException failure) {
            throw new IOException("cannot read " + file + ": " + FileFailures.reason(failure), failure);
        }
    }

    @Override
    public OutputStream create(String file) throws IOException {
        try {
            return Files.newOutputStream(folder().resolve(file));
        } catch (IOException failure) {
            throw new IOException("cannot write " + file + ": " + FileFailures.reason(failure), failure);
        }
    }

    @Override
    public void onExit(String codes) throws IOException {
        if (client != null) {
            client.onExit(codes);
        }
    }

    @Override
    public void pause(Duration duration) throws IOException {
        if (client != null) {
            client.pause(duration);
        } else {
            LockSupport.parkNanos(duration.toNanos());
        }
        if (Thread.currentThread().isInterrupted() || process.out().checkError()) {
            throw new InterruptedIOException("interrupted");
        }
    }
}
