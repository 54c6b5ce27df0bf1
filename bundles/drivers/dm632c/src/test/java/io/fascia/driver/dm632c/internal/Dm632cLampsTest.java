package io.fascia.driver.dm632c.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.bus.Recording;
import io.fascia.api.display.Flash;
import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampBank;
import io.fascia.api.display.LampPicture;
import io.fascia.api.display.Lamps;
import io.fascia.api.display.Layer;
import io.fascia.api.status.State;
import io.fascia.kit.device.DeviceLoop;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class Dm632cLampsTest {
    private static final Map<Integer, Integer> MIXED = Map.of(15, 0x8000, 7, 0x1234, 1, 0xFFFF, 0, 0x00A5);

    @TempDir
    private Path folder;

    static Stream<String> wirings() {
        return Stream.of(
                LampBoard.GPIO,
                LampBoard.SPI,
                LampBoard.GPIO + "dao = 23\nrate.khz = 25000\n",
                LampBoard.GPIO + "dao = 23\ndao.edge = falling\nsomode = 24\n",
                LampBoard.SPI + "dao = miso\n",
                LampBoard.SPI + "dao = miso\ndao.edge = falling\n",
                LampBoard.GPIO + "pwm.clock = external\n",
                LampBoard.SPI + "pwm.clock = external\ndao = miso\n");
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void levelsReachTheirChannelsOnEveryWiring(String wiring) {
        try (var bank = new LampBoard(folder, wiring + "chips = 3")) {
            var levels = Map.of(0, 1, 15, 0x8000, 16, 0xFFFE, 47, 0x1234);
            bank.hold(levels);
            bank.rig.advance(LampBoard.REFRESH);

            assertThat(bank.lit()).isEqualTo(levels);
            assertThat(bank.chain.status().state()).isEqualTo(State.OK);
        }
    }

    @Test
    void theBitsGoOutAsAnotherDriverWasRecordedSendingThem() throws IOException {
        assertThat(wordsOnTheWire(MIXED))
                .isEqualTo("8000 0000 0000 0000 0000 0000 0000 0000 1234 0000 0000 0000 0000 0000 ffff 00a5");
        assertThat(wordsOnTheWire(Map.of(0, 1))).isEqualTo("0000 ".repeat(15) + "0001");
    }

    @Test
    void theLongestChainWorksOverSpi() {
        try (var bank = new LampBoard(folder, LampBoard.SPI + "chips = 256")) {
            var levels = Map.of(0, 1, 2047, 2, 2048, 3, 4095, 4);
            bank.hold(levels);
            assertThat(bank.lit()).isEqualTo(levels);
        }
    }

    @ParameterizedTest
    @CsvSource({"refresh = 10s, 3", "relight = no, 0", "dao = 23, 0", "pwm.clock = external, 0"})
    void aRefreshBlinksOnlyWhereNothingElseCouldRelightTheChip(String setting, int blinks) {
        try (var bank = new LampBoard(folder, LampBoard.GPIO + setting)) {
            bank.hold(MIXED);
            bank.rig.advance(LampBoard.REFRESH.multipliedBy(3));

            assertThat(bank.chain.blankings()).isEqualTo(blinks);
            assertThat(bank.lit()).isEqualTo(MIXED);
        }
    }

    @Test
    void withDaoAGlitchInTheDarkDoesNotDelayTheNextLamp() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO + "dao = 23")) {
            bank.rig.simulator().glitch(bank.chain.id());
            bank.hold(MIXED);
            assertThat(bank.lit()).isEqualTo(MIXED);
        }
    }

    @Test
    void chainsThatStartedAtDifferentTimesFlashTogetherAfterTheFirstFlash() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO)) {
            bank.show(Map.of(0, Lamp.flashing(Flash.FAST)));
            bank.rig.advance(Duration.ofMillis(330));
            var kind = new Dm632cKind();
            Rig.Started other =
                    bank.rig.start(kind, "other", "spi = 0.0\nlat = 5", DeviceLoop.of(kind, Dm632cDriver::new));
            bank.rig
                    .service(LampBank.class, "other")
                    .openLamps("test", Layer.ALARM)
                    .hold(new Lamps(Map.of(0, Lamp.flashing(Flash.FAST))));

            var film = new StringBuilder();
            for (int frame = 0; frame < 4; frame++) {
                film.append(bank.lit().isEmpty() ? '.' : '#')
                        .append(other.picture(LampPicture.class).isLit(0) ? "# " : ". ");
                bank.rig.advance(Duration.ofMillis(250));
            }
            assertThat(film.toString()).isEqualTo(".# ## .. ## ");
        }
    }

    @Test
    void theDimmerAndTheCorrectionActOnLampsButNotOnRawLevels() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO + "brightness = 50%\ncorrection = 1-2:50%")) {
            bank.show(Map.of(0, Lamp.ON, 1, Lamp.ON));
            assertThat(bank.lit()).isEqualTo(Map.of(0, 12071, 1, 6035));

            bank.hold(Map.of(1, 65535));
            assertThat(bank.lit()).isEqualTo(Map.of(1, 65535));
        }
    }

    @Test
    void aDimmerThatWasTurnedOutlivesASwapButNotAnEditOfItsSetting() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO)) {
            bank.show(Map.of(0, Lamp.ON));
            bank.service().setBrightness(50);
            bank.chain.swap();
            assertThat(bank.lit()).isEqualTo(Map.of(0, 12071));

            bank.chain.configure(LampBoard.GPIO + "brightness = 30");
            assertThat(bank.lit()).isEqualTo(Map.of(0, 4087));
            assertThat(bank.chain.blankings()).isZero();
        }
    }

    @Test
    void aChainCanBeLengthenedWhileItRuns() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO + "dao = 23")) {
            bank.show(Map.of(1, Lamp.ON, 17, Lamp.ON));
            bank.chain.configure(LampBoard.GPIO + "dao = 23\nchips = 2");

            assertThat(bank.service().channels()).isEqualTo(32);
            assertThat(bank.lit()).containsOnlyKeys(1, 17);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat = 1                                                 | dck: is missing; give its pin, or use spi
            spi = 0.0/lat = 1/dai = 2                               | dai: cannot be used with spi
            dck = 1/dai = 2/lat = 3/dao = miso                      | dao: can be miso only with spi
            spi = 0.0/lat = 1/chips = 257                           | is not a whole number from 1 to 256
            spi = 0.0/lat = 1/unused = 12-16                        | unused: names channel 16; use channels 0 to 15
            spi = 0.0/lat = 1/correction = 1-3:80%, 3:70%           | correction: names channel 3 twice
            spi = 0.0/lat = 1/correction = 80%                      | is not channels and a percentage
            spi = 0.0/lat = 1/pwm.clock = external/dao.edge = falling | dao.edge: cannot be falling
            """)
    void wrongSettingsAreRejectedWithTheRemedy(String settings, String reason) {
        try (var bank = new LampBoard(folder, settings.replace('/', '\n'))) {
            assertThat(bank.chain.status().state()).isEqualTo(State.REJECTED);
            assertThat(bank.chain.status().reason()).contains(reason);
        }
    }

    /** Reads DAI at each rising edge of DCK from a trace, with no help from the model. */
    private String wordsOnTheWire(Map<Integer, Integer> levels) throws IOException {
        var vcd = new StringBuilder();
        try (var bank = new LampBoard(folder, LampBoard.GPIO);
                Recording recording = recordOnceLit(bank)) {
            bank.hold(levels);
            recording.writeVcd(vcd);
        }
        assertThat(vcd).contains(" b dck ", " c dai ");
        var bits = new StringBuilder();
        char dai = '0';
        for (String change : vcd.toString().lines().toList()) {
            dai = change.matches("[01]c") ? change.charAt(0) : dai;
            bits.append(change.equals("1b") ? String.valueOf(dai) : "");
        }
        return IntStream.range(0, bits.length() / 16)
                .mapToObj(word ->
                        HexFormat.of().toHexDigits((short) Integer.parseInt(bits, 16 * word, 16 * word + 16, 2)))
                .collect(Collectors.joining(" "));
    }

    /** The first lamp comes with a mode switch, which is no part of a frame of levels. */
    private static Recording recordOnceLit(LampBoard bank) throws IOException {
        bank.hold(Map.of(2, 2));
        return bank.rig.bus().record(bank.chain.id());
    }

    @Test
    void aFlashingLampIsLitWhileItsDriverIsAwayAndThenFlashesAgain() {
        try (var bank = new LampBoard(folder, LampBoard.GPIO)) {
            bank.show(Map.of(2, Lamp.flashing(Flash.FAST)));
            for (int update = 0; update < 2; update++) {
                bank.rig.advance(Duration.ofSeconds(1));
                for (int look = 0; look < 10 && !bank.lit().isEmpty(); look++) {
                    bank.rig.advance(Duration.ofMillis(100));
                }
                assertThat(bank.lit()).as("between two flashes").isEmpty();

                bank.chain.stop();
                bank.rig.advance(Duration.ofSeconds(8));
                assertThat(bank.lit()).containsOnlyKeys(2);
                bank.chain.resume();
            }
        }
    }
}
