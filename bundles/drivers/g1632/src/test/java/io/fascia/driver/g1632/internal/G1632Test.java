package io.fascia.driver.g1632.internal;

import static io.fascia.driver.g1632.internal.GammaBoard.FACTORY_ONE;
import static io.fascia.driver.g1632.internal.GammaBoard.FACTORY_TWO;
import static io.fascia.driver.g1632.internal.GammaBoard.LAST_OF_B;
import static io.fascia.driver.g1632.internal.GammaBoard.ONE;
import static io.fascia.driver.g1632.internal.GammaBoard.PROFILE;
import static io.fascia.driver.g1632.internal.GammaBoard.TWO;
import static io.fascia.driver.g1632.internal.GammaBoard.WIRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.gamma.Bank;
import io.fascia.api.gamma.GammaLayout;
import io.fascia.api.gamma.GammaPicture;
import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.status.State;
import io.fascia.driver.g1632.G1632;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class G1632Test {
    private static final String TABLE_ONE = "i2c = 1\naddress = 0x74\nstatic.hi = 10\navdd = 10\n"
            + "vcom.r1 = 200k\nvcom.r2 = 243000\nvcom.rset = 24.9 kΩ\n";

    @TempDir
    private Path folder;

    @Test
    void aProfileIsWrittenInOneWindowAndLeavesTheOtherChannelsAlone() {
        try (var board = new GammaBoard(folder, WIRING + PROFILE)) {
            assertThat(board.codes())
                    .containsAllEntriesOf(Map.of(ONE, 1000, TWO, FACTORY_TWO, LAST_OF_B, 33, Output.VCOM, 70));
            assertThat(board.model().floating()).isFalse();
            assertThat(board.chip.blankings()).isOne();
            assertThat(board.chip.status().reason()).isEqualTo("NVM writes: 0 of 100 (budget 80)");
        }
    }

    @Test
    void pairsArePackedAsTwoTwelveBitFieldsAndEachBankGetsOneBurst() {
        Map<Output, Integer> zeros = new HashMap<>(G1632Registers.unpack(Bank.A, new byte[21]));
        zeros.putAll(G1632Registers.unpack(Bank.B, new byte[21]));
        var blank = new Profile(zeros);
        var changed = blank.with(new Profile(
                Map.of(ONE, 929, TWO, 807, new Output("3", Bank.A), 1, new Output("8", Bank.A), 2, LAST_OF_B, 1023)));

        assertThat(G1632Registers.writes(blank, changed))
                .map(HexFormat.ofDelimiter(" ")::formatHex)
                .containsExactly("02 3a 13 27 00 10 00 00 00 00 00 00 02", "37 00 03 ff");
    }

    @Test
    void anyCodesReachTheChipAndReadBack() throws IOException {
        var random = new Random(1632);
        try (var board = new GammaBoard(folder, WIRING)) {
            GammaLayout layout = board.service().layout();
            for (int round = 0; round < 50; round++) {
                var profile = new Profile(layout.outputs().stream()
                        .filter(output -> random.nextBoolean())
                        .collect(Collectors.toMap(
                                output -> output,
                                output -> random.nextInt(layout.scale(output).topCode() + 1))));
                Profile expected = board.model().profile().with(profile);
                board.service().apply(profile);

                assertThat(board.model().profile()).isEqualTo(expected);
                assertThat(board.service().read().profile()).isEqualTo(expected);
            }
        }
    }

    @Test
    void withNoProfileStartingChangesNothing() {
        try (var board = new GammaBoard(folder, WIRING)) {
            assertThat(board.codes()).containsEntry(ONE, FACTORY_ONE);
            assertThat(board.chip.blankings()).isZero();
            assertThat(board.chip.status().state()).isEqualTo(State.OK);
        }
    }

    @Test
    void codesThatAreInPlaceAndVcomNeverFloatTheOutputs() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.apply(ONE, FACTORY_ONE);
            board.apply(Output.VCOM, 127);
            board.rig.advance(GammaBoard.REFRESH.multipliedBy(3));

            assertThat(board.codes()).containsEntry(Output.VCOM, 127);
            assertThat(board.chip.blankings()).isZero();
        }
    }

    @Test
    void theLastApplyOutlivesASwapABrownOutAndAStopButARestartReturnsToTheProfile() throws IOException {
        var board = new GammaBoard(folder, WIRING + PROFILE);
        try (board) {
            board.apply(ONE, 990);
            int windows = board.chip.blankings();
            board.chip.swap();
            assertThat(board.chip.blankings()).isEqualTo(windows);

            board.brownOut();
            assertThat(board.codes()).containsEntry(ONE, FACTORY_ONE);
            board.rig.advance(GammaBoard.REFRESH);
        }
        assertThat(board.codes()).containsEntry(ONE, 990).containsEntry(LAST_OF_B, 33);
        assertThat(board.model().floating()).isFalse();
        assertThat(board.model().memoryWrites()).hasValue(0);

        try (var restarted = new GammaBoard(folder, WIRING + PROFILE)) {
            assertThat(restarted.codes()).containsEntry(ONE, 1000);
        }
    }

    @Test
    void aSavedProfileWinsOverAnEarlierApplyAndAWrongOneChangesNothing() throws IOException {
        try (var board = new GammaBoard(folder, WIRING + PROFILE)) {
            board.apply(ONE, 990);
            board.rig.save("curve.csv", "channel,code\n1,995\n2,1024\n");
            board.chip.configure(WIRING + PROFILE);
            assertThat(board.chip.status().reason()).startsWith("curve.csv:3: code:");
            assertThat(board.codes()).containsEntry(ONE, 990);

            board.rig.save("curve.csv", "channel,code\n1,995\n");
            board.chip.configure(WIRING + PROFILE);
            assertThat(board.codes()).containsEntry(ONE, 995);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0, 5.485",
        "10, 5.313",
        "20, 5.141",
        "30, 4.969",
        "40, 4.797",
        "50, 4.625",
        "60, 4.453",
        "70, 4.281",
        "80, 4.109",
        "90, 3.936",
        "100, 3.764",
        "110, 3.592",
        "120, 3.420",
        "127, 3.300"
    })
    void vcomFollowsTheDatasheetsTableOne(int code, double volts) {
        try (var board = new GammaBoard(folder, TABLE_ONE)) {
            board.rig.save("curve.csv", "channel,volts\nvcom," + volts);
            board.chip.configure(TABLE_ONE + PROFILE);

            assertThat(board.codes()).containsEntry(Output.VCOM, code);
            assertThat(board.service().layout().vcom().volts(code).orElseThrow())
                    .isCloseTo(volts, within(0.0006));
        }
    }

    @Test
    void theOutputsAreEnabledAgainAfterAWriteFailsAndTheCurveFollowsWhenItCan() {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("refuse", 0x03, true);
            assertThatThrownBy(() -> board.apply(TWO, 900)).isInstanceOf(NoAnswerException.class);
            assertThat(board.model().floating()).isFalse();

            board.inject("refuse", 0x03, false);
            board.rig.advance(GammaBoard.REFRESH);
            assertThat(board.codes()).containsEntry(TWO, 900);
        }
    }

    @Test
    void aBrownOutInTheMiddleOfAWriteIsNoticedAndTheCurveIsWrittenAgain() {
        try (var board = new GammaBoard(folder, WIRING + PROFILE)) {
            board.inject("dip", 0x03, true);
            assertThatThrownBy(() -> board.apply(TWO, 900)).hasMessageContaining("restarted in the middle of a write");

            assertThat(board.codes()).containsAllEntriesOf(Map.of(ONE, 1000, TWO, 900, LAST_OF_B, 33));
        }
    }

    @Test
    void aCodeThatDoesNotReadBackIsAFaultAndIsTriedOnlyOnceARefresh() {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("stuck", 0x04, true);
            assertThatThrownBy(() -> board.apply(TWO, 900))
                    .hasMessageStartingWith("channel 2 reads back as 910 after 900 was written");
            assertThat(board.chip.status().state()).isEqualTo(State.FAULT);

            int windows = board.chip.blankings();
            board.rig.advance(GammaBoard.REFRESH);
            assertThat(board.chip.blankings()).isEqualTo(windows + 1);
        }
    }

    @Test
    void aSilentChipIsAFaultRefusesChangesAndRecoversUnaided() {
        try (var board = new GammaBoard(folder, WIRING + PROFILE)) {
            board.rig.simulator().setPlugged(board.chip.id(), false);
            assertThatThrownBy(() -> board.apply(ONE, 5)).hasMessageContaining("nothing answers at address 0x74");
            assertThat(board.chip.status().state()).isEqualTo(State.FAULT);

            board.rig.simulator().setPlugged(board.chip.id(), true);
            board.rig.advance(Duration.ofSeconds(3));
            assertThat(board.chip.status().state()).isEqualTo(State.OK);
            assertThat(board.codes()).containsEntry(ONE, 1000);
        }
    }

    @Test
    void theSecondChipGoesOnWhenTheFirstIsRemoved() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            Rig.Started second = board.start("second", "i2c = 1\naddress = 0x75\nstatic.hi = 16");
            board.chip.delete();
            board.rig.service(G1632.class, "second").apply(new Profile(Map.of(ONE, 999)));

            assertThat(second.picture(GammaPicture.class).profile().code(ONE)).contains(999);
            assertThat(board.codes()).containsEntry(ONE, FACTORY_ONE);
        }
    }

    @Test
    void theBankIsSwitchedWithoutFloatingAndStaysThroughASwap() throws IOException {
        try (var board = new GammaBoard(folder, WIRING + "bank.sel = 25\nbank = B")) {
            assertThat(board.model().shownBank()).contains(Bank.B);
            board.service().selectBank(Bank.A);
            board.chip.swap();

            assertThat(board.model().shownBank()).contains(Bank.A);
            assertThat(board.chip.blankings()).isZero();
        }
    }

    @Test
    void theOutputsCanBeSwitchedOffAndStayOffThroughAWrite() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.service().setOutputsEnabled(false);
            board.apply(ONE, 1000);
            assertThat(board.model().floating()).isTrue();
            assertThat(board.chip.status().reason()).contains("the gamma outputs are off");

            board.service().setOutputsEnabled(true);
            assertThat(board.model().floating()).isFalse();
        }
    }

    @Test
    void onlyAnEnabledThermalSensorShutsAHotChipDown() throws IOException {
        try (var board = new GammaBoard(folder, WIRING + "thermal.sensor = off")) {
            board.inject("hot", 0, true);
            board.apply(ONE, 1000);
            assertThat(board.service().isThermalSensorEnabled()).isFalse();
            assertThat(board.model().floating()).isFalse();

            board.service().setThermalSensorEnabled(true);
            assertThat(board.model().floating()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            address = 74      | address: '74' is not 0x74 or 0x75
            bank = B          | bank: has no effect without bank.sel
            vcom.rset = 24.9  | vcom.rset: '24.9' is not a resistance of 1k or more
            vcom.rset = 4k    | vcom.rset: draws more than the chip's 120 uA; with this avdd it must be 4167 or more
            static.hi = 12    | static.hi: must be at most avdd
            """)
    void wrongSettingsAreRejectedWithTheRemedy(String setting, String reason) {
        try (var board = new GammaBoard(folder, TABLE_ONE + setting)) {
            assertThat(board.chip.status().state()).isEqualTo(State.REJECTED);
            assertThat(board.chip.status().reason()).contains(reason);
        }
    }
}
