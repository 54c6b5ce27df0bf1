package io.fascia.shell.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.Device;
import io.fascia.api.status.Status;
import io.fascia.driver.dm632c.internal.Dm632cComponent;
import io.fascia.driver.dm632c.model.Dm632cModels;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.gn1621.model.Gn1621Models;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.driver.ht1632c.model.Ht1632cModels;
import io.fascia.kit.command.Caller;
import io.fascia.kit.command.ExitStatus;
import io.fascia.kit.panel.Panel;
import io.fascia.shell.Interpreter;
import io.fascia.shell.client.ControlLink;
import io.fascia.shell.client.ControlMessage;
import io.fascia.testkit.Rig;
import io.fascia.testkit.RigHost;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * For fuzzing: serves any bytes as one client, on a socket of its own, with three simulated chips to command. The
 * serving is done on the caller's thread, so that a defect reaches the caller.
 */
public final class ControlSocketTarget implements Closeable {
    private final ExecutorService client = Executors.newSingleThreadExecutor(work -> {
        var thread = new Thread(work, "client");
        thread.setDaemon(true);
        return thread;
    });
    private final ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    private final Rig rig;
    private final Panel panel;

    private record Reply(String errors, boolean done) {}

    public ControlSocketTarget(Path folder) throws IOException {
        server.bind(UnixDomainSocketAddress.of(folder.resolve("socket")));
        rig = new Rig(folder).withModels(new Ht1632cModels(), new Gn1621Models(), new Dm632cModels());
        RigHost.start(rig, "front", "cs = 5\nwr = 6\ndata = 13", Ht1632cComponent::new);
        RigHost.start(rig, "lcd", "cs = 4\nwr = 6\ndata = 13", Gn1621Component::new);
        RigHost.start(rig, "lamps", "dck = 20\ndai = 21\nlat = 22", Dm632cComponent::new);
        panel = new Panel(rig::statuses, List::of);
        panel.addSimulation(rig.simulator());
        rig.directory(Device.class, "device").all().forEach(panel::addDevice);
    }

    /** Returns whether the bytes made a command that was done. */
    public boolean serve(byte[] input) throws IOException {
        Reply reply;
        try (SocketChannel channel = SocketChannel.open(server.getLocalAddress())) {
            var connection = new ClientConnection(new ControlLink(server.accept()));
            CompletableFuture<Reply> heard = CompletableFuture.supplyAsync(() -> talk(channel, input), client);
            connection.serve((caller, arguments) -> new Interpreter(impatient(caller), this::find).run(arguments));
            reply = heard.join();
        }
        rig.settle();
        if (reply.errors.contains("the runtime's log has the details")) {
            throw new AssertionError(reply.errors);
        }
        for (Status status : rig.statuses()) {
            if (status.reason().contains("defect")) {
                throw new AssertionError(status);
            }
        }
        return reply.done;
    }

    @Override
    public void close() throws IOException {
        client.shutdown();
        server.close();
    }

    /** The same caller, who leaves as soon as a command lets time pass. */
    private static Caller impatient(Caller caller) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("pause")) {
                throw new IOException("the caller has left");
            }
            try {
                return method.invoke(caller, arguments);
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        };
        return (Caller) Proxy.newProxyInstance(Caller.class.getClassLoader(), new Class<?>[] {Caller.class}, handler);
    }

    private <T> List<T> find(Class<T> type) {
        return Stream.of(panel, rig.bus())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Reply talk(SocketChannel channel, byte[] input) {
        var errors = new StringBuilder();
        try {
            channel.write(ByteBuffer.wrap(input));
            channel.shutdownOutput();
            var link = new ControlLink(channel);
            for (ControlMessage message = link.receive(); message != ControlMessage.EXIT; message = link.receive()) {
                if (message == ControlMessage.ERR) {
                    errors.append(new String(link.payload(), UTF_8));
                }
            }
            return new Reply(errors.toString(), link.payload()[0] == ExitStatus.DONE);
        } catch (IOException hungUp) {
            return new Reply(errors.toString(), false);
        }
    }
}
