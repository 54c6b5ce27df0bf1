package io.fascia.signal.opcua.client;

import io.netty.channel.ChannelOption;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.HashedWheelTimer;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;

/** The threads of one connection. Milo's shared ones would outlive the bundle; these take its sockets and timers along. */
final class ClientThreads implements AutoCloseable {
    private final ThreadFactory factory = new DefaultThreadFactory("fascia opcua", true);
    private final NioEventLoopGroup network = new NioEventLoopGroup(1, factory);
    private final HashedWheelTimer timer = new HashedWheelTimer(factory);
    private final ScheduledThreadPoolExecutor tasks =
            new ScheduledThreadPoolExecutor(1, factory, new ThreadPoolExecutor.DiscardPolicy());

    void lendTo(OpcTcpClientTransportConfigBuilder transport) {
        transport
                .setEventLoop(network)
                .setWheelTimer(timer)
                .setExecutor(tasks)
                .setScheduledExecutor(tasks)
                // Closing then drops what is unsent. Else the kernel would deliver a write when the network returns.
                .setBootstrapCustomizer(socket -> socket.option(ChannelOption.SO_LINGER, 0));
    }

    @Override
    public void close() {
        network.shutdownGracefully(0, 0, TimeUnit.SECONDS).awaitUninterruptibly(1, TimeUnit.SECONDS);
        tasks.shutdownNow();
        timer.stop();
    }
}
