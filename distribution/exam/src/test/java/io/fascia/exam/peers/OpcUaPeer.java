package io.fascia.exam.peers;

import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.eclipse.milo.opcua.sdk.core.AccessLevel;
import org.eclipse.milo.opcua.sdk.core.Reference;
import org.eclipse.milo.opcua.sdk.server.EndpointConfig;
import org.eclipse.milo.opcua.sdk.server.ManagedNamespaceWithLifecycle;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.items.DataItem;
import org.eclipse.milo.opcua.sdk.server.items.MonitoredItem;
import org.eclipse.milo.opcua.sdk.server.nodes.UaVariableNode;
import org.eclipse.milo.opcua.sdk.server.util.SubscriptionModel;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.security.DefaultCertificateManager;
import org.eclipse.milo.opcua.stack.core.security.MemoryCertificateQuarantine;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;

/**
 * Milo's server on the loopback address, with the Int16 {@code nsu=urn:plant;s=oil}. It is loaded from the class path,
 * outside the container, so it is worked through the JDK's interfaces: it takes the value, and gives its count of sessions.
 */
public final class OpcUaPeer implements IntConsumer, IntSupplier, AutoCloseable {
    private final OpcUaServer server;
    private final Plant plant;

    public OpcUaPeer(int port) {
        EndpointConfig endpoint = EndpointConfig.newBuilder()
                .setBindAddress("127.0.0.1")
                .setHostname("127.0.0.1")
                .setBindPort(port)
                .addTokenPolicies(OpcUaServerConfig.USER_TOKEN_POLICY_ANONYMOUS)
                .build();
        server = new OpcUaServer(
                OpcUaServerConfig.builder()
                        .setApplicationUri("urn:plc")
                        .setEndpoints(Set.of(endpoint))
                        .setCertificateManager(new DefaultCertificateManager(new MemoryCertificateQuarantine()))
                        .build(),
                profile -> new OpcTcpServerTransport(
                        OpcTcpServerTransportConfig.newBuilder().build()));
        plant = new Plant(server);
        plant.startup();
        server.startup().join();
    }

    @Override
    public void accept(int value) {
        plant.oil.setValue(new DataValue(new Variant((short) value)));
    }

    @Override
    public int getAsInt() {
        return server.getSessionManager().getAllSessions().size();
    }

    @Override
    public void close() {
        plant.shutdown();
        server.shutdown().join();
    }

    private static final class Plant extends ManagedNamespaceWithLifecycle {
        private final SubscriptionModel sampler;
        private final UaVariableNode oil;

        Plant(OpcUaServer server) {
            super(server, "urn:plant");
            sampler = new SubscriptionModel(server, this);
            oil = new UaVariableNode.UaVariableNodeBuilder(getNodeContext())
                    .setNodeId(newNodeId("oil"))
                    .setBrowseName(newQualifiedName("oil"))
                    .setDisplayName(LocalizedText.english("oil"))
                    .setDataType(NodeIds.Int16)
                    .setAccessLevel(AccessLevel.READ_ONLY)
                    .setUserAccessLevel(AccessLevel.READ_ONLY)
                    .build();
            getLifecycleManager().addLifecycle(sampler);
            getLifecycleManager().addStartupTask(() -> {
                getNodeManager().addNode(oil);
                oil.addReference(
                        new Reference(oil.getNodeId(), NodeIds.Organizes, NodeIds.ObjectsFolder.expanded(), false));
            });
        }

        @Override
        public void onDataItemsCreated(List<DataItem> items) {
            sampler.onDataItemsCreated(items);
        }

        @Override
        public void onDataItemsModified(List<DataItem> items) {
            sampler.onDataItemsModified(items);
        }

        @Override
        public void onDataItemsDeleted(List<DataItem> items) {
            sampler.onDataItemsDeleted(items);
        }

        @Override
        public void onMonitoringModeChanged(List<MonitoredItem> items) {
            sampler.onMonitoringModeChanged(items);
        }
    }
}
