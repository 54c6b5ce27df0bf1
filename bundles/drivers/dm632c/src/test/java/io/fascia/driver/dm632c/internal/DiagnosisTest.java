package io.fascia.driver.dm632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.Layer;
import io.fascia.api.display.TestPattern;
import io.fascia.api.status.State;
import io.fascia.driver.dm632c.Dm632c;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosisTest {
    private static final String GPIO = LampBoard.GPIO + "dao = 23\nchips = 2\n";
    private static final String SPI = LampBoard.SPI + "dao = miso\nchips = 2\n";
    private static final Duration MOMENT = Duration.ofMillis(100);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {GPIO, SPI, GPIO + "dao.edge = falling", SPI + "dao.edge = falling"})
    void anOpenLedIsNamedOnceItIsLit(String wiring) {
        try (var bank = new LampBoard(folder, wiring)) {
            bank.inject("open", 19, true);
            bank.show(Map.of(18, Lamp.ON));
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);

            bank.show(Map.of(18, Lamp.ON, 19, Lamp.ON));
            bank.rig.advance(MOMENT);
            assertThat(bank.chain.status().state()).isEqualTo(State.FAULT);
            assertThat(bank.chain.status().reason()).startsWith("open LED on channel 19 (OUT3 of chip 1)");
        }
    }

    @Test
    void aVerdictStandsWhileTheLampIsOffAndThroughASwapUntilItIsSeenToWork() throws IOException {
        try (var bank = new LampBoard(folder, GPIO)) {
            bank.inject("open", 3, true);
            bank.show(Map.of(3, Lamp.ON));
            bank.rig.advance(MOMENT);
            bank.show(Map.of());
            bank.chain.swap();
            bank.inject("open", 3, false);
            assertThat(bank.service().diagnose()).contains(new Dm632c.Diagnosis(2, List.of(3)));

            bank.service().openTest("test", Layer.OPERATOR).hold(new TestPattern());
            bank.rig.advance(MOMENT);
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
        }
    }

    @Test
    void flashingLampsAreJudgedOnlyWhileTheyAreOn() {
        try (var bank = new LampBoard(folder, GPIO)) {
            bank.show(Map.of(1, Lamp.flashing(Flash.FAST), 2, Lamp.flashing(Flash.INTERMITTENT)));
            for (int step = 0; step < 50; step++) {
                bank.rig.advance(Duration.ofMillis(50));
                assertThat(bank.chain.status().state()).isEqualTo(State.OK);
            }
            bank.inject("open", 1, true);
            bank.inject("open", 2, true);
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.chain.status().reason()).startsWith("open LEDs on channels 1, 2;");
        }
    }

    @Test
    void aGlitchIsNotTakenForOpenLeds() {
        try (var bank = new LampBoard(folder, GPIO)) {
            bank.show(Map.of(1, Lamp.ON));
            bank.rig.advance(MOMENT);
            bank.rig.simulator().glitch(bank.chain.id());
            bank.show(Map.of(1, Lamp.ON, 2, Lamp.ON));

            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
            assertThat(bank.lit()).containsOnlyKeys(1, 2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"unused = 4-6", "open.check = off"})
    void channelsCanBeLeftOutOfTheCheck(String setting) {
        try (var bank = new LampBoard(folder, GPIO + setting)) {
            bank.inject("open", 5, true);
            bank.hold(Map.of(5, 30_000));
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 'the chain has 1 chip, not 2; set chips = 1'", "3, 'the chain has 3 chips, not 2'", "12, 'has 12'"})
    void aMiscountedChainIsMeasured(int real, String reason) {
        for (String wiring : List.of(GPIO, SPI)) {
            try (var bank = new LampBoard(folder, wiring)) {
                bank.inject("chips", real, true);
                for (int refresh = 0; refresh < 3; refresh++) {
                    bank.rig.advance(LampBoard.REFRESH);
                    assertThat(bank.chain.status().state()).isEqualTo(State.FAULT);
                    assertThat(bank.chain.status().reason()).contains(reason);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"brightness = 20%", "correction = 5-6:80%", "pwm.clock = external\nbrightness = 99%"})
    void theFullCheckFindsAnOpenLedThatIsDimmedAndBlamesNoGoodOne(String dimming) {
        try (var bank = new LampBoard(folder, GPIO + "open.check = full\n" + dimming)) {
            bank.inject("dim-open", 0, true);
            bank.inject("open", 5, true);
            bank.show(Map.of(5, Lamp.ON, 6, Lamp.ON));
            bank.rig.advance(MOMENT);

            assertThat(bank.chain.status().reason()).startsWith("open LED on channel 5 ");
            assertThat(bank.lit().get(6)).isBetween(1, 65_534);
            assertThat(bank.chain.blankings()).isZero();
        }
    }

    @Test
    void aBrokenChainIsReportedWhileTheLampsBeforeTheBreakWorkAndItHealsUnaided() {
        try (var bank = new LampBoard(folder, GPIO)) {
            bank.inject("broken", 1, true);
            bank.show(Map.of(1, Lamp.ON, 17, Lamp.ON));
            assertThat(bank.chain.status().reason()).startsWith("nothing comes back on dao: the chain is broken");
            assertThat(bank.lit()).containsOnlyKeys(1);

            bank.inject("broken", 1, false);
            bank.rig.advance(LampBoard.REFRESH.plus(MOMENT));
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
            assertThat(bank.lit()).containsOnlyKeys(1, 17);
        }
    }

    @Test
    void aChainThatIsPluggedBackInLightsAgain() {
        try (var bank = new LampBoard(folder, SPI + "relight = no")) {
            bank.show(Map.of(1, Lamp.ON));
            bank.rig.simulator().setPlugged(bank.chain.id(), false);
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.chain.status().reason()).contains("has no power", "MISO");

            bank.rig.simulator().setPlugged(bank.chain.id(), true);
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.lit()).containsOnlyKeys(1);
        }
    }
}
