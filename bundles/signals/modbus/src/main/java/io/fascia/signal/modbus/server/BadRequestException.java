package io.fascia.signal.modbus.server;

import com.digitalpetri.modbus.ExceptionCode;

/** A request is answered with a Modbus exception. The message is for the status. */
final class BadRequestException extends Exception {
    private static final long serialVersionUID = 1L;

    private final ExceptionCode code;

    BadRequestException(ExceptionCode code, String reason) {
        super(reason, null, false, false);
        this.code = code;
    }

    int code() {
        return code.getCode();
    }
}
