package io.fascia.shell.server;

import io.fascia.kit.command.Caller;
import io.fascia.shell.client.ControlLink;
import io.fascia.shell.client.SocketFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Serves each client on a thread of its own. One that stays silent or never reads only holds its place, and loses that
 * when another needs it.
 */
public final class ControlSocket implements Closeable {
    public static final int MAX_CLIENTS = 32;

    private static final System.Logger LOG = System.getLogger(ControlSocket.class.getName());
    private static final Duration GRACE = Duration.ofSeconds(1);

    private final SocketFile file;
    private final Handler handler;
    private final ServerSocketChannel server;
    private final Semaphore places = new Semaphore(MAX_CLIENTS);
    private final Set<ClientConnection> connections = ConcurrentHashMap.newKeySet();

    /** Carries a command line out, and returns its exit status. */
    @FunctionalInterface
    public interface Handler {
        int run(Caller caller, List<String> arguments) throws IOException;
    }

    public ControlSocket(Path dataFolder, Handler handler) throws IOException {
        this.file = new SocketFile(dataFolder);
        this.handler = handler;
        this.server = file.listen();
        start("fascia control socket", this::acceptAll);
    }

    private static void start(String name, Runnable work) {
        var thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
    }

    private void acceptAll() {
        while (server.isOpen()) {
            try {
                admit(new ClientConnection(new ControlLink(server.accept())));
            } catch (ClosedChannelException | InterruptedException stopped) {
                return;
            } catch (IOException failure) {
                LOG.log(System.Logger.Level.WARNING, "The control socket cannot accept a client: {0}", failure);
                LockSupport.parkNanos(GRACE.toNanos());
            }
        }
    }

    private void admit(ClientConnection connection) throws InterruptedException {
        if (!takePlace()) {
            connection.refuse(MAX_CLIENTS + " commands are running already; end one of them, and try again");
            return;
        }
        connections.add(connection);
        if (!server.isOpen()) {
            connection.close();
        }
        start("fascia command", () -> {
            try {
                connection.serve(handler);
            } finally {
                connections.remove(connection);
                places.release();
            }
        });
    }

    private boolean takePlace() throws InterruptedException {
        if (places.tryAcquire(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
            return true;
        }
        List<ClientConnection> stalled =
                connections.stream().filter(other -> other.isStalled(GRACE)).toList();
        stalled.forEach(ClientConnection::close);
        return places.tryAcquire(stalled.isEmpty() ? 0 : GRACE.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** False once its file has gone, as when the data folder is deleted or another disk is mounted there. */
    boolean isReachable() {
        return server.isOpen() && Files.exists(file.path());
    }

    @Override
    public void close() throws IOException {
        server.close();
        connections.forEach(ClientConnection::stop);
        // The file does no harm if the disk has turned read-only.
        file.path().toFile().delete();
    }
}
