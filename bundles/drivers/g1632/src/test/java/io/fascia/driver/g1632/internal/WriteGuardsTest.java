package io.fascia.driver.g1632.internal;

import static io.fascia.driver.g1632.internal.GammaBoard.FACTORY_ONE;
import static io.fascia.driver.g1632.internal.GammaBoard.ONE;
import static io.fascia.driver.g1632.internal.GammaBoard.PROFILE;
import static io.fascia.driver.g1632.internal.GammaBoard.REFRESH;
import static io.fascia.driver.g1632.internal.GammaBoard.TWO;
import static io.fascia.driver.g1632.internal.GammaBoard.WIRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.simulation.ChipModel;
import io.fascia.api.simulation.ChipModelFactory;
import io.fascia.api.simulation.Socket;
import io.fascia.api.status.State;
import io.fascia.driver.g1632.model.G1632Models;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What keeps a wrong code off a TFT panel. */
class WriteGuardsTest {
    private static final String RESISTORS = "avdd = 16\nvcom.r1 = 200k\nvcom.r2 = 243k\n";

    @TempDir
    private Path folder;

    @Test
    void aForeignChipIsNeverWrittenTo() {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("foreign", 0, true);
            board.chip.configure(WIRING + PROFILE);

            assertThat(board.chip.status().state()).isEqualTo(State.FAULT);
            assertThat(board.chip.status().reason()).contains("0x74", "has reserved bits set", "nothing is written");
            assertThatThrownBy(() -> board.service().store(true)).hasMessageContaining("not a G1632");
            assertThat(board.rig.simulator().violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0x40", "0, 0x80", "1, 0x04", "19, 0x08"})
    void aBitAboveTheTenOfACodeIsImpossible(int index, int bit) {
        byte[] bank = HexFormat.of().parseHex("3ff3ff".repeat(7));
        assertThat(G1632Registers.hasReservedBits(bank)).isFalse();

        bank[index] |= (byte) bit;
        assertThat(G1632Registers.hasReservedBits(bank)).isTrue();
    }

    @Test
    void aFactoryCurveThatTurnsBackIsLeftAloneUntilTheUserOverrules() {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("bent-curve", 0, true);
            board.rig.advance(REFRESH);
            assertThat(board.chip.status().reason()).contains("warning: nothing is written");
            assertThatThrownBy(() -> board.apply(ONE, 5)).hasMessageContaining("bank A is not monotonic");
            assertThatThrownBy(() -> board.service().store(true)).hasMessageContaining("nothing is written");

            board.chip.configure(WIRING + PROFILE);
            assertThat(board.chip.status().state()).isEqualTo(State.FAULT);
            assertThat(board.codes()).containsEntry(ONE, FACTORY_ONE).containsEntry(Output.VCOM, 64);

            board.chip.configure(WIRING + PROFILE + "factory.check = no");
            assertThat(board.codes()).containsEntry(ONE, 1000);
        }
    }

    @Test
    void aCurveThatTheUserHasBentDoesNotLockTheChipAfterARestart() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            assertThat(board.service().apply(new Profile(Map.of(TWO, 1023))))
                    .containsExactly("bank A is not monotonic: it rises from channel 1 to channel 2");
        }
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("bent-curve", 0, true);
            board.apply(TWO, 900);

            assertThat(board.codes()).containsEntry(TWO, 900);
        }
    }

    @Test
    void anUnprogrammedChipMayBeWritten() {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("erased", 0, true);
            board.chip.configure(WIRING + PROFILE);

            assertThat(board.chip.status().state()).isEqualTo(State.OK);
            assertThat(board.codes()).containsEntry(ONE, 1000).containsEntry(TWO, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x01, 0x03, 0x04, 0x27})
    void oneBadReadChangesNoOtherOutput(int register) {
        try (var board = new GammaBoard(folder, WIRING)) {
            Profile expected = board.model().profile().with(new Profile(Map.of(ONE, 1000)));
            board.rig.save("curve.csv", "channel,code\n1,1000");
            board.inject("bad-read", register, true);
            board.chip.configure(WIRING + PROFILE);

            assertThat(board.model().profile()).isEqualTo(expected);
            assertThat(board.service().picture().profile()).isEqualTo(expected);
            assertThat(board.chip.status().state()).isEqualTo(State.OK);
        }
    }

    @Test
    void aSlowChipFloatsItsOutputsOnlyBriefly() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            var floating = new LongSummaryStatistics();
            board.rig.withModels(new FloatTimer(floating));
            board.inject("slow", 0, true);
            Map<Output, Integer> everyOtherPair = new HashMap<>();
            for (Bank bank : Bank.values()) {
                Stream.of("1", "5", "9", "13").forEach(channel -> everyOtherPair.put(new Output(channel, bank), 500));
            }
            board.service().apply(new Profile(everyOtherPair));

            assertThat(board.codes()).containsAllEntriesOf(everyOtherPair);
            // At 100 kHz each burst takes 2 ms, and a refused one is timed as if it had gone out whole.
            assertThat(Duration.ofNanos(floating.getMax() - floating.getMin()))
                    .isBetween(Duration.ofMillis(4), Duration.ofMillis(15));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"stuck", "refuse"})
    void aWriteThatKeepsFailingIsTriedThreeTimesAndThenSeldom(String fault) {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject(fault, 0x03, true);
            board.chip.configure(WIRING + PROFILE);
            board.rig.advance(Duration.ofMinutes(4));

            assertThat(board.chip.blankings()).isEqualTo(3);
            assertThat(board.model().floating()).isFalse();
            assertThat(board.chip.status().reason()).contains("tried again every 5m");

            board.inject(fault, 0x03, false);
            board.rig.advance(Duration.ofMinutes(2));
            assertThat(board.codes()).containsEntry(ONE, 1000);
            assertThat(board.chip.status().state()).isEqualTo(State.OK);
        }
    }

    @Test
    void vcomAtAnEndOfItsScaleGetsAWarningAndOutsideItsLimitsARefusal() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            assertThat(board.service().apply(new Profile(Map.of(Output.VCOM, 127))))
                    .singleElement()
                    .asString()
                    .contains("at an end of its scale", "vcom.min");

            board.chip.configure(WIRING + "vcom.min = 50\nvcom.max = 80");
            assertThat(board.chip.status().reason()).contains("warning: VCOM code 127 is outside its limits");
            assertThatThrownBy(() -> board.service().store(false)).hasMessageStartingWith("not stored: VCOM");
            assertThatThrownBy(() -> board.apply(Output.VCOM, 49)).hasMessageEndingWith("use code 50 to code 80");
            board.apply(Output.VCOM, 50);
            assertThat(board.codes()).containsEntry(Output.VCOM, 50);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vcom.rset = 24.9k/vcom.max = 6      | curve.csv:4: code: VCOM code 70 (6.8489 V) is outside its limits
            vcom.rset = 24.9k/vcom.min = -3     | vcom.min: is a VCOM that the chip cannot make
            vcom.rset = 24.9k/vcom.max = 64     | vcom.max: is a VCOM that the chip cannot make
            vcom.rset = 24.9k/vcom.min = 7/vcom.max = 6 | vcom.min: leaves no VCOM
            vcom.rset = 6.8k/vcom.r1 = 300k     | curve.csv:4: code: VCOM code 70 (-1.4775 V) is outside its limits
            """)
    void impossibleVoltagesAreRefused(String settings, String reason) {
        try (var board = new GammaBoard(folder, WIRING + PROFILE + RESISTORS + settings.replace('/', '\n'))) {
            assertThat(board.chip.status().reason()).contains(reason);
        }
    }

    /** Notes the time of each transaction that finds the outputs floating. */
    private record FloatTimer(LongSummaryStatistics times) implements ChipModelFactory {
        @Override
        public String kind() {
            return "g1632";
        }

        @Override
        public ChipModel create(Socket socket) {
            ChipModel model = new G1632Models().create(socket);
            return (ChipModel) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {ChipModel.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("exchange") && ((GammaPicture) model.picture()).floating()) {
                            times.accept(socket.nanos());
                        }
                        return method.invoke(model, arguments);
                    });
        }
    }
}
