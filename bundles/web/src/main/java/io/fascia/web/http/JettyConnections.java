package io.fascia.web.http;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.ArrayList;
import java.util.EventListener;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Reports Jetty's connections to the {@link ConnectionLimits}. Felix has no setting for a limit, and shows its servers
 * only to a connector factory. This uses reflection, because an import would resolve Jetty on panels with no page.
 */
final class JettyConnections {
    private static final String FACTORY = "org.apache.felix.http.jetty.ConnectorFactory";

    private final Bundle jetty;
    private final ConnectionLimits limits;

    JettyConnections(Bundle jetty, ConnectionLimits limits) {
        this.jetty = jetty;
        this.limits = limits;
    }

    /** The server on that port must be running. */
    void limit(int port) throws IOException {
        try {
            Class<?> serverConnector = jetty.loadClass("org.eclipse.jetty.server.ServerConnector");
            for (Object connector : connectors()) {
                if (serverConnector.isInstance(connector)
                        && call(connector, "getLocalPort").equals(port)) {
                    Object selectors = call(connector, "getSelectorManager");
                    jetty.loadClass("org.eclipse.jetty.io.SelectorManager")
                            .getMethod("addEventListener", EventListener.class)
                            .invoke(
                                    selectors,
                                    implement("org.eclipse.jetty.io.SelectorManager$AcceptListener", this::hear));
                    return;
                }
            }
        } catch (ReflectiveOperationException otherJetty) {
            throw new IOException(
                    "this version of Jetty's bundle cannot limit connections; use the shipped one", otherJetty);
        }
        throw new IOException("Jetty has no connector on port " + port + "; check the port and the keystore");
    }

    /** The factory has to give a connector, so it gives one that opens no port, and withdraws at once. */
    private List<Object> connectors() throws ReflectiveOperationException {
        Class<?> server = jetty.loadClass("org.eclipse.jetty.server.Server");
        Class<?> local = jetty.loadClass("org.eclipse.jetty.server.LocalConnector");
        List<Object> connectors = new ArrayList<>();
        Object factory = implement(FACTORY, (name, running) -> {
            connectors.addAll(List.of((Object[]) call(running, "getConnectors")));
            return local.getConstructor(server).newInstance(running);
        });
        jetty.getBundleContext().registerService(FACTORY, factory, null).unregister();
        return connectors;
    }

    private @Nullable Object hear(String event, Object argument) throws IOException {
        if (argument instanceof SocketChannel channel) {
            if (event.equals("onAccepting")
                    && channel.socket().getRemoteSocketAddress() instanceof InetSocketAddress peer) {
                // Jetty sees the end of the input and cleans up. It would not notice a channel that was just closed.
                limits.opened(peer, channel, () -> channel.shutdownInput().shutdownOutput());
            } else if (event.equals("onClosed") || event.equals("onAcceptFailed")) {
                limits.closed(channel);
            }
        }
        return null;
    }

    /** Answers a call by the method's name and its first argument. */
    private interface Methods {
        @Nullable
        Object answer(String name, Object argument) throws IOException, ReflectiveOperationException;
    }

    private Object implement(String name, Methods methods) throws ClassNotFoundException {
        Class<?> type = jetty.loadClass(name);
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "equals" -> proxy == arguments[0];
            case "hashCode", "toString" -> method.invoke(methods);
            default -> methods.answer(method.getName(), arguments[0]);
        };
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
    }

    private static Object call(Object target, String getter) throws ReflectiveOperationException {
        return target.getClass().getMethod(getter).invoke(target);
    }
}
