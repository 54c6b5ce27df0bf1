package io.fascia.signal.modbus.server;

import io.fascia.kit.time.Time;
import java.io.Closeable;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.CancelledKeyException;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/** The open port and its connections. One thread serves them in turn, and waits for none of them. */
final class PortListener implements AutoCloseable {
    static final int MOST_CONNECTIONS = 16;

    /** Each connection gets one answer in a round, so this limits its rate. */
    private static final long SHORTEST_ROUND = Duration.ofMillis(1).toNanos();

    private static final long LONGEST_ROUND_MILLIS = 500;
    private static final System.Logger LOG = System.getLogger("fascia");

    private final InetSocketAddress address;
    private final ServerSocketChannel port;
    private final Selector selector;
    private final Service service;
    private final Time time;
    private final Set<ClientConnection> connections = ConcurrentHashMap.newKeySet();

    /** The server, as the listener's thread sees it. */
    interface Service {
        ServerSettings settings();

        /** Gives the whole frame. An exception closes the connection. */
        ByteBuffer answer(InetAddress client, RequestFrame request) throws IOException;

        void problem(String description);
    }

    private PortListener(InetSocketAddress address, ServerSocketChannel port, Service service, Time time)
            throws IOException {
        this.address = address;
        this.port = port;
        this.service = service;
        this.time = time;
        this.selector = Selector.open();
        port.register(selector, SelectionKey.OP_ACCEPT);
    }

    static PortListener open(InetSocketAddress address, Service service, Time time) throws IOException {
        ServerSocketChannel port = ServerSocketChannel.open();
        try {
            // Without it, the connections of a predecessor would block the port for a minute.
            port.setOption(StandardSocketOptions.SO_REUSEADDR, true)
                    .bind(address)
                    .configureBlocking(false);
            var listener = new PortListener(address, port, service, time);
            var thread = new Thread(listener::run, "fascia modbus server");
            thread.setDaemon(true);
            thread.start();
            return listener;
        } catch (IOException | IllegalArgumentException failure) {
            port.close();
            throw new IOException(
                    "cannot listen on " + IpAddresses.format(address) + " (" + failure.getMessage()
                            + "); the address must be this controller's, the port must be free,"
                            + " and a port below 1024 needs CAP_NET_BIND_SERVICE",
                    failure);
        }
    }

    boolean listensOn(InetSocketAddress wanted) {
        return selector.isOpen() && address.equals(wanted);
    }

    int clients() {
        return connections.size();
    }

    /** For any thread. The port is free when it returns. */
    @Override
    public void close() {
        closeQuietly(selector);
        closeQuietly(port);
        connections.forEach(this::drop);
    }

    static void closeQuietly(Closeable resource) {
        try {
            resource.close();
        } catch (IOException failure) {
            LOG.log(Level.DEBUG, "A Modbus server's socket did not close cleanly", failure);
        }
    }

    private void run() {
        try {
            while (selector.isOpen()) {
                serveOneRound();
            }
        } catch (IOException | ClosedSelectorException | CancelledKeyException failure) {
            if (selector.isOpen()) {
                service.problem("had to open its port anew (" + failure + ")");
            }
        } finally {
            close();
        }
    }

    private void serveOneRound() throws IOException {
        // They are served after the selection, during which close() would have to wait.
        List<SelectionKey> ready = new ArrayList<>();
        selector.select(ready::add, LONGEST_ROUND_MILLIS);
        long began = System.nanoTime();
        for (SelectionKey key : ready) {
            if (key.attachment() instanceof ClientConnection connection) {
                serve(key, connection);
            } else {
                accept();
            }
        }
        ServerSettings settings = service.settings();
        connections.stream()
                .filter(connection -> !settings.allows(connection.address())
                        || connection.silence().compareTo(settings.idleLimit()) > 0)
                .forEach(this::drop);
        LockSupport.parkNanos(began + SHORTEST_ROUND - System.nanoTime());
    }

    private void serve(SelectionKey key, ClientConnection connection) {
        try {
            key.interestOps(connection.serve(service));
        } catch (ProtocolException noModbus) {
            service.problem(
                    "disconnected " + connection.address().getHostAddress() + ", because " + noModbus.getMessage());
            drop(connection);
        } catch (IOException | CancelledKeyException gone) {
            drop(connection);
        }
    }

    private void accept() throws IOException {
        SocketChannel channel = port.accept();
        if (channel == null) {
            return;
        }
        var connection = new ClientConnection(channel, time);
        if (!service.settings().allows(connection.address())) {
            service.problem("refused " + connection.address().getHostAddress() + ", which is not in allow");
            connection.close();
            return;
        }
        // A PLC that restarts leaves its old connection open, and must still get in.
        if (connections.size() >= MOST_CONNECTIONS) {
            service.problem("closed a silent connection, because it takes only " + MOST_CONNECTIONS);
            connections.stream().min(ClientConnection.LEAST_NEEDED).ifPresent(this::drop);
        }
        connections.add(connection);
        try {
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true)
                    .configureBlocking(false)
                    .register(selector, SelectionKey.OP_READ, connection);
        } catch (IOException gone) {
            drop(connection);
        }
    }

    private void drop(ClientConnection connection) {
        connections.remove(connection);
        connection.close();
    }
}
