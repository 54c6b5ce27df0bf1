package io.fascia.signal.opcua.client;

import io.fascia.api.signal.WriteResult;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaServiceFaultException;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;

/** Sends one write, once. */
final class NodeWrite {
    /** With these, a server that passes writes on to a device does not know itself what became of one. */
    private static final Set<Long> UNDECIDED = Set.of(
            StatusCodes.Bad_Timeout,
            StatusCodes.Bad_RequestTimeout,
            StatusCodes.Bad_CommunicationError,
            StatusCodes.Good_CompletesAsynchronously);

    private NodeWrite() {}

    /** Never blocks. */
    static CompletionStage<WriteResult> send(ServerSession session, WriteValue value, String url) {
        return session.send(new WriteRequest(session.header(), new WriteValue[] {value}), WriteResponse.class)
                .orTimeout(ServerSession.PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .thenApply(response -> resultOf(Objects.requireNonNull(response.getResults())[0]))
                .exceptionally(failure -> {
                    if (failure.getCause() instanceof UaServiceFaultException fault) {
                        return resultOf(fault.getStatusCode());
                    }
                    // A write that is still on its way must not arrive long after.
                    session.cut();
                    return WriteResult.unknown(
                            url + " " + ServerException.of(failure).getMessage());
                });
    }

    static WriteResult resultOf(StatusCode status) {
        String reason = "the server says " + ServerException.meaning(status);
        if (status.isUncertain() || UNDECIDED.contains(status.value())) {
            return WriteResult.unknown(reason);
        }
        return status.isGood() ? WriteResult.DONE : WriteResult.refused(reason);
    }
}
