package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Alarms as an operator meets them, through {@code bin/fascia}. */
class AlarmsIT {
    @Test
    void statesShelvesAndTheJournalSurviveAKillAndATornWrite(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("celsius", "90")
                    .save("alarms.csv", "name,signal,when,limit", "warm,oil,above,60", "hot,oil,above,80")
                    .save("fascia.sensor-oil.cfg", "file = celsius", "poll = 100ms")
                    .save("fascia.monitor-panel.cfg", "alarms = alarms.csv", "grace = 1m", "panel = no")
                    .simulate();
            eventually(() -> assertThat(panel.fascia("journal").out()).contains("raised"));
            panel.fascia("ack", "hot").succeeded();
            panel.fascia("shelve", "warm", "1h").succeeded();
            panel.kill();
            Files.writeString(
                    home.resolve("data/simulated/monitor-panel/journal"), "0a1b2c3d\t5\t17", StandardOpenOption.APPEND);

            panel.start("--simulate");
            eventually(() -> assertThat(panel.ask("status").out())
                    .contains("13 bytes are lost and 4 events were read")
                    .containsPattern("oil +90 +good"));
            assertThat(panel.fascia("alarms").succeeded())
                    .containsPattern("hot +medium +active, acknowledged")
                    .containsPattern("warm +medium +active, shelved until");
            panel.fascia("unshelve", "warm").succeeded();
            assertThat(panel.fascia("journal", "--csv", "--monitor", "panel")
                            .succeeded()
                            .lines()
                            .skip(1))
                    .map(line -> line.split(","))
                    .map(cells -> cells[0] + " " + cells[3] + " " + cells[4])
                    .containsExactly(
                            "1 warm raised",
                            "2 hot raised",
                            "3 hot acknowledged",
                            "4 warm shelved",
                            "5 warm unshelved",
                            "6 warm raised");
            assertThat(panel.fascia("journal").succeeded())
                    .containsPattern(
                            "(?s)Fascia +started.*hot +acknowledged.*Fascia +killed.*Fascia +started.*warm +unshelved")
                    .containsPattern("monitor panel +lost .*journal is damaged: 13 bytes are lost");
        }
    }

    @Test
    void checkFindsALampAndARowThatTheDevicesLack(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.dm632c-lamps.cfg", "dck = 20", "dai = 21", "lat = 22", "chips = 2")
                    .save("fascia.gn1621-lcd.cfg", "glass = pdc-6x1", "cs = 5", "wr = 6", "data = 13")
                    .save("fascia.sensor-door.cfg", "gpio = 17")
                    .save("alarms.csv", "name,signal,when,lamp", "fits,door,on,31", "beyond,door,off,40")
                    .save(
                            "fascia.monitor-panel.cfg",
                            "alarms = alarms.csv",
                            "lamps = lamps",
                            "display = lcd",
                            "row = 3");

            Outcome check = panel.fascia("check");

            assertThat(check.status()).isEqualTo(1);
            assertThat(check.out() + check.err())
                    .containsPattern("alarms.csv:3: lamp: .*has no lamp 40; use 0 to 31")
                    .containsPattern("fascia.monitor-panel.cfg:4: row: .*has no row 3")
                    .doesNotContain("alarms.csv:2");
        }
    }

    @Test
    void aMissingDriverIsAnAlarmWithNoList(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home)) {
            panel.save("fascia.max7219-side.cfg", "cs = 5")
                    .save("fascia.monitor-panel.cfg", "grace = 2s")
                    .start("--simulate");
            eventually(
                    () -> assertThat(panel.fascia("alarms").out()).containsPattern("panel:max7219-side +low +active"));
        }
    }
}
