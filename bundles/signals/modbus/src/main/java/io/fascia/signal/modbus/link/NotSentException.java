package io.fascia.signal.modbus.link;

import java.io.IOException;

/** A write did not reach its device, so nothing has changed there. */
public final class NotSentException extends IOException {
    private static final long serialVersionUID = 1L;

    public NotSentException(String message) {
        super(message);
    }
}
