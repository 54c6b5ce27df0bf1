package io.fascia.signal.opcua.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.fascia.signal.opcua.tags.NodeAddress;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.sdk.client.OpcUaClient;
import org.eclipse.milo.opcua.sdk.client.OpcUaClientConfig;
import org.eclipse.milo.opcua.sdk.client.OpcUaSession;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.types.UaRequestMessageType;
import org.eclipse.milo.opcua.stack.core.types.UaStructuredType;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.NodeId;
import org.eclipse.milo.opcua.stack.core.types.builtin.QualifiedName;
import org.eclipse.milo.opcua.stack.core.types.enumerated.ServerState;
import org.eclipse.milo.opcua.stack.core.types.enumerated.TimestampsToReturn;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadRequest;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.ReadValueId;
import org.eclipse.milo.opcua.stack.core.types.structured.RequestHeader;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;
import org.jspecify.annotations.Nullable;

/**
 * One session on one connection. After any trouble it is thrown away, since Milo's own recovery can leave a session
 * that looks alive and delivers nothing. For any thread.
 */
final class ServerSession implements AutoCloseable {
    /** How long a server may take to answer. */
    static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration FAREWELL = Duration.ofMillis(500);

    /** Nodes in one request. A busy server is slow to answer each request, and a small one says if they are too many. */
    private static final int USUAL_BATCH = 500;

    private static final Set<Long> TOO_MANY = Set.of(
            StatusCodes.Bad_TooManyOperations,
            StatusCodes.Bad_RequestTooLarge,
            StatusCodes.Bad_ResponseTooLarge,
            StatusCodes.Bad_EncodingLimitsExceeded);

    private final OpcUaClient client;
    private final SingleUseTransport transport;
    private final NodeId token;
    private volatile int batch = USUAL_BATCH;

    /** Sends one request for some items, and gives a result for each. */
    interface BatchRequest<I, R> {
        R @Nullable [] send(List<I> items) throws IOException;
    }

    private ServerSession(OpcUaClient client, SingleUseTransport transport, NodeId token) {
        this.client = client;
        this.transport = transport;
        this.token = token;
    }

    static ServerSession open(OpcUaClientConfig config, ClientThreads threads, Duration patience) throws IOException {
        OpcTcpClientTransportConfigBuilder network = OpcTcpClientTransportConfig.newBuilder();
        threads.lendTo(network);
        var transport = new SingleUseTransport(network.build());
        var client = new OpcUaClient(config, transport);
        OpcUaSession session = await(client.connectAsync().thenCompose(OpcUaClient::getSessionAsync), patience);
        return new ServerSession(client, transport, session.getAuthenticationToken());
    }

    static <T> T await(Future<T> answer, Duration patience) throws IOException {
        try {
            return answer.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException failure) {
            throw ServerException.of(failure);
        } catch (InterruptedException stopped) {
            throw new InterruptedIOException("the link was stopped");
        }
    }

    /** Empty if the server has no such namespace. */
    static Optional<NodeId> resolve(NodeAddress node, List<String> namespaces) {
        return node.indexIn(namespaces).stream()
                .mapToObj(index -> NodeId.parse("ns=" + index + ";" + node.identifier()))
                .findFirst();
    }

    static ReadValueId attribute(NodeId node, AttributeId attribute) {
        return new ReadValueId(node, attribute.uid(), null, QualifiedName.NULL_VALUE);
    }

    RequestHeader header() {
        return header(PATIENCE);
    }

    /** With zero, the request has no time limit. */
    RequestHeader header(Duration patience) {
        return client.newRequestHeader(token, uint(patience.toMillis()));
    }

    /** Sends it now or never. */
    <R> CompletableFuture<R> send(UaRequestMessageType request, Class<R> response) {
        return transport.sendRequestMessage(request).thenApply(response::cast);
    }

    <R> R ask(UaRequestMessageType request, Class<R> response) throws IOException {
        return await(send(request, response), PATIENCE);
    }

    /** Asks in as many requests as the server needs. The results are in the order of the items. */
    <I, R> List<R> askInBatches(List<I> items, BatchRequest<I, R> request) throws IOException {
        List<R> results = new ArrayList<>();
        while (results.size() < items.size()) {
            List<I> part = items.subList(results.size(), Math.min(items.size(), results.size() + batch));
            try {
                R[] answers = request.send(part);
                if (answers == null || answers.length != part.size()) {
                    throw new ServerException("gives an answer that does not fit the request");
                }
                results.addAll(List.of(answers));
            } catch (ServerException refusal) {
                if (!TOO_MANY.contains(refusal.status()) || part.size() == 1) {
                    throw refusal;
                }
                batch = part.size() / 2;
            }
        }
        return results;
    }

    List<DataValue> read(List<NodeId> nodes, AttributeId attribute) throws IOException {
        return askInBatches(
                nodes,
                part -> ask(
                                new ReadRequest(
                                        header(),
                                        0.0,
                                        TimestampsToReturn.Neither,
                                        part.stream()
                                                .map(node -> attribute(node, attribute))
                                                .toArray(ReadValueId[]::new)),
                                ReadResponse.class)
                        .getResults());
    }

    /** The URIs of the server's namespaces, by index. It fails unless the server says that it is running. */
    List<String> checkState() throws IOException {
        List<DataValue> values =
                read(List.of(NodeIds.Server_ServerStatus_State, NodeIds.Server_NamespaceArray), AttributeId.Value);
        if (values.get(0).value().value() instanceof Integer state && state != ServerState.Running.getValue()) {
            throw new ServerException("is not running, but in the state "
                    + Objects.toString(ServerState.from(state), state.toString()) + "; check the PLC");
        }
        return values.get(1).value().value() instanceof String[] uris ? Arrays.asList(uris) : List.of();
    }

    UaStructuredType decode(ExtensionObject encoded) {
        return encoded.decode(client.getStaticEncodingContext());
    }

    boolean isOpen() {
        return transport.isOpen();
    }

    /** Drops the connection, with all that is unsent. */
    void cut() {
        transport.cut();
    }

    /** Frees the server's session, if it still answers. */
    @Override
    public void close() {
        try {
            await(client.disconnectAsync(), FAREWELL);
        } catch (IOException gone) {
            cut();
        }
    }
}
