package io.fascia.tests.outside;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fascia.tests.Archive;
import io.fascia.tests.Installation;
import io.fascia.tests.Jars;
import io.fascia.tests.Mosquitto;
import io.fascia.tests.Ports;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The last release fills a home with all that it can store. This one then starts in that home. */
@Tag("tools")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleasedHomeIT {
    private static final String HIGHER = "9.0.0";
    private static final String SHELF_END = "shelvedUntil";
    private static final String TOWER = "fascia.hc595-tower.cfg";
    private static final List<String> ALARMS = List.of("new", "seen", "shelved");

    private final int port = Ports.free();
    private Mosquitto broker;
    private Supplier<List<JsonObject>> events;
    private Installation released;
    private Installation panel;
    private List<JsonObject> alarms;
    private List<JsonObject> journal;
    private List<JsonObject> history;
    private String operatorToken;
    private String readerToken;

    @BeforeAll
    void useTheReleaseAndThenUpgrade(@TempDir Path folder) throws IOException {
        broker = new Mosquitto(folder.resolve("broker"));
        events = broker.listen("panel/events");
        released = new Installation(folder.resolve("home"), Released.ROOT);
        configure();
        update(folder);
        operate();

        alarms = rows(released, "alarms");
        journal = rows(released, "journal");
        history = rows(released, "history");
        operatorToken =
                Files.readString(released.home().resolve("data/web-token")).strip();
        readerToken =
                Files.readString(released.home().resolve("data/web-read-token")).strip();
        eventually(() -> assertThat(events.get()).hasSameSizeAs(journal));
        released.save("fascia.ht1632c-front.cfg", "brightness = seven");
        assertThat(released.stop()).isZero();

        panel = new Installation(released.home());
        assertThat(panel.fascia("check").out()).contains("brightness: 'seven'").doesNotContain("Exception");
        panel.start("--simulate");
        eventually(() -> assertThat(panel.ask("history").out()).containsPattern("gn1621 .* done +upgrade"));
    }

    private void configure() throws IOException {
        released.withDemo()
                .save("celsius", "20")
                .save("fascia.sensor-oil.cfg", "file = celsius", "poll = 100ms")
                .save(
                        "alarms.csv",
                        "name,signal,when,limit,lamp,text",
                        "new,oil,above,60,0,\"Öl, \"\"heiß\"\"\"",
                        "seen,oil,above,60,1,",
                        "shelved,oil,above,60,2,",
                        "later,oil,above,90,3,")
                .save("fascia.mqtt-plant.cfg", "url = " + broker.url(), "topic = panel", "publish = none")
                .save("fascia.web.cfg", "port = " + port)
                .save("fascia.updates.cfg", "timeout = 15s", "steady = 50ms")
                .simulate();
    }

    /** The kit and the API of that time, under a higher version, are what this release cannot run with. */
    private void update(Path folder) throws IOException {
        for (Path jar : List.of(
                Released.EXAMPLE_JAR,
                Released.renumbered("driver.gn1621", HIGHER, folder),
                Released.renumbered("app.clock", "0.1.1", folder),
                Released.renumbered("api", HIGHER, folder),
                Released.renumbered("kit", HIGHER, folder))) {
            released.fascia("update", jar.toString()).succeeded();
        }
        Files.copy(
                Released.EXAMPLE.resolve("config").resolve(TOWER),
                released.config().resolve(TOWER));
        released.stop();
        released.simulate();
        eventually(() -> assertThat(rows(released, "history"))
                .filteredOn(change -> text(change, "result").equals("done"))
                .hasSize(5));
    }

    private void operate() throws IOException {
        released.save("celsius", "70");
        eventually(() -> assertThat(rows(released, "alarms"))
                .filteredOn(alarm -> alarm.get("active").getAsBoolean())
                .hasSameSizeAs(ALARMS));
        released.fascia("ack", "seen").succeeded();
        released.fascia("shelve", "shelved", "1h").succeeded();
        released.fascia("gamma", "store", "gamma").succeeded();
    }

    @AfterAll
    void stop() {
        Stream.of(released, panel).filter(Objects::nonNull).forEach(Installation::close);
        broker.close();
    }

    @Test
    void alarmsKeepTheirStates() {
        for (String name : ALARMS) {
            JsonObject then = named(name, alarms);
            then.remove(SHELF_END);
            eventually(() -> assertHas(named(name, rows(panel, "alarms")), then));
        }
        // It is worked out from two clocks, so it may move by a moment.
        assertThat(shelfEnd(rows(panel, "alarms"))).isCloseTo(shelfEnd(alarms), within(5, ChronoUnit.SECONDS));
    }

    @Test
    void theJournalGoesOnAndOnlyNewEventsGoToTheBroker() throws IOException {
        panel.save("celsius", "95");
        eventually(() ->
                assertThat(events.get()).anyMatch(event -> text(event, "alarm").equals("later")));
        panel.save("celsius", "70");

        List<JsonObject> now = ofOldAlarms(rows(panel, "journal"));
        assertThat(now).hasSize(5).zipSatisfy(ofOldAlarms(journal), ReleasedHomeIT::assertHas);
        assertThat(ofOldAlarms(events.get())).hasSameSizeAs(now);
    }

    @Test
    void updatesThatCanRunAreKeptAndTheHistoryExplainsTheOthers() {
        assertThat(Jars.running(panel, "driver.gn1621")).isEqualTo(HIGHER);
        assertThat(Stream.of("app.clock", "api", "kit"))
                .allSatisfy(bundle -> assertThat(Jars.running(panel, bundle)).isEqualTo(Archive.VERSION));
        eventually(() -> assertThat(panel.ask("status").out())
                .containsPattern("hc595 +tower +ok")
                .containsPattern("gn1621 +lcd +ok")
                .containsPattern("clock +time +ok"));

        assertThat(rows(panel, "history").subList(0, history.size())).zipSatisfy(history, ReleasedHomeIT::assertHas);
        assertThat(panel.ask("history").out())
                .containsPattern("app.clock.*has caught up")
                .containsPattern("fascia.api.*it lacks the package io.fascia.api")
                .containsPattern("fascia.kit.*it has the package io.fascia.kit.*now in another bundle");
    }

    @Test
    void theLastGoodSettingsStandInForAWrongFile() {
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern("ht1632c +front +rejected"));
        eventually(() -> assertThat(panel.ask("show", "front").out()).contains("#"));
    }

    @Test
    void theWritesToTheNvmAreStillCounted() {
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern("g1632 +gamma +ok .*\\b1 of \\d+"));
    }

    @Test
    void bothTokensKeepTheirRights() {
        eventually(() -> assertThat(panel.ask("status").out()).containsPattern("web +web +ok"));

        assertThat(releaseADisplayWith(operatorToken)).isBetween(200, 204);
        assertThat(releaseADisplayWith(readerToken)).isEqualTo(403);
    }

    @Test
    void noFileIsSetAside() throws IOException {
        try (Stream<Path> files = Files.walk(panel.home().resolve("data"))) {
            assertThat(files).noneMatch(file -> file.getFileName().toString().contains("unread"));
        }
    }

    private int releaseADisplayWith(String token) {
        var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/api/devices/release"))
                .header("Authorization", "Bearer " + token)
                .POST(HttpRequest.BodyPublishers.ofString("{\"name\": \"front\"}"));
        return HttpClient.newHttpClient()
                .sendAsync(request.build(), HttpResponse.BodyHandlers.discarding())
                .join()
                .statusCode();
    }

    /** A new release may add members. */
    private static void assertHas(JsonObject now, JsonObject then) {
        Map<String, JsonElement> members = now.asMap();
        assertThat(members).containsAllEntriesOf(then.asMap());
    }

    private static JsonObject named(String name, List<JsonObject> alarms) {
        return alarms.stream()
                .filter(alarm -> text(alarm, "name").equals(name))
                .findFirst()
                .orElseThrow()
                .deepCopy();
    }

    private static Instant shelfEnd(List<JsonObject> alarms) {
        return Instant.parse(text(named("shelved", alarms), SHELF_END));
    }

    private static List<JsonObject> ofOldAlarms(List<JsonObject> events) {
        return events.stream()
                .filter(event -> ALARMS.contains(text(event, "alarm")))
                .toList();
    }

    private static String text(JsonObject row, String member) {
        return row.has(member) ? row.get(member).getAsString() : "";
    }

    private static List<JsonObject> rows(Installation runtime, String command) {
        return JsonParser.parseString(runtime.fascia(command, "--json").succeeded()).getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }
}
