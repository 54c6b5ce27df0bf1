package io.fascia.signal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.Signal;
import io.fascia.api.signal.WriteResult;
import io.fascia.api.signal.WriteResult.Ending;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritesTest extends LinkFixture {
    private static final String COLUMNS = "name,table,address,type,order,bit,scale,offset,write,write.min,write.max\n";
    private static final String SPEED = "holding,7,int16,,,0.1,,yes,-5000,5000";

    /** The requests are as the Modbus application protocol lays them out, and the floats as IEEE 754 does. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coil,3,,,,,,yes                          | 1        |                         | 050003ff00
            coil,3,,,,-1,1,yes                       | 1        |                         | 0500030000
            holding,7,int16,,,0.1,,yes,-99,99        | 60.3     |                         | 060007025b
            holding,7,int16,BADC,,0.1,-40,yes,-99,99 | -52.5    |                         | 06000783ff
            holding,7,uint16,,,,,yes,0,99999         | 65535    | write.function = 16     | 100007000102ffff
            holding,7,int32,,,,,yes,-1e6,0           | -70000   |                         | 100007000204fffeee90
            holding,7,float32,CDAB,,,,yes,0,99       | 21.7     |                         | 100007000204999a41ad
            holding,7,float64,DCBA,,,,yes,0,9        | 3.141592653589793 |                | 100007000408182d4454fb210940
            holding,7,uint64,,,,,yes,0,1e19          | 1e19     |                         | 1000070004088ac7230489e80000
            holding,7,,,2,,,yes                      | 1        |                         | 160007fffb0004
            holding,7,,BADC,2,,,yes                  | 0        |                         | 160007fbff0000
            holding,7,uint32,,0,,,yes                | 1        |                         | 160008fffe0001
            holding,7,uint32,CDAB,31,,,yes           | 1        |                         | 1600087fff8000
            holding,7,,,1,,,yes                      | 0        | write.bits = read-first | 0600070005
            holding,7,,,15,,,yes                     | 1        | write.bits = read-first | 0600078007
            """)
    void aValueIsScaledBackAndSentOnce(String row, double value, String settings, String request) {
        startWith(Objects.toString(settings, ""), row);

        assertThat(outcomeOf(write(value))).isEqualTo(WriteResult.DONE);
        assertThat(plc.writes).containsExactly(request);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            holding,7,int16,,,0.1,,yes,-5000,5000 | 3276.8   | cannot hold 3276.8 in its int16
            holding,7,int16,,,0.1,,yes,-5000,5000 | 1.25     | the nearest values are 1.2 and 1.3
            holding,7,int16,,,0.1,,yes,-5000,5000 | 5001     | takes only values from -5000 to 5000
            holding,7,uint16,,,,,yes,-9,9         | -1       | cannot hold -1 in its uint16
            holding,7,float32,,,,,yes,0,1e99      | 1e39     | in its float32
            holding,7,float32,,,,,yes,0,1e99      | 16777217 | in its float32
            coil,7,,,,,,yes                       | 0.5      | the nearest values are 0 and 1
            coil,7,,,,,,yes,0,2                   | 2        | in its bit
            holding,7,,,,,,,0,9                   | 1        | is not writable
            """)
    void whatTheTagCannotHoldIsRefused(String row, double value, String reason) {
        startWith("", row);

        assertEnds(write(value), Ending.REFUSED, reason);
        assertThat(plc.writes).isEmpty();
    }

    @Test
    void aTableThatIsOnlyReadCannotBeWritable() {
        startWith("", "input,7,,,,,,yes,0,9");

        assertThat(link.status().reason()).contains("tags.csv:2: write: cannot be yes in the input table");
    }

    @Test
    void whatThePlcKeptIsReadBackAtOnce() {
        plc.highestStored = 500;
        startWith("poll = 1h", SPEED);

        CompletionStage<WriteResult> result = write(60);
        assertReads("speed", 0.7);

        assertThat(outcomeOf(result).isDone()).isTrue();
        assertReads("speed", 50);
    }

    @ParameterizedTest
    @CsvSource({"2, REFUSED", "6, REFUSED", "4, UNKNOWN", "5, UNKNOWN"})
    void anExceptionIsARefusalUnlessTheDeviceMayHaveActed(int code, Ending ending) {
        startWith("", SPEED);
        plc.refuses = block -> code;

        assertEnds(write(1), ending, "exception " + code);
    }

    @Test
    void aWriteWithNoAnswerIsNeverRepeated() {
        startWith("", SPEED);
        plc.ignores = block -> true;

        assertEnds(write(1), Ending.UNKNOWN, "did not answer");
        plc.ignores = block -> false;
        link.swap();
        pass(60_000);

        assertThat(plc.writes).hasSize(1);
        assertReads("speed", 1);
    }

    @Test
    void nothingIsKeptForALinkThatIsDown() {
        startWith("", SPEED);
        plc.unplugged = true;
        pass(1500);

        CompletionStage<WriteResult> result = write(1);
        plc.unplugged = false;

        assertEnds(result, Ending.REFUSED, "cannot connect");
        pass(60_000);
        assertThat(plc.writes).isEmpty();
    }

    @Test
    void aWriteThatHasWaitedTooLongForItsTurnIsNotSentLater() {
        startWith("", SPEED);

        CompletionStage<WriteResult> result = write(1);
        rig.advance(Duration.ofSeconds(4));

        assertEnds(result, Ending.REFUSED, "the link was busy for 3s");
        assertThat(plc.writes).isEmpty();
    }

    @Test
    void anUpdateRefusesTheWritesThatWait() {
        startWith("", SPEED);

        CompletionStage<WriteResult> result = write(1);
        link.swap();

        assertEnds(result, Ending.REFUSED, "stopping");
        assertThat(plc.writes).isEmpty();
    }

    @Test
    void aHaltedPlcTakesNoCommandButOneCanBeTakenBack() {
        startWith("heartbeat = beat", "coil,3,,,,,,yes\nbeat,holding,0");
        pass(7000);

        assertEnds(write(1), Ending.REFUSED, "has stood still");
        assertThat(outcomeOf(write(0)).isDone()).isTrue();
    }

    private void startWith(String settings, String row) {
        rig.save("tags.csv", COLUMNS + "speed," + row);
        startOnSavedList(settings);
        pass(100);
    }

    private CompletionStage<WriteResult> write(double value) {
        return rig.service(Signal.class, "speed").write(value);
    }

    private WriteResult outcomeOf(CompletionStage<WriteResult> result) {
        pass(100);
        assertThat(result).isDone();
        return result.toCompletableFuture().join();
    }

    private void assertEnds(CompletionStage<WriteResult> result, Ending ending, String reason) {
        WriteResult outcome = outcomeOf(result);
        assertThat(outcome.reason()).contains(reason);
        assertThat(outcome.ending()).isEqualTo(ending);
    }
}
