package io.fascia.mqtt.link;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.Optional;
import javax.net.SocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** The socket that the client library is given: TCP, then TLS if asked for, then a {@link PacketGuard}. */
final class BrokerSocket extends Socket {
    private final BrokerAddress address;
    private final Optional<SSLContext> tls;
    private final int largest;
    private final Socket tcp = new Socket();
    private volatile Handshake streams = new Handshake(InputStream.nullInputStream(), OutputStream.nullOutputStream());

    BrokerSocket(BrokerAddress address, Optional<SSLContext> tls, int largest) {
        this.address = address;
        this.tls = tls;
        this.largest = largest;
    }

    @Override
    public void connect(SocketAddress ignored, int timeout) throws IOException {
        tcp.connect(new InetSocketAddress(address.host(), address.port()), timeout);
        tcp.setTcpNoDelay(true);
        // Otherwise the kernel would go on sending after a failure, and a write could arrive minutes late.
        tcp.setSoLinger(true, 0);
        Socket stream = tcp;
        if (tls.isPresent()) {
            var secure =
                    (SSLSocket) tls.get().getSocketFactory().createSocket(tcp, address.host(), address.port(), true);
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.startHandshake();
            stream = secure;
        }
        // Both are taken now: if only the first could be had later, its reader would wait for a word that never comes.
        streams = new Handshake(stream.getInputStream(), stream.getOutputStream());
    }

    @Override
    public InputStream getInputStream() {
        return new PacketGuard(new BufferedInputStream(streams.input()), largest);
    }

    @Override
    public OutputStream getOutputStream() {
        return streams.output();
    }

    @Override
    public void setSoTimeout(int timeout) {
        // The library would wake every second to see whether it should stop. Closing the socket tells it as well.
    }

    /** Closes the TCP socket, since closing TLS writes, and could block on a dead peer. */
    @Override
    public synchronized void close() {
        try {
            tcp.close();
        } catch (IOException failure) {
            System.getLogger("fascia").log(System.Logger.Level.DEBUG, "A socket did not close cleanly", failure);
        }
    }

    /** Unlike {@link #close}, it lets the kernel send what it still holds. */
    void closeAfterSending() {
        try {
            tcp.setSoLinger(false, 0);
        } catch (IOException closedAlready) {
            System.getLogger("fascia").log(System.Logger.Level.TRACE, "A socket was closed twice", closedAlready);
        }
        close();
    }

    SocketFactory asFactory() {
        return new SocketFactory() {
            @Override
            public Socket createSocket() {
                return BrokerSocket.this;
            }

            @Override
            public Socket createSocket(String host, int port) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Socket createSocket(String host, int port, InetAddress local, int localPort) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Socket createSocket(InetAddress host, int port) {
                throw new UnsupportedOperationException();
            }

            @Override
            public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
                throw new UnsupportedOperationException();
            }
        };
    }
}
