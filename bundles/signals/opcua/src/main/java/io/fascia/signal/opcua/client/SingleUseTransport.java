package io.fascia.signal.opcua.client;

import io.netty.channel.Channel;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.milo.opcua.stack.core.util.Unit;
import org.eclipse.milo.opcua.stack.transport.client.ClientApplicationContext;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransport;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfig;

/** Connects once. Milo's own transport reconnects, and would keep a write until it has. */
final class SingleUseTransport extends OpcTcpClientTransport {
    private final CompletableFuture<Channel> channel = new CompletableFuture<>();

    SingleUseTransport(OpcTcpClientTransportConfig config) {
        super(config);
    }

    @Override
    public CompletableFuture<Unit> connect(ClientApplicationContext application) {
        return super.connect(application)
                .thenCompose(connected -> super.getChannel())
                .handle((opened, failure) -> {
                    if (failure == null) {
                        channel.complete(opened);
                    } else {
                        channel.completeExceptionally(failure);
                    }
                    return Unit.VALUE;
                });
    }

    @Override
    protected CompletableFuture<Channel> getChannel() {
        return channel;
    }

    boolean isOpen() {
        return opened().filter(Channel::isActive).isPresent();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing a socket cannot fail in a way that matters here.
    void cut() {
        opened().ifPresent(Channel::close);
    }

    private Optional<Channel> opened() {
        return channel.isCompletedExceptionally() ? Optional.empty() : Optional.ofNullable(channel.getNow(null));
    }
}
