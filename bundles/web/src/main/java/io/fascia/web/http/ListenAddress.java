package io.fascia.web.http;

import java.io.IOException;
import java.net.BindException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.Optional;

/**
 * Where to listen.
 *
 * @param keystore empty for plain HTTP
 */
public record ListenAddress(InetAddress address, int port, Optional<Keystore> keystore) {
    private static final int FIRST_UNPRIVILEGED_PORT = 1024;

    public ListenAddress withPort(int other) {
        return new ListenAddress(address, other, keystore);
    }

    /**
     * Tries the keystore and the port, because Jetty keeps the reasons for its failures to itself.
     *
     * @return this endpoint, with a free port in place of 0
     */
    public ListenAddress probe() throws IOException {
        if (keystore.isPresent()) {
            keystore.get().check();
        }
        try (var socket = new ServerSocket(port, 1, address)) {
            return withPort(socket.getLocalPort());
        } catch (BindException refused) {
            throw new IOException(
                    "cannot listen on " + authority() + " (" + refused.getMessage() + "); " + remedy(), refused);
        }
    }

    public String url() {
        return (keystore.isPresent() ? "https://" : "http://") + authority() + "/";
    }

    private String authority() {
        String host = address.getHostAddress();
        return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
    }

    private String remedy() throws SocketException {
        if (!address.isAnyLocalAddress()
                && !address.isLoopbackAddress()
                && NetworkInterface.getByInetAddress(address) == null) {
            return "set host to an address that this controller has";
        }
        return port < FIRST_UNPRIVILEGED_PORT
                ? "set port to " + FIRST_UNPRIVILEGED_PORT + " or more"
                : "stop the program that has the port, or set another";
    }
}
