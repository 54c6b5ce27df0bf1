package io.fascia.signal.modbus.server;

import io.fascia.kit.time.Time;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Comparator;
import java.util.Optional;

/** One client of the server. Its next request is not read until it has taken the last answer. */
final class ClientConnection {
    /** Those that have never asked come first, so that idle newcomers cannot push a working PLC out. */
    static final Comparator<ClientConnection> LEAST_NEEDED = Comparator.<ClientConnection, Boolean>comparing(
                    connection -> connection.hasAsked)
            .thenComparingLong(connection -> connection.lastHeard);

    private final SocketChannel channel;
    private final InetAddress address;
    private final Time time;
    private final FrameReader frames = new FrameReader();
    private ByteBuffer unsent = ByteBuffer.allocate(0);
    private long lastHeard;
    private boolean hasAsked;

    ClientConnection(SocketChannel channel, Time time) {
        this.channel = channel;
        this.address = channel.socket().getInetAddress();
        this.time = time;
        this.lastHeard = time.nanos();
    }

    InetAddress address() {
        return address;
    }

    /** The time since its last whole request. */
    Duration silence() {
        return Duration.ofNanos(time.nanos() - lastHeard);
    }

    /** Answers at most one request, and gives the {@link SelectionKey} operation to wait for. */
    int serve(PortListener.Service service) throws IOException {
        if (!unsent.hasRemaining()) {
            Optional<RequestFrame> request = frames.read(channel);
            if (request.isEmpty()) {
                return SelectionKey.OP_READ;
            }
            lastHeard = time.nanos();
            hasAsked = true;
            unsent = service.answer(address, request.get());
        }
        channel.write(unsent);
        return unsent.hasRemaining() ? SelectionKey.OP_WRITE : SelectionKey.OP_READ;
    }

    void close() {
        PortListener.closeQuietly(channel);
    }
}
