package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.status.State;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestsTest extends LinkFixture {
    @Test
    void neighboursShareARequestUpToTheProtocolsLimits() {
        start(
                "",
                "a,1,holding,0",
                "b,1,holding,123,int32",
                "c,1,holding,124,int32",
                "d,1,input,5",
                "e,1,coil,0",
                "f,1,coil,1999",
                "g,1,coil,2000",
                "h,1,discrete,7");

        pass(500);

        assertThat(requestsIn(1000))
                .containsExactly(
                        "holding 0 to 124",
                        "holding 124 to 125",
                        "input 5",
                        "coil 0 to 1999",
                        "coil 2000",
                        "discrete 7");
        assertReads("b", 123 * 65_536 + 124);
        assertReads("e", 0);
        assertReads("f", 1);
        assertReads("h", 1);
        assertThat(link.status().reason()).isEqualTo("reads 8 tags from plc port 502");
    }

    @Test
    void theUsersLimitsAreKept() {
        start("max.gap = 1\nmax.registers = 5", holding(IntStream.of(0, 2, 4, 5, 8)));

        pass(500);

        assertThat(requestsIn(1000)).containsExactly("holding 0 to 4", "holding 5", "holding 8");
    }

    @Test
    void pollsKeepTheirRateHoweverLongARequestTakes() {
        plc.latency = Duration.ofMillis(60);
        start("poll = 100ms", "a,1,holding,0");

        assertThat(requestsIn(10_000)).hasSize(100);
    }

    @Test
    void aHoleBetweenTagsIsFoundOnceAndCostsNoTag() {
        plc.refuses = block -> FakePlc.covers(block, 50) ? 2 : 0;
        start("", holding(IntStream.of(0, 3, 4, 5, 6, 100)));

        assertThat(requestsIn(500)).startsWith("holding 0 to 100", "holding 0 to 6");
        assertThat(requestsIn(1000)).containsExactly("holding 0 to 6", "holding 100");
        assertReads("t100", 100);
        assertThat(link.status().state()).isEqualTo(State.OK);
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 11, 19})
    void aDeviceThatClosesUpAHoleNeverShowsANeighboursValue(int hole) {
        plc.closedHoles = Set.of(hole);
        start("", holding(IntStream.of(8, 10, 20, 21)));

        pass(
                3000,
                () -> IntStream.of(8, 10, 20, 21)
                        .forEach(at ->
                                assertThat(reading("t" + at).value().orElse(at)).isEqualTo(at)));
        assertReads("t21", 21);
        assertThat(requestsIn(1000)).containsExactly("holding 8", "holding 10", "holding 20 to 21");
    }

    @Test
    void aShiftThatZerosHideIsFoundWhenThereIsSomethingToSee() {
        plc.closedHoles = Set.of(9);
        plc.registers.putAll(Map.of(10, 0, 11, 0));
        start("", holding(IntStream.of(8, 10)));
        pass(3000);

        plc.registers.put(10, 5);
        pass(1000);

        assertReads("t10", 5);
    }

    @Test
    void valuesThatChangeOrCannotBeReadAloneSplitNothing() {
        plc.refuses = block -> {
            plc.registers.merge(10, 1, Integer::sum);
            return block.address() == 20 ? 2 : 0;
        };
        start("", holding(IntStream.of(8, 10, 20)));
        pass(500);

        assertThat(requestsIn(1000)).containsExactly("holding 8 to 20");
        assertReads("t20", 20);
    }

    @Test
    void onlyTheRefusedTagIsBadAndItReturnsWhenThePlcHasIt() {
        plc.refuses = block -> FakePlc.covers(block, 37) ? 2 : 0;
        start("", holding(IntStream.range(0, 100)));
        pass(500);

        assertBad("t37", "device 1 refuses holding 37 with exception 2, illegal data address");
        IntStream.range(0, 100).filter(at -> at != 37).forEach(at -> assertReads("t" + at, at));
        assertThat(link.status().reason()).startsWith("tag 't37': ");
        assertThat(requestsIn(1000)).containsExactly("holding 0 to 36", "holding 38 to 99");

        plc.refuses = block -> 0;
        pass(11_000);
        assertReads("t37", 37);
        assertThat(requestsIn(1000)).containsExactly("holding 0 to 99");
        assertThat(link.status().state()).isEqualTo(State.OK);
    }

    @Test
    void aDeviceThatTakesOnlyShortRequestsGetsThem() {
        plc.refuses = block -> block.count() > 32 ? 3 : 0;
        start("", holding(IntStream.range(0, 120)));
        pass(500);

        assertThat(requestsIn(1000)).hasSize(4);
        assertReads("t119", 119);
    }

    @Test
    void aPlcThatRefusedEverythingWhileItBootedIsReadWholeAgain() {
        plc.refuses = block -> 4;
        start("", holding(IntStream.range(0, 50)));
        pass(500);
        assertBad("t7", "exception 4, device failure");

        plc.refuses = block -> 0;
        pass(13_000);
        assertThat(requestsIn(1000)).containsExactly("holding 0 to 49");
    }

    @ParameterizedTest
    @CsvSource({"1, illegal function", "6, busy", "77, not a standard one"})
    void aRefusalThatIsNotAboutAddressesSplitsNothing(int code, String meaning) {
        plc.refuses = block -> code;
        start("", holding(IntStream.range(0, 10)));

        assertThat(requestsIn(500)).containsExactly("holding 0 to 9");
        assertBad("t9", meaning);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void inAnyMapExactlyTheTagsOverHolesAreBad(int seed) {
        var random = new Random(seed);
        List<Integer> holes = random.ints(12, 0, 400).boxed().toList();
        plc.refuses = block -> holes.stream().anyMatch(hole -> FakePlc.covers(block, hole)) ? 2 : 0;
        List<Integer> addresses =
                random.ints(0, 400).distinct().limit(150).boxed().toList();
        start(
                "",
                addresses.stream()
                        .map(at -> "t" + at + ",1,holding," + at + ",uint32")
                        .toArray(String[]::new));
        pass(3000);

        for (int at : addresses) {
            if (holes.contains(at) || holes.contains(at + 1)) {
                assertBad("t" + at, "refuses holding " + at + " to " + (at + 1));
            } else {
                assertReads("t" + at, at * 65_536 + at + 1);
            }
        }
    }
}
