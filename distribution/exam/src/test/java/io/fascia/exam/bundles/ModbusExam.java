package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;
import io.fascia.exam.peers.LoopbackServer;
import io.fascia.exam.peers.ModbusPeer;
import java.io.IOException;

/** A PLC's register becomes a scaled signal, and no swap leaves a connection behind. */
public final class ModbusExam extends BundleExam {
    private final ModbusPeer plc = new ModbusPeer();
    private LoopbackServer server;

    public ModbusExam() {
        super("io.fascia.signal.modbus");
    }

    @Override
    protected void configure() throws IOException {
        server = new LoopbackServer(plc);
        save("tags.csv", "name,table,address,type,scale", "oil,holding,7,int16,0.5");
        save("fascia.modbus-plc.cfg", "host = 127.0.0.1", "port = " + server.port(), "tags = tags.csv", "poll = 100ms");
    }

    @Override
    protected void exercise(int round) {
        plc.set(7, -round);

        awaitValue("oil", -0.5 * round);
        eventually(() -> assertThat(server.clients()).isOne());
    }

    @Override
    protected void close() throws IOException {
        server.close();
    }
}
