package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.exam.BundleExam;
import io.fascia.exam.peers.LoopbackServer;
import io.fascia.exam.peers.MqttPeer;
import java.io.IOException;

/** The fleet's command lists this panel, and a swap of the fleet leaves the MQTT component connected. */
public final class FleetExam extends BundleExam {
    private final MqttPeer broker = new MqttPeer();
    private LoopbackServer server;

    public FleetExam() {
        super("io.fascia.fleet");
    }

    @Override
    protected void configure() throws IOException {
        server = new LoopbackServer(broker);
        save("fascia.mqtt-plant.cfg", "url = mqtt://127.0.0.1:" + server.port(), "topic = plant/press");
    }

    @Override
    protected void exercise(int round) {
        eventually(() -> assertThat(command("fleet", "status")).containsPattern("press.* online"));
        eventually(() -> assertThat(server.clients()).isOne());
    }

    @Override
    protected void close() throws IOException {
        server.close();
    }
}
