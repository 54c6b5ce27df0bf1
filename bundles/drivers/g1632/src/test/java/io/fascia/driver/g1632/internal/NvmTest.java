package io.fascia.driver.g1632.internal;

import static io.fascia.driver.g1632.internal.GammaBoard.ONE;
import static io.fascia.driver.g1632.internal.GammaBoard.WIRING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.status.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NvmTest {
    @TempDir
    private Path folder;

    @Test
    void aStoreSurvivesAPowerCycleAndShutsTheNvmAgain() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.apply(ONE, 1000);

            assertThat(board.service().store(false).message()).isEqualTo("stored; NVM writes: 1 of 100 (budget 80)");
            assertThat(board.chip.status().reason()).startsWith("NVM writes: 1 ");
            assertThat(board.model().floating()).isFalse();
            assertThat(board.rig.simulator().isHigh(board.chip.id(), "nwr")).isTrue();
            board.brownOut();
            assertThat(board.codes()).containsEntry(ONE, 1000);
        }
    }

    @Test
    void theImageLastStoredIsSkippedEvenAfterARestartUnlessForced() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.service().store(false);
        }
        try (var board = new GammaBoard(folder, WIRING)) {
            assertThat(board.service().store(false).written()).isFalse();
            assertThat(board.model().memoryWrites()).hasValue(0);

            assertThat(board.service().store(true).message()).contains("NVM writes: 2 ");
            assertThat(board.model().memoryWrites()).hasValue(1);
        }
    }

    @Test
    void pastTheBudgetAStoreIsRefusedUnlessForced() throws IOException {
        try (var board = new GammaBoard(folder, WIRING + "nvm.budget = 1")) {
            board.service().store(false);
            board.apply(ONE, 1000);

            assertThatThrownBy(() -> board.service().store(false)).hasMessageContaining("the budget is used up");
            assertThat(board.model().memoryWrites()).hasValue(1);
            board.service().store(true);
            assertThat(board.model().memoryWrites()).hasValue(2);
        }
    }

    @Test
    void aStoreJustAfterABrownOutStoresTheWantedCurve() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.apply(ONE, 1000);
            board.brownOut();
            board.service().store(false);
            board.brownOut();

            assertThat(board.codes()).containsEntry(ONE, 1000);
        }
    }

    @Test
    void aStoreThatNeverEndsIsCountedAndIsNotSkippedNextTime() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.inject("busy", 0, true);
            assertThatThrownBy(() -> board.service().store(false)).hasMessageContainingAll("was counted", "still busy");
            assertThat(board.rig.simulator().isHigh(board.chip.id(), "nwr")).isTrue();

            board.inject("busy", 0, false);
            assertThat(board.service().store(false).message()).startsWith("stored; NVM writes: 2 ");
        }
    }

    @Test
    void withNwrOpenAStoreFailsKeepsTheOutputsAndIsNotSkippedNextTime() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.apply(ONE, 1000);
            board.inject("nwr-open", 0, true);

            assertThatThrownBy(() -> board.service().store(false)).hasMessageContainingAll("not stored", "wire to nWR");
            assertThat(board.codes()).containsEntry(ONE, 1000);

            board.inject("nwr-open", 0, false);
            assertThat(board.service().store(false).written()).isTrue();
            assertThat(board.model().memoryWrites()).hasValue(1);
        }
    }

    @Test
    void aStoreWhoseAcknowledgeIsLostIsWaitedForAndVerified() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            board.apply(ONE, 1000);
            board.inject("lost-ack", 0, true);

            assertThat(board.service().store(false).message()).startsWith("stored; NVM writes: 1 ");
            assertThat(board.model().memoryWrites()).hasValue(1);
            assertThat(board.rig.simulator().violations()).isEmpty();
        }
    }

    @Test
    void aStoreIsNotSkippedIfTheChipLacksWhatIsOnRecord() throws IOException {
        for (int newChip = 0; newChip < 2; newChip++) {
            try (var board = new GammaBoard(folder, WIRING + GammaBoard.PROFILE)) {
                assertThat(board.service().store(false).written()).isTrue();
                board.brownOut();
                assertThat(board.codes()).containsEntry(ONE, 1000);
            }
        }
    }

    @Test
    void aWriteThatCannotBeCountedIsNotMade() throws IOException {
        try (var board = new GammaBoard(folder, WIRING)) {
            Files.createDirectories(ledger().resolveSibling("." + ledger().getFileName() + ".new/in the way"));

            assertThatThrownBy(() -> board.service().store(true)).hasMessageContaining("could not be counted");
            assertThat(board.model().memoryWrites()).hasValue(0);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "garbage",
                "# fascia g1632-nvm 1\n",
                "# fascia g1632-nvm 1\nwrites 9",
                "# fascia g1632-nvm 1\nwrites -1\nimage unknown\n",
                "# fascia g1632-nvm 2\nwrites 9\nimage unknown\n"
            })
    void anUnreadableCountIsNeverTakenForZeroAndDoesNotStopTheOutputs(String text) throws IOException {
        Files.createDirectories(ledger().getParent());
        Files.writeString(ledger(), text);
        try (var board = new GammaBoard(folder, WIRING)) {
            assertThat(board.chip.status().state()).isEqualTo(State.FAULT);
            assertThatThrownBy(() -> board.service().store(true))
                    .hasMessageContainingAll("count of NVM writes is unknown", ledger().toString());
            board.apply(ONE, 1000);

            assertThat(board.codes()).containsEntry(ONE, 1000);
            assertThat(board.model().memoryWrites()).hasValue(0);
            assertThat(ledger()).hasContent(text);
        }
    }

    @Test
    void aReloadBringsTheStoredCurveBackForGood() throws IOException {
        try (var board = new GammaBoard(folder, WIRING + GammaBoard.PROFILE + "thermal.sensor = off")) {
            board.service().reload();
            board.chip.swap();
            board.rig.advance(GammaBoard.REFRESH);

            assertThat(board.codes()).containsEntry(ONE, GammaBoard.FACTORY_ONE);
            assertThat(board.model().floating()).isFalse();
            assertThat(board.service().isThermalSensorEnabled()).isFalse();
        }
    }

    private Path ledger() {
        return folder.resolve("data/simulated/g1632-i2c1-0x74.nvm");
    }
}
