package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recording as a user meets it: drawn, printed, fetched, and opened with SQLite's own tool. */
@Tag("tools")
class HistoryIT {
    @Test
    void everyWayInShowsTheSamePeak(@TempDir Path home) throws Exception {
        try (var panel = new Installation(home)) {
            int port = Ports.free();
            panel.save("fascia.setpoint-limit.cfg", "initial = 2.5", "write.min = 0", "write.max = 99");
            panel.save("fascia.recorder.cfg", "every = 1s")
                    .save("fascia.web.cfg", "port = " + port)
                    .simulate();
            panel.ask("set", "limit", "88.5").succeeded();
            panel.ask("set", "limit", "3").succeeded();
            Installation.eventually(
                    () -> assertThat(panel.ask("trend", "limit", "--csv").out())
                            .startsWith("name,time,value,min,max,quality\n")
                            .contains(",88.5,good"));

            assertThat(panel.ask("trend", "limit", "--since", "1m").succeeded())
                    .contains("highest 88.5, last 3", "88.5│", "█");
            assertThat(panel.ask("trend", "limt").err()).contains("did you mean limit?");
            assertThat(panel.ask("trend", "limit", "--since", "yesterday").err())
                    .contains("since: 'yesterday' is not a time ago");
            HttpResponse<String> answer = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(URI.create(
                                            "http://127.0.0.1:" + port + "/api/trend?signals=limit&points=1"))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString());
            var samples = JsonParser.parseString(answer.body()).getAsJsonArray();
            assertThat(samples).hasSize(1);
            assertThat(samples.get(0).getAsJsonObject().keySet())
                    .containsExactly("name", "time", "value", "min", "max", "quality");
            assertThat(samples.get(0).getAsJsonObject().get("max").getAsDouble())
                    .isEqualTo(88.5);

            assertThat(panel.ask("journal", "--since", "1h").succeeded()).contains("88.5");
            assertThat(panel.ask("journal", "--until", "1h").succeeded()).doesNotContain("88.5");

            panel.stop();
            var sqlite = new ProcessBuilder(
                    "sqlite3",
                    home.resolve("data/simulated/recordings.db").toString(),
                    "SELECT name, max(max) FROM samples");
            assertThat(Outcome.of(sqlite).succeeded()).isEqualTo("limit|88.5\n");
        }
    }
}
