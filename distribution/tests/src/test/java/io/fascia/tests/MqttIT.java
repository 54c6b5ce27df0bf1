package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A panel and a real broker, with Mosquitto's own clients as the plant. */
@Tag("tools")
class MqttIT {
    private static final String STATUS = "plant/press/status";
    private static final String EVENTS = "plant/press/events";
    private static final String SHOWS_72_5 = """
            |      _   _   _   _   _    |
            |       |  _| |_  |_| |     |
            |       | |_ . _|     |_    |
            """;
    private static final String SHOWS_1234 = """
            |              _   _        |
            |           |  _|  _| |_|   |
            |           | |_   _|   |   |
            """;
    private static final String SHOWS_DASHES = """
            |          _   _   _   _    |
            |                           |
            """;

    @TempDir
    Path folder;

    private Mosquitto broker;
    private Installation panel;

    @BeforeEach
    void describePanel() throws IOException {
        broker = new Mosquitto(
                folder.resolve("broker"), "persistence true", "autosave_interval 1", "autosave_on_changes true");
        panel = new Installation(folder.resolve("panel"))
                .save("topics.csv", "name,topic,field,unit", "oil,plc/oil,temperature.value,C")
                .save("fascia.gn1621-lcd.cfg", "glass = pdc-6x1", "cs = 4", "wr = 6", "data = 13")
                .save("fascia.thermometer-oil.cfg", "display = lcd", "signal = oil")
                .save("fascia.sensor-door.cfg", "file = " + door(0), "poll = 50ms")
                .save("fascia.monitor-panel.cfg", "alarms = alarms.csv")
                .save("alarms.csv", "name,signal,when", "open,door,on");
        keepAlive("30s");
    }

    @AfterEach
    void end() {
        panel.close();
        broker.close();
    }

    @Test
    void aTopicReachesTheGlassAndCommandsComeBack() throws IOException {
        broker.publish("plc/oil", "-r", "-m", oil(99));
        broker.publish("plant/press/commands/text", "-r", "-m", "{\"display\": \"lcd\", \"text\": \"666\"}");
        Supplier<List<JsonObject>> signals = broker.listen("plant/press/signals/oil");
        Supplier<List<JsonObject>> replies = broker.listen("plant/press/replies");
        panel.start("--simulate");
        eventually(() -> assertThat(signals.get().toString()).contains("only a retained message"));
        assertThat(glass()).contains(SHOWS_DASHES);

        broker.publish("plc/oil", "-m", oil(72.5));
        eventually(() -> assertThat(glass()).contains(SHOWS_72_5));
        eventually(() ->
                assertThat(signals.get().toString()).contains("\"value\":72.5,\"unit\":\"C\",\"quality\":\"good\""));

        broker.publish("plant/press/commands/text", "-m", "{\"display\": \"lcd\", \"text\": \"1234\"}");
        eventually(() -> assertThat(replies.get()).hasSize(1));
        assertThat(glass()).contains(SHOWS_1234);

        door(1);
        eventually(() ->
                assertThat(broker.retained(STATUS).get("alarms").toString()).contains("\"open\""));
        broker.publish("plant/press/commands/ack", "-m", "{\"alarm\": \"open\"}");
        eventually(
                () -> assertThat(panel.fascia("journal", "--csv").out()).containsPattern("open,acknowledged,.*,mqtt"));

        // More than the runtime's whole heap.
        broker.publish(
                "plc/oil",
                "-f",
                Files.write(folder.resolve("huge"), new byte[80 << 20]).toString());
        eventually(() -> assertThat(signals.get().toString()).contains("larger than the limit of 64 KiB"));
        broker.publish("plc/oil", "-m", oil(73.5));
        eventually(() -> assertThat(signals.get().toString()).contains("73.5"));

        panel.kill();
        eventually(() -> assertThat(broker.retained(STATUS)).hasToString("{\"online\":false}"));
    }

    @Test
    void everyEventArrivesInOrderThoughBrokerAndPanelAreKilled() throws IOException {
        Supplier<List<JsonObject>> before = broker.listen(EVENTS, "-c", "-i", "historian");
        panel.start("--simulate");
        door(1);
        eventually(() -> assertThat(before.get().toString()).contains("\"alarm\":\"open\""));

        broker.kill();
        broker.endListeners();
        eventually(() -> assertThat(panel.fascia("status").out()).containsPattern("plant +fault +mqtt://"));
        door(0);
        eventually(() -> assertThat(panel.fascia("journal", "--csv").out()).contains("open,cleared"));
        panel.fascia("ack").succeeded();
        List<JsonElement> journal = JsonParser.parseString(
                        panel.fascia("journal", "--json", "--monitor", "panel").out())
                .getAsJsonArray()
                .asList();
        panel.kill();
        panel.start("--simulate");
        broker.start();
        Supplier<List<JsonObject>> after = broker.listen(EVENTS, "-c", "-i", "historian");

        eventually(() -> {
            List<JsonObject> published = Stream.concat(before.get().stream(), after.get().stream())
                    .distinct()
                    .toList();
            Map<Boolean, List<JsonElement>> byPanel = published.stream()
                    .collect(Collectors.partitioningBy(
                            event -> event.get("monitor").getAsString().isEmpty(), Collectors.<JsonElement>toList()));
            assertThat(byPanel.get(false)).startsWith(journal.toArray(JsonElement[]::new));
            assertThat(byPanel.get(true))
                    .map(event -> event.getAsJsonObject().get("event").getAsString())
                    .containsSubsequence("started", "killed", "started");
        });
        assertThat(broker.retained(STATUS).get("online").getAsBoolean()).isTrue();
        panel.stop();
        eventually(() -> assertThat(broker.retained(STATUS)).hasToString("{\"online\":false}"));
    }

    @Test
    void aFrozenBrokerEndsItsValuesAndHoldsUpNothing() throws IOException {
        keepAlive("4s");
        panel.start("--simulate");
        broker.retained(STATUS);
        broker.publish("plc/oil", "-m", oil(72.5));
        eventually(() -> assertThat(glass()).contains(SHOWS_72_5));

        broker.signal("STOP");
        eventually(() -> assertThat(panel.fascia("status").out()).contains("has stopped answering"));
        eventually(() -> assertThat(glass()).contains(SHOWS_DASHES));
        panel.fascia("text", "lcd", "1234").succeeded();
        assertThat(glass()).contains(SHOWS_1234);

        broker.signal("CONT");
        eventually(() -> assertThat(panel.fascia("status").out()).contains("connected to"));
        Files.delete(panel.config().resolve("fascia.mqtt-plant.cfg"));
        eventually(() -> assertThat(threads()).contains("fascia").doesNotContainIgnoringCase("mqtt"));
    }

    private void keepAlive(String period) throws IOException {
        panel.save(
                "fascia.mqtt-plant.cfg",
                "url = " + broker.url(),
                "topic = plant/press",
                "subscriptions = topics.csv",
                "remote = text, ack",
                "keep.alive = " + period);
    }

    private Path door(int state) throws IOException {
        return Files.move(
                Files.writeString(folder.resolve("door.new"), state + "\n"),
                folder.resolve("door"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static String oil(double value) {
        return "{\"temperature\": {\"value\": " + value + "}}";
    }

    private String glass() {
        return panel.fascia("show", "lcd").out();
    }

    private String threads() {
        return Outcome.of(new ProcessBuilder(
                        "sh", "-c", "cat /proc/" + panel.runtime().pid() + "/task/*/comm"))
                .out();
    }
}
