package io.fascia.shell.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.command.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Sends one command line to the runtime, and lends it this process's streams and files until it is done. */
public final class ControlClient {
    public static final int NOT_RUNNING = 3;

    /** The runtime restarts for an update, whose outcome is to be fetched afterwards. Users never see this status. */
    public static final int UNDECIDED = 75;

    /** The command needs no runtime, and is to run in the caller's process. Users never see this status. */
    public static final int RUN_OFFLINE = 76;

    /** The caller may not use the control socket. Users never see this status. */
    public static final int NOT_PERMITTED = 77;

    private static final int PATIENCE_SECONDS = 30;

    private final InputStream in;
    private final PrintStream out;
    private final PrintStream err;
    private @Nullable Parting parting;

    public ControlClient(InputStream in, PrintStream out, PrintStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Returns the command's exit status, or without a word {@link #NOT_RUNNING} or {@link #NOT_PERMITTED}. */
    public static int run(Path dataFolder, List<String> arguments) {
        var request = new CommandRequest(arguments, System.getProperty("user.dir"), Terminal.ofThisProcess());
        return new ControlClient(System.in, System.out, System.err).send(dataFolder, request);
    }

    /** For a caller that has no terminal. Relative paths start at the working folder. */
    public int send(Path dataFolder, Path workingFolder, List<String> arguments) {
        return send(dataFolder, new CommandRequest(arguments, workingFolder.toString(), Terminal.NONE));
    }

    /** As {@link #run}, with this client's streams. */
    public int send(Path dataFolder, CommandRequest request) {
        var socket = new SocketFile(dataFolder);
        SocketChannel channel;
        try {
            channel = socket.connect();
        } catch (BindException denied) {
            return NOT_PERMITTED;
        } catch (IOException nobodyListens) {
            return NOT_RUNNING;
        }
        var watchdog = new Watchdog(channel);
        try (var link = new ControlLink(channel);
                var files = new NamedFiles(request)) {
            byte[] encoded = request.encode();
            if (encoded.length > ControlLink.MAX_PAYLOAD) {
                return fail(
                        ExitStatus.WRONG_USAGE,
                        "the command line is longer than " + ControlLink.MAX_PAYLOAD / 1024 + " KiB");
            }
            watchdog.start();
            link.send(ControlMessage.REQUEST, encoded);
            ControlMessage first = link.receive();
            watchdog.interrupt();
            return relay(first, link, files);
        } catch (ClosedChannelException timedOut) {
            return fail(ExitStatus.REFUSED, "the runtime did not answer within " + PATIENCE_SECONDS + " seconds");
        } catch (IOException lost) {
            return fail(
                    ExitStatus.REFUSED, "the runtime stopped, or dropped the connection, before the command was done");
        } finally {
            watchdog.interrupt();
            part();
        }
    }

    private int relay(ControlMessage first, ControlLink link, NamedFiles files) throws IOException {
        for (ControlMessage message = first; ; message = link.receive()) {
            byte[] payload = link.payload();
            if (message == ControlMessage.EXIT) {
                return payload.length == 1 ? payload[0] : ExitStatus.REFUSED;
            } else if (message == ControlMessage.OUT || message == ControlMessage.ERR) {
                if (message == ControlMessage.ERR) {
                    // An error must outlast the spare screen.
                    part();
                }
                PrintStream stream = message == ControlMessage.OUT ? out : err;
                stream.write(payload, 0, payload.length);
                if (stream.checkError()) {
                    return ExitStatus.REFUSED;
                }
            } else if (message == ControlMessage.PARTING) {
                part();
                parting = new Parting(out, payload);
                Runtime.getRuntime().addShutdownHook(parting);
            } else {
                answer(message, link, files);
            }
        }
    }

    private void answer(ControlMessage question, ControlLink link, NamedFiles files) throws IOException {
        byte[] answer;
        try {
            answer = question == ControlMessage.READ_INPUT ? readInput() : files.answer(question, link.payload());
        } catch (IOException failure) {
            link.send(ControlMessage.FAILURE, FileFailures.reason(failure).getBytes(UTF_8));
            return;
        }
        link.send(ControlMessage.ANSWER, answer);
    }

    private byte[] readInput() throws IOException {
        byte[] typed = new byte[ControlLink.CHUNK];
        return Arrays.copyOf(typed, Math.max(0, in.read(typed)));
    }

    private int fail(int status, String reason) {
        part();
        err.println("fascia: " + reason);
        return status;
    }

    private void part() {
        if (parting != null) {
            parting.write();
        }
    }

    /** Puts the terminal right, once: at the end of the command, or on Ctrl-C. */
    private static final class Parting extends Thread {
        private final PrintStream out;
        private final byte[] bytes;
        private final AtomicBoolean written = new AtomicBoolean();

        Parting(PrintStream out, byte[] bytes) {
            this.out = out;
            this.bytes = bytes;
        }

        void write() {
            if (!written.getAndSet(true)) {
                out.write(bytes, 0, bytes.length);
                out.flush();
            }
        }

        @Override
        public void run() {
            write();
            // A frame that is on its way must not land on the restored screen.
            out.close();
        }
    }

    /** Ends the wait for a runtime that is frozen; the kernel accepts connections even for such a one. */
    private static final class Watchdog extends Thread {
        private final SocketChannel channel;

        Watchdog(SocketChannel channel) {
            super("fascia watchdog");
            this.channel = channel;
            setDaemon(true);
        }

        @Override
        public void run() {
            long deadline = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000L;
            while (!isInterrupted() && System.nanoTime() - deadline < 0) {
                LockSupport.parkNanos(deadline - System.nanoTime());
            }
            try {
                if (!isInterrupted()) {
                    channel.close();
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
