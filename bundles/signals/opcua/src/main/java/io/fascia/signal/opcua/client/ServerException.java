package io.fascia.signal.opcua.client;

import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.UnknownHostException;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;

/** A request has failed. The message reads on from the server's URL. */
final class ServerException extends IOException {
    private static final long serialVersionUID = 1L;

    private final long status;

    ServerException(String message) {
        this(message, StatusCodes.Bad_UnexpectedError);
    }

    ServerException(String message, long status) {
        super(message);
        this.status = status;
    }

    static ServerException silence() {
        return new ServerException("does not answer; check the PLC and the network", StatusCodes.Bad_Timeout);
    }

    static ServerException of(Throwable failure) {
        long status = StatusCodes.Bad_ConnectionClosed;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnknownHostException) {
                return new ServerException("names a host that is not known; check url, or give the IP address");
            } else if (cause instanceof ConnectException || cause instanceof NoRouteToHostException) {
                return new ServerException(
                        "takes no connection; check url and the network, and that the PLC's OPC UA server is on");
            } else if (cause instanceof TimeoutException) {
                return silence();
            } else if (cause instanceof UaException refusal) {
                status = refusal.getStatusCode().value();
            }
        }
        if (status == StatusCodes.Bad_Timeout) {
            return silence();
        }
        return new ServerException(
                status == StatusCodes.Bad_ConnectionClosed
                        ? "has closed the connection; check the PLC, and that url has the port of its OPC UA server"
                        : "says " + meaning(new StatusCode(status)),
                status);
    }

    /** The status's name and meaning, as the standard gives them. */
    static String meaning(StatusCode status) {
        return StatusCodes.lookup(status.value())
                .map(entry -> entry[0] + " (" + entry[1].replaceFirst("\\.$", "") + ")")
                .orElseGet(() -> "status 0x%08X".formatted(status.value()));
    }

    long status() {
        return status;
    }
}
