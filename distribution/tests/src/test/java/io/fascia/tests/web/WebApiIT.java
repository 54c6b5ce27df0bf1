package io.fascia.tests.web;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.fascia.tests.Installation;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API of one running demo panel. Each test leaves the panel healthy. */
class WebApiIT {
    private static Installation panel;
    private static WebClient operator;

    @BeforeAll
    static void start(@TempDir Path home) throws IOException {
        panel = WebPanel.in(home);
        operator = WebClient.of(panel.simulate());
    }

    @AfterAll
    static void stop() throws IOException {
        try (Installation ended = panel) {
            assertThat(ended.stop()).isZero();
            assertThat(ended.log()).doesNotContain("fascia1_", "ERROR", "Exception");
        }
    }

    @BeforeEach
    void isHealthy() {
        eventually(() -> assertThat(operator.get("/health").statusCode()).isEqualTo(200));
    }

    @Test
    void theStatusIsTheCommands() {
        eventually(() -> assertThat(operator.withToken("").json("/api/status")).isEqualTo(panel.status()));
    }

    @Test
    void everyRouteThatReadsKeepsToItsSchema() {
        assertThat(operator.json("/api/openapi.json")
                        .getAsJsonObject()
                        .getAsJsonObject("paths")
                        .asMap()
                        .entrySet())
                .filteredOn(path -> path.getValue().getAsJsonObject().has("get")
                        // The one is a stream, and the other is the recorder's own.
                        && !List.of("/api/events", "/api/trend").contains(path.getKey()))
                .hasSizeGreaterThan(10)
                .allSatisfy(path ->
                        assertThat(operator.get(path.getKey()).statusCode()).isEqualTo(200));
        assertThat(operator.json("/api/bindings").getAsJsonArray())
                .contains(JsonParser.parseString("{kind: clock, name: time, uses: front, as: TextDisplay}"));
    }

    @Test
    void theStreamTellsTheWholeStateAndThenWhatTheChipShows() throws IOException {
        try (Socket viewer = operator.openEvents()) {
            var lines = WebClient.lines(viewer).iterator();
            assertThat(Stream.generate(lines::next)
                            .takeWhile(line -> !line.equals("event: beat"))
                            .toList())
                    .contains("event: device", "event: components", "event: alarms", "event: signals");

            operator.change("/api/devices/text", "name", "lcd", "text", "888888");

            String eights = "{\"segments\":127,\"point\":false,\"colon\":false},".repeat(5);
            assertThat(Stream.generate(lines::next).limit(200).anyMatch(line -> line.contains(eights)))
                    .isTrue();
        } finally {
            operator.change("/api/devices/release", "name", "lcd");
        }
    }

    @Test
    void aMovedSignalRaisesAnAlarmThatIsAcknowledgedAndShelved() {
        operator.change("/api/simulation/signal", "name", "air", "value", "9");
        eventually(() -> assertThat(operator.named("/api/devices", "lamps").toString())
                .contains("\"mode\":\"fast\",\"legend\":\"Air high\""));

        assertThat(operator.change("/api/alarms/acknowledge", "name", "air-high"))
                .contains("\"changed\":1");
        operator.change("/api/alarms/shelve", "name", "air-high", "duration", "30m");
        assertThat(operator.json("/api/alarms"))
                .isEqualTo(JsonParser.parseString(panel.ask("alarms", "--json").out()));
        assertThat(operator.get("/api/journal.csv").body()).containsPattern("air-high,acknowledged,.*,web 127.0.0.1");
        assertThat(operator.metric("fascia_alarm_shelved{monitor=\"panel\",name=\"air-high\",priority=\"high\"}"))
                .isOne();

        operator.change("/api/simulation/signal", "name", "air", "value", "release");
        eventually(() -> assertThat(
                        operator.named("/api/alarms", "air-high").get("active").getAsBoolean())
                .isFalse());
        operator.change("/api/alarms/unshelve", "name", "air-high");
    }

    @Test
    void anUnpluggedChipShowsInHealthAndMetricsUntilItRecovers() {
        String gamma = "{kind=\"g1632\",name=\"gamma\"}";
        operator.change("/api/simulation/unplug", "name", "gamma");
        // Nothing is sent to a gamma chip between refreshes, so ask it something.
        panel.ask("gamma", "read", "gamma");

        eventually(() -> assertThat(operator.get("/health").statusCode()).isEqualTo(503));
        assertThat(operator.metric("fascia_bus_errors_total" + gamma)).isPositive();
        assertThat(operator.metric("fascia_recoveries_total" + gamma)).isZero();
        double frames = operator.metric("fascia_frames_total" + gamma);

        operator.change("/api/simulation/plug", "name", "gamma");
        isHealthy();
        assertThat(operator.metric("fascia_recoveries_total" + gamma)).isOne();
        assertThat(operator.metric("fascia_frames_total" + gamma)).isGreaterThan(frames);
    }

    @Test
    void theGuardsHoldOnTheWire() throws IOException {
        String bearer = "Authorization: Bearer " + operator.token();

        assertThat(operator.withToken("")
                        .post("/api/alarms/silence", new byte[0])
                        .statusCode())
                .isEqualTo(401);
        assertThat(statusOf("GET /api/status", "Host: other.example")).contains("403");
        assertThat(statusOf("GET /api/status", "Host: localhost", "Origin: http://other.example"))
                .contains("403");
        assertThat(statusOf("GET /api/status", "Host: localhost", "X-Padding: " + "x".repeat(9000)))
                .contains("431");
        assertThat(statusOf("POST /api/alarms/silence", "Host: localhost", bearer, "Content-Length: 4097"))
                .contains("413");
        assertThat(operator.get("/")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void silentConnectionsAreLimitedAndKeepNoViewerOut() throws IOException {
        List<Socket> silent = new ArrayList<>();
        try (Socket viewer = operator.openEvents()) {
            var lines = WebClient.lines(viewer).iterator();
            assertThat(lines.next()).contains("200");
            for (int count = 0; count < 400; count++) {
                silent.add(new Socket(
                        operator.address().getHost(), operator.address().getPort()));
            }

            for (Socket early : silent.subList(0, 400 - 128)) {
                early.setSoTimeout(20_000);
                assertThat(early.getInputStream().read())
                        .as("it ends before the idle time-out")
                        .isEqualTo(-1);
            }
            // The viewers of earlier tests are counted until a write to them fails.
            Installation.eventually(
                    () -> assertThat(operator.withToken(operator.token()).metric("fascia_web_viewers"))
                            .isOne());
            assertThat(Stream.generate(lines::next)
                            .filter("event: beat"::equals)
                            .limit(2))
                    .hasSize(2);
        } finally {
            for (Socket socket : silent) {
                socket.close();
            }
        }
        eventually(() -> assertThat(operator.metric("fascia_web_viewers")).isZero());
    }

    @Test
    void streamsAreLimitedAndThoseThatLeaveMakeRoom() throws IOException {
        List<Socket> viewers = new ArrayList<>();
        try {
            for (int viewer = 0; viewer < 64; viewer++) {
                viewers.add(operator.openEvents());
            }
            eventually(() -> assertThat(operator.metric("fascia_web_viewers")).isEqualTo(64));
            assertThat(statusOf("GET /api/events", "Host: localhost")).contains("503");
        } finally {
            for (Socket viewer : viewers) {
                viewer.close();
            }
        }
        eventually(() -> assertThat(operator.metric("fascia_web_viewers")).isZero());
    }

    private static String statusOf(String requestLine, String... headers) throws IOException {
        try (Socket socket = operator.open(requestLine, headers)) {
            return WebClient.lines(socket).findFirst().orElseThrow();
        }
    }
}
