package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes through a real broker, which is killed or frozen before, during and after them. */
@Tag("tools")
class MqttWritesIT {
    private static final String SET = "drive/speed/set";

    @TempDir
    Path folder;

    private Mosquitto broker;
    private Installation panel;

    @BeforeEach
    void describePanel() throws IOException {
        broker = new Mosquitto(folder.resolve("broker"), "log_type all");
        panel = new Installation(folder.resolve("panel"))
                .save(
                        "fascia.mqtt-plant.cfg",
                        "url = " + broker.url(),
                        "topic = plant/press",
                        "subscriptions = topics.csv",
                        "keep.alive = 5s",
                        "write.timeout = 30s")
                .save(
                        "topics.csv",
                        "name,topic,scale,write,write.topic,write.min,write.max",
                        "speed,drive/speed,0.1,yes," + SET + ",20,50");
    }

    @AfterEach
    void end() {
        panel.close();
        broker.close();
    }

    @Test
    void aWriteIsSentAtMostOnceWhateverBecomesOfTheBroker() throws IOException {
        panel.start("--simulate", "--allow-writes");
        awaitStatus("connected to");
        Supplier<List<String>> first = broker.listenToLines(SET);
        writeAndAnswer("42.5", "425", first);
        assertThat(broker.log()).containsPattern("Received PUBLISH from fascia\\w+ \\(d0, q0, r0, m0, '" + SET);

        CompletableFuture<Outcome> killedDuring = set("30");
        eventually(() -> assertThat(first.get()).containsExactly("425", "300"));
        broker.kill();
        broker.endListeners();
        assertFails(killedDuring, "no answer can be heard");
        assertFails(set("31"), "refused");

        broker.start();
        Supplier<List<String>> second = broker.listenToLines(SET);
        awaitStatus("connected to");
        writeAndAnswer("32", "320", second);
        CompletableFuture<Outcome> frozenDuring = set("33");
        eventually(() -> assertThat(second.get()).containsExactly("320", "330"));
        broker.signal("STOP");
        assertFails(frozenDuring, "has stopped answering");
        assertFails(set("34"), "refused");

        broker.signal("CONT");
        awaitStatus("connected to");
        writeAndAnswer("35", "350", second);
        assertThat(second.get()).containsExactly("320", "330", "350");
        assertThat(broker.log().split("Received PUBLISH from fascia.*" + SET, -1))
                .hasSize(1 + 3);
        assertThat(panel.fascia("journal").out())
                .containsSubsequence("done", "unknown", "refused", "done", "unknown", "refused", "done");
    }

    @Test
    void aSimulatedPanelPublishesButDoesNotWrite() throws IOException {
        panel.start("--simulate");
        broker.retained("plant/press/status");

        assertFails(set("30"), "--allow-writes");
        assertThat(broker.log()).doesNotContain(SET);
    }

    private void writeAndAnswer(String value, String raw, Supplier<List<String>> device) {
        CompletableFuture<Outcome> write = set(value);
        eventually(() -> assertThat(device.get()).endsWith(raw));
        assertThat(write).isNotDone();
        broker.publish("drive/speed", "-m", raw);
        write.join().succeeded();
    }

    private CompletableFuture<Outcome> set(String value) {
        return CompletableFuture.supplyAsync(() -> panel.fascia("set", "speed", value));
    }

    private void awaitStatus(String text) {
        eventually(() -> assertThat(panel.status().toString()).contains(text));
    }

    private static void assertFails(CompletableFuture<Outcome> write, String reason) {
        assertThat(write.join().status()).isOne();
        assertThat(write.join().out() + write.join().err()).contains(reason);
    }
}
