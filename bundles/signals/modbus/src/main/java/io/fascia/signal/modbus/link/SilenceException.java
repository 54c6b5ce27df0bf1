package io.fascia.signal.modbus.link;

import java.io.IOException;

/** One device gave no usable answer. Others on its link may be well. */
public final class SilenceException extends IOException {
    private static final long serialVersionUID = 1L;

    public SilenceException(String message) {
        super(message);
    }
}
