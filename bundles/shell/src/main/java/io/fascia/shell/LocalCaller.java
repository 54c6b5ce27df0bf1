package io.fascia.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.Caller;
import io.fascia.kit.command.Terminal;
import io.fascia.shell.client.FileFailures;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** A caller in this very process. */
record LocalCaller(Terminal terminal, Path folder, InputStream in, PrintStream out, PrintStream err) implements Caller {
    @Override
    public InputStream open(String file) throws IOException {
        try {
            if (Files.isDirectory(folder.resolve(file))) {
                throw new IOException("it is a folder");
            }
            return Files.newInputStream(folder.resolve(file));
        } catch (IOException failure) {
            throw new IOException("cannot read " + file + ": " + FileFailures.reason(failure), failure);
        }
    }

    @Override
    public OutputStream create(String file) throws IOException {
        try {
            return Files.newOutputStream(folder.resolve(file));
        } catch (IOException failure) {
            throw new IOException("cannot write " + file + ": " + FileFailures.reason(failure), failure);
        }
    }

    @Override
    public void onExit(String codes) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            out.writeBytes(codes.getBytes(UTF_8));
            out.flush();
        }));
    }

    @Override
    public void pause(Duration duration) throws IOException {
        if (out.checkError()) {
            throw new IOException("the output is closed");
        }
        LockSupport.parkNanos(duration.toNanos());
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the command was interrupted");
        }
    }
}
