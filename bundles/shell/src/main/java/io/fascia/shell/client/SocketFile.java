package io.fascia.shell.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** The control socket's place: in the data folder, however long its path is, or else in the {@link SpareFolder}. */
public final class SocketFile {
    private static final String NAME = "control.sock";

    /** A socket address holds 108 bytes, of which the JDK leaves 106 for the path. */
    private static final int LONGEST_PATH = 100;

    private final Path data;
    private volatile Path folder;

    public SocketFile(Path dataFolder) {
        this.data = dataFolder.toAbsolutePath();
        this.folder = data;
    }

    /** Where {@link #listen} has put the socket; before that, its usual place. */
    public Path path() {
        return folder.resolve(NAME);
    }

    /** A {@link BindException} means that the caller has no permission. */
    public SocketChannel connect() throws IOException {
        try {
            return connectIn(data);
        } catch (IOException failure) {
            for (Path spare : new SpareFolder(data).existing()) {
                try {
                    return connectIn(spare);
                } catch (BindException denied) {
                    throw denied;
                } catch (IOException nobodyListens) {
                    failure.addSuppressed(nobodyListens);
                }
            }
            throw failure;
        }
    }

    /** Replaces any socket that is there. */
    public ServerSocketChannel listen() throws IOException {
        try {
            return listenIn(data);
        } catch (IOException unusable) {
            return listenIn(new SpareFolder(data).make());
        }
    }

    private static SocketChannel connectIn(Path place) throws IOException {
        try (var route = new Route(place.resolve(NAME))) {
            return SocketChannel.open(route.address);
        }
    }

    /** The socket gets its mode in a private folder, and is then moved. */
    private ServerSocketChannel listenIn(Path place) throws IOException {
        folder = place;
        Path nursery = Files.createDirectories(folder).resolve(".control");
        Path young = nursery.resolve(NAME);
        Files.deleteIfExists(young);
        Files.deleteIfExists(nursery);
        Files.createDirectory(
                nursery, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
        try (var route = new Route(young)) {
            server.bind(route.address);
            Files.setPosixFilePermissions(young, PosixFilePermissions.fromString("rw-rw----"));
            Files.move(young, path(), StandardCopyOption.ATOMIC_MOVE);
            Files.delete(nursery);
            return server;
        } catch (IOException failure) {
            server.close();
            throw failure;
        }
    }

    /** An address for a socket: its own path if that is short enough, and else one through a passing link. */
    private static final class Route implements Closeable {
        private final UnixDomainSocketAddress address;
        private final @Nullable Path link;

        Route(Path socket) throws IOException {
            if (socket.toString().getBytes(UTF_8).length <= LONGEST_PATH) {
                link = null;
                address = UnixDomainSocketAddress.of(socket);
            } else {
                // Not java.io.tmpdir, which may lie in the same long folder.
                link = Files.createTempDirectory(Path.of("/tmp"), "fascia").resolve("data");
                Files.createSymbolicLink(link, socket.getParent());
                address = UnixDomainSocketAddress.of(link.resolve(NAME));
            }
        }

        @Override
        public void close() throws IOException {
            if (link != null) {
                Files.delete(link);
                Files.delete(link.getParent());
            }
        }
    }
}
