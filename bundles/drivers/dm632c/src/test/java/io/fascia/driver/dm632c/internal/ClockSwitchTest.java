package io.fascia.driver.dm632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.Layer;
import io.fascia.api.display.TestPattern;
import io.fascia.api.status.State;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No lamp stays dark with the status ok because its chip has no PWM clock. */
class ClockSwitchTest {
    private static final String WITH_DAO = LampBoard.GPIO + "dao = 23\n";
    private static final Map<Integer, Lamp> ALARM = Map.of(3, Lamp.ON);
    private static final SpiControllerType PI_5 =
            new SpiControllerType("dw_spi_mmio", SpiControllerType.IdleClock.STAYS);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {WITH_DAO, LampBoard.GPIO, LampBoard.GPIO + "relight = no", LampBoard.SPI})
    void theFirstLampLightsAtOnceWhateverHappenedInTheDark(String wiring) {
        try (var bank = new LampBoard(folder, wiring)) {
            bank.inject("lose-clock", 0, true);
            bank.show(ALARM);
            assertThat(bank.lit()).containsOnlyKeys(3);

            bank.show(Map.of());
            bank.chain.stop();
            bank.rig.simulator().glitch(bank.chain.id());
            bank.chain.resume();
            bank.rig.simulator().glitch(bank.chain.id());
            bank.show(ALARM);
            assertThat(bank.lit()).containsOnlyKeys(3);
        }
    }

    @Test
    void aFlashingLampWhoseSwitchWasMissedLightsAtItsNextFlash() {
        try (var bank = new LampBoard(folder, WITH_DAO)) {
            bank.inject("miss-switch", 0, true);
            bank.show(Map.of(3, Lamp.flashing(Flash.FAST)));
            assertThat(bank.lit()).isEmpty();

            bank.rig.advance(Duration.ofMillis(500));
            assertThat(bank.lit()).containsOnlyKeys(3);
        }
    }

    @Test
    void theSwitchNeverPutsOutALampThatStillShines() {
        try (var bank = new LampBoard(folder, WITH_DAO)) {
            bank.show(Map.of(3, Lamp.flashing(Flash.FAST)));
            bank.rig.advance(Duration.ofSeconds(5));
            assertThat(bank.rig.simulator().blankings(bank.rig.statuses().get(0).component()))
                    .isZero();
        }
    }

    @Test
    void theLampTestRelightsAChainWhoseEchoShowsNothingWrong() {
        try (var bank = new LampBoard(folder, WITH_DAO)) {
            bank.show(ALARM);
            bank.inject("lose-clock", 0, true);
            bank.rig.advance(LampBoard.REFRESH);
            assertThat(bank.lit()).isEmpty();
            assertThat(bank.service().picture().isLit(3)).isTrue();

            bank.service().openTest("test", Layer.OPERATOR).hold(new TestPattern());
            assertThat(bank.lit()).hasSize(16);

            bank.inject("lose-clock", 0, true);
            bank.service().announceLampTest();
            assertThat(bank.lit()).hasSize(16);
        }
    }

    @Test
    void aControllerThatCannotMakeTheSwitchIsRefusedByNameUnlessTheClockIsExternal() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO)) {
            bank.rig.simulator().useSpiController(PI_5);
            bank.chain.configure(LampBoard.SPI);
            assertThat(bank.chain.status().state()).isEqualTo(State.FAULT);
            assertThat(bank.chain.status().reason()).contains("dw_spi_mmio", "use GPIO pins with dck and dai");

            bank.chain.configure(LampBoard.SPI + "pwm.clock = external");
            bank.show(ALARM);
            assertThat(bank.lit()).containsOnlyKeys(3);
            assertThat(bank.chain.status().reason()).isEqualTo("16 channels");
        }
    }

    @Test
    void onAnUnknownControllerItRunsAndWarns() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO)) {
            bank.rig.simulator().useSpiController(SpiControllerType.UNKNOWN);
            bank.chain.configure(LampBoard.SPI);
            bank.show(ALARM);

            assertThat(bank.lit()).containsOnlyKeys(3);
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
            assertThat(bank.chain.status().reason()).contains("warning: the SPI controller is not known");
        }
    }
}
