package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** A server's node becomes a scaled signal, and no swap leaves a session or a thread behind. */
public final class OpcUaExam extends BundleExam {
    /** The link's own, and the network, the tasks and the timer of its connection. */
    private static final int THREADS = 4;

    private AutoCloseable plc;

    public OpcUaExam() {
        super("io.fascia.signal.opcua");
    }

    @Override
    protected void configure() throws Exception {
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        plc = (AutoCloseable) ClassLoader.getSystemClassLoader()
                .loadClass("io.fascia.exam.peers.OpcUaPeer")
                .getConstructor(int.class)
                .newInstance(port);
        save("tags.csv", "name,node,scale", "oil,nsu=urn:plant;s=oil,0.5");
        save("fascia.opcua-plc.cfg", "url = opc.tcp://127.0.0.1:" + port, "security = none", "tags = tags.csv");
    }

    @Override
    protected void exercise(int round) {
        ((IntConsumer) plc).accept(-round);
        awaitValue("oil", -0.5 * round);
        assertThat(command("opcua", "browse", "plc"))
                .containsPattern("oil +nsu=urn:plant;s=oil +number +read +-" + round);
        eventually(
                () -> assertThat(((IntSupplier) plc).getAsInt()).as("sessions").isOne());
        eventually(() -> assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("fascia opcua")
                        && !thread.getName().endsWith("plc"))
                .hasSize(THREADS));
    }

    @Override
    protected void close() throws Exception {
        if (plc != null) {
            plc.close();
        }
    }
}
