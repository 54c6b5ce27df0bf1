package io.fascia.exam.peers;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Listens on a free loopback port, and serves each client on a thread of its own. */
public final class LoopbackServer implements Closeable {
    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();

    /** Talks to one client until it leaves. */
    public interface Conversation {
        void hold(Socket client) throws IOException;
    }

    private interface Task {
        void run() throws IOException;
    }

    public LoopbackServer(Conversation conversation) throws IOException {
        untilClosed(() -> {
            while (true) {
                Socket client = server.accept();
                clients.add(client);
                untilClosed(() -> {
                    try (client) {
                        conversation.hold(client);
                    } finally {
                        clients.remove(client);
                    }
                });
            }
        });
    }

    public int port() {
        return server.getLocalPort();
    }

    /** How many connections are open. */
    public int clients() {
        return clients.size();
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket client : clients) {
            client.close();
        }
    }

    private static void untilClosed(Task task) {
        var thread = new Thread(
                () -> {
                    try {
                        task.run();
                    } catch (IOException closed) {
                        // That is how every conversation ends.
                    }
                },
                "exam peer");
        thread.setDaemon(true);
        thread.start();
    }
}
