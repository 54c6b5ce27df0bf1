package io.fascia.shell.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.kit.command.ExitStatus;
import io.fascia.shell.client.CommandRequest;
import io.fascia.shell.client.ControlLink;
import io.fascia.shell.client.ControlMessage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One client, from its request to its exit status. */
final class ClientConnection {
    static final byte[] NOTHING = {};

    private static final System.Logger LOG = System.getLogger(ClientConnection.class.getName());

    private static final String STOPPED = "the runtime stopped its shell before the command was done";

    private final ControlLink link;
    private final CountDownLatch stopping = new CountDownLatch(1);

    /** Since when the client has kept the runtime waiting; empty while it does not. */
    private volatile OptionalLong waitingSince = OptionalLong.of(System.nanoTime());

    private volatile boolean asking;

    ClientConnection(ControlLink link) {
        this.link = link;
    }

    void serve(ControlSocket.Handler handler) {
        try {
            if (link.receive() != ControlMessage.REQUEST) {
                throw new ProtocolException("a client must begin with its request");
            }
            CommandRequest request = CommandRequest.decode(link.payload());
            // Tells the client that the runtime is alive, however long the command may take.
            send(ControlMessage.OUT, NOTHING);
            exit(handler.run(new RemoteCaller(this, request), request.arguments()));
        } catch (ProtocolException wrong) {
            refuse(String.valueOf(wrong.getMessage()));
        } catch (IOException gone) {
            LOG.log(System.Logger.Level.DEBUG, "A client left early", gone);
        } finally {
            close();
        }
    }

    void refuse(String reason) {
        try {
            send(ControlMessage.ERR, ("fascia: " + reason + "\n").getBytes(UTF_8));
            exit(ExitStatus.REFUSED);
        } catch (IOException gone) {
            LOG.log(System.Logger.Level.DEBUG, "A refused client left early", gone);
        } finally {
            close();
        }
    }

    private void exit(int status) throws IOException {
        send(ControlMessage.EXIT, new byte[] {(byte) status});
    }

    synchronized void send(ControlMessage message, byte[] payload) throws IOException {
        waitingSince = OptionalLong.of(System.nanoTime());
        link.send(message, payload);
        waitingSince = OptionalLong.empty();
    }

    /** Puts a question to the client, and returns its answer. */
    byte[] ask(ControlMessage question, byte[] payload) throws IOException {
        synchronized (link) {
            return switch (awaitReply(question, payload)) {
                case ANSWER -> link.payload();
                case FAILURE -> throw new IOException(new String(link.payload(), UTF_8));
                default -> throw new ProtocolException("the client did not answer a question");
            };
        }
    }

    private ControlMessage awaitReply(ControlMessage question, byte[] payload) throws IOException {
        asking = true;
        try {
            if (stopping.getCount() == 0) {
                throw new InterruptedIOException(STOPPED);
            }
            send(question, payload);
            // Somebody may think at a prompt for as long as they like.
            if (question != ControlMessage.READ_INPUT) {
                waitingSince = OptionalLong.of(System.nanoTime());
            }
            return link.receive();
        } finally {
            asking = false;
            waitingSince = OptionalLong.empty();
        }
    }

    void pause(Duration duration) throws IOException {
        try {
            if (!stopping.await(duration.toNanos(), TimeUnit.NANOSECONDS)) {
                send(ControlMessage.OUT, NOTHING);
                return;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        throw new InterruptedIOException(STOPPED);
    }

    boolean isStalled(Duration grace) {
        return waitingSince.stream().anyMatch(since -> System.nanoTime() - since >= grace.toNanos());
    }

    /** Ends a command that waits. One that works may finish: it can be the one that is updating this bundle. */
    void stop() {
        stopping.countDown();
        if (asking || waitingSince.isPresent()) {
            close();
        }
    }

    void close() {
        stopping.countDown();
        try {
            link.close();
        } catch (IOException failure) {
            LOG.log(System.Logger.Level.DEBUG, "A connection did not close", failure);
        }
    }
}
