package io.fascia.kit.host;

import java.io.IOException;

/** A step cannot go on until something else has started. The component is waiting, not at fault. */
public final class WaitingException extends IOException {
    private static final long serialVersionUID = 1L;

    public WaitingException(String message) {
        super(message);
    }
}
