package io.fascia.signal.modbus.link;

import java.io.IOException;

/** The server has closed a connection, which it may do to any that it finds idle. */
final class ConnectionLostException extends IOException {
    private static final long serialVersionUID = 1L;

    ConnectionLostException(String message) {
        super(message);
    }
}
