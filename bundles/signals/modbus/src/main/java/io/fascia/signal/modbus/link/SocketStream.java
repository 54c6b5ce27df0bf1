package io.fascia.signal.modbus.link;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A TCP connection. */
final class SocketStream implements ByteStream {
    private static final byte[] NOTHING = new byte[0];

    private final Endpoint.Tcp server;
    private final Duration timeout;
    private final byte[] buffer = new byte[512];
    private @Nullable Socket connection;

    SocketStream(Endpoint.Tcp server, Duration timeout) {
        this.server = server;
        this.timeout = timeout;
    }

    @Override
    public boolean isOpen() {
        return connection != null;
    }

    @Override
    public void open() throws IOException {
        var socket = new Socket();
        connection = socket;
        try {
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(server.host(), server.port()), millis(timeout));
        } catch (IOException failure) {
            close();
            String why = failure instanceof UnknownHostException
                    ? "no host has that name"
                    : failure instanceof SocketTimeoutException ? "no answer" : String.valueOf(failure.getMessage());
            throw new IOException(
                    "cannot connect to " + server.describe() + " (" + why
                            + "); check host and port, and that the device's Modbus server is on",
                    failure);
        }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        Socket socket = socket();
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException dropped) {
            throw lost();
        }
    }

    @Override
    public byte[] read(Duration patience) throws IOException {
        Socket socket = socket();
        int count;
        try {
            socket.setSoTimeout(millis(patience));
            count = socket.getInputStream().read(buffer);
        } catch (SocketTimeoutException quiet) {
            return NOTHING;
        } catch (IOException dropped) {
            throw lost();
        }
        if (count < 0) {
            throw lost();
        }
        return Arrays.copyOf(buffer, count);
    }

    @Override
    public void close() {
        end(false);
    }

    /** After a plain close, the kernel would go on sending for minutes, and deliver when the cable is back. */
    @Override
    public void dropUnsent() {
        end(true);
    }

    @Override
    public void mayBeHalfOpen() {
        close();
    }

    private void end(boolean reset) {
        Socket socket = connection;
        connection = null;
        if (socket != null) {
            try (socket) {
                socket.setSoLinger(reset, 0);
            } catch (IOException failure) {
                System.getLogger("fascia").log(System.Logger.Level.DEBUG, "A connection did not close", failure);
            }
        }
    }

    private Socket socket() throws IOException {
        if (connection == null) {
            throw lost();
        }
        return connection;
    }

    private IOException lost() {
        dropUnsent();
        return new ConnectionLostException(server.describe() + " hung up");
    }

    /** To a socket, 0 means for ever. */
    private static int millis(Duration time) {
        return (int) Math.max(1, time.toMillis());
    }
}
