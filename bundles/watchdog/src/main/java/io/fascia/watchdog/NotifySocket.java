package io.fascia.watchdog;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.libc.Libc;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The way to the service manager: datagrams of {@code NAME=value} lines, as sd_notify(3) describes them. */
final class NotifySocket implements SystemdNotifier.Channel {
    private static final short AF_UNIX = 1;

    private final String name;
    private final Loader loader;

    /** Gives the C library; asked for each message, so that a failure to load it need not be final. */
    interface Loader {
        Libc load() throws IOException;
    }

    /** The name is a path, or begins with {@code @} for a socket in the abstract namespace. */
    NotifySocket(String name, Loader loader) {
        this.name = name;
        this.loader = loader;
    }

    @Override
    public void send(String message) throws IOException {
        Libc libc = loader.load();
        int socket = libc.datagramSocket();
        int result = socket;
        if (socket >= 0) {
            byte[] bytes = message.getBytes(UTF_8);
            result = libc.sendTo(socket, Libc.allocate(bytes.length).put(0, bytes), address());
            libc.close(socket);
        }
        if (result < 0) {
            throw new IOException("NOTIFY_SOCKET " + name + " takes no message (" + libc.strerror(-result) + ")");
        }
    }

    /** With no padding: in an abstract name, that would be part of the name. */
    private ByteBuffer address() {
        byte[] path = name.replaceFirst("^@", "\0").getBytes(UTF_8);
        return Libc.allocate(Short.BYTES + path.length).putShort(0, AF_UNIX).put(Short.BYTES, path);
    }
}
