package io.fascia.signal.modbus.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fascia.api.modbus.DataTable;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.testkit.SteppedTime;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The frames' checksums are from pymodbus. */
class RtuTransportTest {
    private static final AddressRange FIRST = new AddressRange(1, DataTable.HOLDING, 0, 1);
    private static final AddressRange SECOND = new AddressRange(1, DataTable.HOLDING, 500, 1);
    private static final AddressRange OTHER_DEVICE = new AddressRange(2, DataTable.HOLDING, 0, 1);
    private static final String ASK_FIRST = "010300000001840a";
    private static final String FIRST_IS_1111 = "01030211117418";
    private static final String SECOND_IS_2222 = "010302222220fd";
    private static final String OTHER_IS_3333 = "0203023333a8a1";

    private final SteppedTime time = new SteppedTime(Instant.EPOCH);
    private final ScriptedStream line = new ScriptedStream(time);
    private final RtuTransport link = new RtuTransport(
            line, Duration.ofMillis(1), new LinkTiming(Duration.ofSeconds(1), Duration.ZERO, Duration.ZERO), time);

    @Test
    void anAnswerIsFoundAmongNoiseAndEchoAndInPieces() throws IOException {
        line.reply(Map.of(
                5, ASK_FIRST + "0001", 20, FIRST_IS_1111.substring(0, 6), 36, FIRST_IS_1111.substring(6) + "ff"));

        assertThat(read(FIRST)).isEqualTo("1111");
        assertThat(line.written).containsExactly(ASK_FIRST);
    }

    @Test
    void anExceptionIsARefusal() {
        line.reply(Map.of(5, "018302c0f1"));

        assertThatThrownBy(() -> read(FIRST))
                .isInstanceOf(RefusalException.class)
                .hasMessageContaining("illegal data address");
    }

    @Test
    void aDamagedAnswerIsAskedForOnceMore() throws IOException {
        String damaged = FIRST_IS_1111.replace("1111", "1911");
        Stream.of(damaged, FIRST_IS_1111, damaged, damaged).forEach(frame -> line.reply(Map.of(5, frame)));

        assertThat(read(FIRST)).isEqualTo("1111");
        assertThatThrownBy(() -> read(FIRST))
                .isInstanceOf(SilenceException.class)
                .hasMessageContaining("check baud, parity");
    }

    @ParameterizedTest
    @ValueSource(ints = {1100, 1900, 2100, 2900})
    void aLateAnswerIsNotTakenForTheNextRequests(int lateBy) throws IOException {
        line.reply(Map.of(lateBy, FIRST_IS_1111));
        line.reply(Map.of(950, SECOND_IS_2222));
        line.reply(Map.of(950, SECOND_IS_2222));
        line.reply(Map.of(950, FIRST_IS_1111));

        assertThatThrownBy(() -> read(FIRST)).hasMessageContaining("device 1 did not answer within 1s");
        assertThat(read(SECOND)).isEqualTo("2222");
        assertThat(read(FIRST)).isEqualTo("1111");
    }

    @Test
    void anotherDeviceDoesNotWaitForTheQuietPeriod() throws IOException {
        line.reply(Map.of(1050, FIRST_IS_1111));
        line.reply(Map.of(100, OTHER_IS_3333));

        assertThatThrownBy(() -> read(FIRST)).isInstanceOf(SilenceException.class);
        assertThat(read(OTHER_DEVICE)).isEqualTo("3333");
        assertThat(Duration.ofNanos(time.nanos())).isLessThan(Duration.ofMillis(1200));
    }

    @Test
    void aLineThatIsNeverQuietIsNotWrittenTo() {
        LongStream.range(0, 10_000).forEach(millis -> line.coming.put(millis * 1_000_000, "55"));

        assertThatThrownBy(() -> read(FIRST)).hasMessageContaining("never quiet");
        assertThat(line.written).isEmpty();
    }

    @Property(seed = "6")
    void noiseIsNoAnswerAndHidesNone(@ForAll byte[] noise) {
        var frames = new RtuFrames(Request.read(FIRST), true);

        assertThat(frames.add(noise)).isEmpty();
        assertThat(frames.add(HexFormat.of().parseHex(FIRST_IS_1111))).contains(new byte[] {3, 2, 0x11, 0x11});
    }

    private String read(AddressRange block) throws IOException {
        return HexFormat.of().formatHex(link.read(block));
    }
}
