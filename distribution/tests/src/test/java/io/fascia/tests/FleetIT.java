package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Signed jars go from a desk to real runtimes, through a real broker. */
@Tag("tools")
class FleetIT {
    private static final String DRIVER = "io.fascia.driver.gn1621";

    @TempDir
    Path folder;

    @Test
    void onlyAGoodSignedNewerJarSpreads() throws IOException {
        try (var plant = new Plant(folder, "desk", "oven", "press")) {
            Installation oven = plant.panel("oven");
            Installation press = plant.panel("press");
            Installation desk = plant.desk();
            plant.broker().publish("plant/kiln/status", "-r", "-m", "{\"online\":false}");
            awaitWilling(desk);

            assertThat(desk.fascia("fleet", "update", plant.jar(DRIVER, "8.0.0").toString())
                            .out())
                    .containsPattern("oven: .*refused: .*sign")
                    .contains("Not tried (1): press");

            String broken = plant.signed(plant.jar(DRIVER, "8.1.0", "Gn1621Component.xml"));
            assertThat(desk.fascia("fleet", "update", broken).out())
                    .containsPattern("oven: .* 8.1.0: rolled back")
                    .contains("Not tried (1): press");

            String spent = ticket(plant);
            String good = plant.signed(plant.jar(DRIVER, "9.0.0"));
            Outcome rollout = desk.fascia("fleet", "update", good, "--first", "press");
            assertThat(rollout.out()).contains("Updated (2): press, oven", "Offline (1): kiln");
            assertThat(rollout.status()).isOne();
            assertThat(press.status().toString()).contains(DRIVER + "\",\"version\":\"9.0.0");
            assertThat(oven.fascia("simulate", "report").status()).isZero();

            assertThat(desk.fascia("fleet", "update", plant.signed(plant.jar(DRIVER, "8.2.0")))
                            .out())
                    .containsPattern("oven: .*refused: .*(older|lower)");

            oven.kill();
            eventually(() ->
                    assertThat(desk.fascia("fleet", "status").out()).containsPattern("oven +offline .*gn1621 9.0.0"));
            plant.broker().kill();
            oven.start("--simulate");
            plant.broker().start();
            awaitWilling(desk);
            Supplier<List<JsonObject>> answers = plant.broker().listen("plant/oven/updated");
            plant.broker().publish("plant/oven/update/" + spent + "/recorded", "-f", good);
            eventually(() -> assertThat(answers.get().toString()).contains("the request is a replay"));

            // This jar ends the very connection that brought it.
            assertThat(desk.fascia(
                                    "fleet",
                                    "update",
                                    plant.signed(plant.jar("io.fascia.signal.mqtt", "9.0.0")),
                                    "--skip",
                                    "press")
                            .succeeded())
                    .contains("Updated (1): oven");
            assertThat(oven.log()).doesNotContain("Exception in thread");
        }
    }

    private static void awaitWilling(Installation desk) {
        eventually(() -> assertThat(desk.fascia("fleet", "status").out())
                .containsPattern("oven +online +-- +yes .* ok")
                .containsPattern("press +online +-- +yes .* ok"));
    }

    private static String ticket(Plant plant) {
        return plant.broker().retained("plant/oven/status").get("ticket").getAsString();
    }
}
