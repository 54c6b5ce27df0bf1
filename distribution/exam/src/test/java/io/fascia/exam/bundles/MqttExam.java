package io.fascia.exam.bundles;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Signal;
import io.fascia.exam.BundleExam;
import io.fascia.exam.peers.LoopbackServer;
import io.fascia.exam.peers.MqttPeer;
import java.io.IOException;

/** A topic becomes a signal, a sensor's value goes out, and no swap leaves a connection behind. */
public final class MqttExam extends BundleExam {
    private final MqttPeer broker = new MqttPeer();
    private LoopbackServer server;

    public MqttExam() {
        super("io.fascia.signal.mqtt");
    }

    @Override
    protected void configure() throws IOException {
        server = new LoopbackServer(broker);
        save("celsius", "0");
        save("fascia.sensor-cabinet.cfg", "file = celsius", "poll = 100ms");
        save("topics.csv", "name,topic,field", "oil,plc/press,oil");
        save(
                "fascia.mqtt-plant.cfg",
                "url = mqtt://127.0.0.1:" + server.port(),
                "topic = panel",
                "subscriptions = topics.csv",
                "publish.interval = 50ms");
    }

    @Override
    protected void exercise(int round) throws IOException {
        save("celsius", round + ".25");

        eventually(() -> {
            broker.publish("plc/press", "{\"oil\": " + round + ".5}");
            assertThat(service(Signal.class, "oil").read().value()).hasValue(round + 0.5);
        });
        eventually(() -> assertThat(broker.latest("panel/signals/cabinet")).contains("\"value\":" + round + ".25"));
        eventually(() -> assertThat(server.clients()).isOne());
    }

    @Override
    protected void close() throws IOException {
        server.close();
    }
}
