package io.fascia.signal.modbus.link;

import com.digitalpetri.modbus.MbapHeader;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Modbus TCP, one request at a time. */
final class TcpTransport implements Transport {
    private static final int HEADER_BYTES = 7;
    private static final int LONGEST_PDU = 253;
    private static final int TRANSACTION_IDS = 65_536;

    private final Endpoint.Tcp server;
    private final Duration timeout;
    private @Nullable Socket connection;
    private int transaction;

    TcpTransport(Endpoint.Tcp server, Duration timeout) {
        this.server = server;
        this.timeout = timeout;
    }

    @Override
    public byte[] read(AddressRange block) throws IOException {
        return Pdus.decode(block, ask(block, System.nanoTime() + timeout.toNanos()));
    }

    @Override
    public void close() {
        Socket closing = connection;
        connection = null;
        if (closing != null) {
            try {
                closing.close();
            } catch (IOException failure) {
                System.getLogger("fascia").log(System.Logger.Level.DEBUG, "A connection did not close", failure);
            }
        }
    }

    /** Any failure ends the connection: it may be half open, or stand in the middle of a frame. */
    private ByteBuffer ask(AddressRange block, long deadline) throws IOException {
        boolean fresh = connection == null;
        Socket socket = connection != null ? connection : connect(deadline);
        try {
            return exchange(socket, block, deadline);
        } catch (SocketTimeoutException late) {
            close();
            throw SilenceException.after(timeout, block, "check the network, the unit id and timeout");
        } catch (SilenceException unusable) {
            close();
            throw unusable;
        } catch (IOException dropped) {
            close();
            if (fresh) {
                // Some gateways hang up on an unknown unit id, so this does not count against the other devices.
                throw new SilenceException(server.describe() + " hung up when asked for device " + block.device()
                        + "; check the unit id, and that the server has a connection to spare");
            }
            // Servers close connections that they find idle.
            return ask(block, deadline);
        }
    }

    private Socket connect(long deadline) throws IOException {
        var socket = new Socket();
        connection = socket;
        try {
            socket.setTcpNoDelay(true);
            socket.connect(new InetSocketAddress(server.host(), server.port()), millisUntil(deadline));
            return socket;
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

    private ByteBuffer exchange(Socket socket, AddressRange block, long deadline) throws IOException {
        transaction = (transaction + 1) % TRANSACTION_IDS;
        ByteBuffer request = ByteBuffer.allocate(HEADER_BYTES + Pdus.REQUEST_BYTES);
        MbapHeader.Serializer.encode(new MbapHeader(transaction, 0, 1 + Pdus.REQUEST_BYTES, block.device()), request);
        Pdus.encode(block, request);
        socket.getOutputStream().write(request.array());
        while (true) {
            MbapHeader header = MbapHeader.Serializer.decode(receive(socket, HEADER_BYTES, deadline));
            int length = header.length() - 1;
            if (header.protocolId() != 0 || length < 1 || length > LONGEST_PDU) {
                throw new SilenceException(server.describe()
                        + " does not answer in Modbus TCP; check port, and that a gateway converts from RTU");
            }
            ByteBuffer pdu = receive(socket, length, deadline);
            if (header.transactionId() == transaction) {
                if (!Pdus.fits(block, pdu)) {
                    throw new SilenceException("device " + block.device() + " answers for " + block.describe()
                            + " with another function or length; try a lower max.registers");
                }
                return pdu;
            }
        }
    }

    /** One deadline covers all parts, so a peer that trickles bytes gains no time. */
    private static ByteBuffer receive(Socket socket, int length, long deadline) throws IOException {
        byte[] bytes = new byte[length];
        int have = 0;
        while (have < length) {
            socket.setSoTimeout(millisUntil(deadline));
            int read = socket.getInputStream().read(bytes, have, length - have);
            if (read < 0) {
                throw new EOFException();
            }
            have += read;
        }
        return ByteBuffer.wrap(bytes);
    }

    private static int millisUntil(long deadline) throws SocketTimeoutException {
        long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
        if (left <= 0) {
            throw new SocketTimeoutException();
        }
        return (int) left;
    }
}
