package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Quality;
import io.fascia.api.status.State;
import io.fascia.signal.modbus.tags.AddressRange;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutagesTest extends LinkFixture {
    @Test
    void allTagsOfASilentDeviceAreBadAfterOneTimeOutAndReturnUnaided() {
        start("", "a,1,holding,1", "b,1,input,2", "c,1,coil,3");
        pass(990);
        plc.ignores = block -> true;
        pass(1030);

        Stream.of("a", "b", "c").forEach(name -> assertBad(name, "device 1 did not answer"));
        assertThat(link.status().state()).isEqualTo(State.FAULT);

        pass(600_000);
        plc.ignores = block -> false;
        pass(5100);
        assertReads("a", 1);
        assertReads("b", 2);
        assertReads("c", 1);
        assertThat(link.status().state()).isEqualTo(State.OK);
    }

    @Test
    void aLostLinkTakesEveryDeviceWithItAndIsRetriedWithACappedBackOff() {
        start("poll = 10m", "a,1,holding,1", "b,2,holding,2", "c,2,input,3");
        plc.unplugged = true;
        assertThat(requestsIn(100)).hasSize(1);
        assertBad("b", "cannot connect");

        pass(60_000);
        assertThat(requestsIn(60_000)).hasSize(12);

        plc.unplugged = false;
        pass(5100);
        assertReads("a", 1);
        assertReads("b", 2);
        assertReads("c", 3);
    }

    @ParameterizedTest
    @CsvSource({"1, 12, 1080", "20, 25, 940"})
    void deadDevicesDoNotStarveALiveOne(int dead, int mostRetries, int leastReads) {
        plc.ignores = block -> block.device() > 1;
        start(
                "poll = 100ms",
                IntStream.rangeClosed(1, dead + 1)
                        .mapToObj(id -> "d" + id + "," + id + ",holding,5")
                        .toArray(String[]::new));
        pass(60_000);
        plc.requests.clear();

        pass(120_000, () -> assertReads("d1", 5));

        assertThat(plc.requests).filteredOn(plc.ignores).hasSizeLessThanOrEqualTo(mostRetries);
        assertThat(plc.requests).filteredOn(plc.ignores.negate()).hasSizeGreaterThanOrEqualTo(leastReads);
        assertThat(plc.requests.stream().map(AddressRange::device).distinct()).hasSize(dead + 1);
    }

    @Test
    void aLiveDeviceStaysGoodWhileManyOthersDieAtOnce() {
        start(
                "poll = 100ms",
                IntStream.rangeClosed(1, 12)
                        .mapToObj(id -> "d" + id + "," + id + ",holding,5")
                        .toArray(String[]::new));
        pass(1000);
        plc.ignores = block -> block.device() != 2;

        pass(30_000, () -> assertReads("d2", 5));

        assertBad("d12", "did not answer");
    }

    @Test
    void aRequestThatIsIgnoredCostsOnlyItsOwnTags() {
        plc.ignores = block -> block.address() == 500;
        start("", holding(IntStream.of(0, 500, 1000)));
        pass(5000);

        pass(100_000, () -> {
            assertReads("t0", 0);
            assertReads("t1000", 1000);
        });
        assertBad("t500", "answers other requests, but not the one for holding 500");
    }

    @Test
    void aDeviceThatKeepsSilentOverAHoleIsReadWithoutTheGaps() {
        plc.ignores = block -> block.count() > 1;
        start("", holding(IntStream.of(0, 50)));
        pass(15_000);

        pass(60_000, () -> {
            assertReads("t0", 0);
            assertReads("t50", 50);
        });
    }

    @Test
    void aDeviceThatKeepsSilentAtALongRequestIsToldFromADeadOne() {
        plc.ignores = block -> block.count() > 8;
        start("", holding(IntStream.range(0, 20)));
        pass(15_000);

        assertBad(
                "t0",
                "answers other requests, but not the one for holding 0 to 19; check the addresses, lower max.registers");
    }

    @Test
    void aLineTooSlowForItsPollKeepsItsValuesGood() {
        plc.latency = Duration.ofMillis(500);
        start("poll = 100ms", holding(IntStream.range(0, 20).map(index -> index * 200)));
        pass(21_000);

        pass(60_000, () -> assertReads("t0", 0));
    }

    @Test
    void whenTheLinksThreadHangsValuesGoStaleAndTheStatusSaysSo() {
        start("", "a,1,holding,1");
        pass(500);

        rig.advance(Duration.ofSeconds(7));
        assertThat(reading("a").quality()).isEqualTo(Quality.STALE);
        rig.advance(Duration.ofSeconds(16));
        assertThat(link.status().reason()).contains("hangs");
    }

    @Test
    void notANumberIsBadAndLeavesItsNeighbourAlone() {
        plc.registers.putAll(Map.of(0, 0x7FC0, 2, 0xFF80, 3, 0));
        start("", "nan,1,holding,0,float32", "low,1,holding,2,float32", "b,1,holding,4");
        pass(100);

        assertBad("nan", "NaN");
        assertBad("low", "-Infinity");
        assertReads("b", 4);
    }
}
