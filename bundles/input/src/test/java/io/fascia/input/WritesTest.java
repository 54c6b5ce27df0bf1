package io.fascia.input;

import static org.assertj.core.api.Assertions.assertThat;

import io.fascia.api.signal.WriteResult;
import io.fascia.api.status.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritesTest extends OnInputRig {
    @Test
    void aWriteIsJournalledWithWhoBothValuesAndItsOutcome() {
        var speed = new FakeDevice(rig, "speed", 100);
        result(writes.write("speed", "40.5", "anna"));
        speed.answer = WriteResult.unknown("no answer");
        result(writes.write("speed", 50, "command"));
        pass(60_000);

        assertThat(speed.received).containsExactly(40.5, 50.0);
        assertThat(journal())
                .map(entry ->
                        entry.by() + " " + entry.detail() + " " + entry.fields().get("outcome"))
                .containsExactly("anna 0 -> 40.5: done done", "command 40.5 -> 50: outcome unknown: no answer unknown");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed | 101   | takes only values from 0 to 100
            speed | 1,5   | with a decimal point
            speed | NaN   | is not a number
            sped  | 1     | did you mean speed?
            oil   | 1     | is not writable; set write to yes
            """)
    void aWrongWriteIsRefusedAndJournalled(String signal, String value, String reason) {
        var speed = new FakeDevice(rig, "speed", 100);
        rig.signal("oil").set(1);
        assertThat(result(writes.write(signal, value, "test")).reason()).contains(reason);
        assertThat(speed.received).isEmpty();
        assertThat(journal())
                .singleElement()
                .satisfies(entry -> assertThat(entry.fields()).containsEntry("outcome", "refused"));
    }

    @Test
    void aSimulatedPanelWritesItsOwnSetPointsAndNoDevice() {
        startWrites(false);
        var start = new FakeDevice(rig, "start", 1);
        setpoint("limit", "write.min = 0", "write.max = 9");
        assertThat(result(writes.write("start", 1, "test")).reason()).contains("--allow-writes");
        assertThat(result(writes.pulse("start", Duration.ofSeconds(1), "test")).reason())
                .contains("--allow-writes");
        assertThat(result(writes.write("limit", 3, "test")).isDone()).isTrue();
        assertThat(start.received).isEmpty();
        assertThat(writes.statuses().get(0).reason()).startsWith("are not sent to real devices");
    }

    @Test
    void aFloodIsRefusedAndDoesNotFillTheJournal() {
        var speed = new FakeDevice(rig, "speed", 100);
        IntStream.range(0, 1000).forEach(unused -> writes.write("speed", 1, "test"));
        assertThat(speed.received).hasSize(200);
        assertThat(journal()).hasSize(201);
        pass(20);
        assertThat(result(writes.write("speed", 2, "test")).isDone()).isTrue();
    }

    @Test
    void aPulseLastsItsTimeAndASecondOneWaitsForItsEnd() {
        var start = new FakeDevice(rig, "start", 1);
        assertThat(result(pulse()).isDone()).isTrue();
        pass(499);
        assertThat(result(pulse()).reason()).contains("has not ended yet");
        assertThat(start.received).containsExactly(1.0);
        pass(1);
        assertThat(start.received).containsExactly(1.0, 0.0);
        assertThat(pulseFile()).doesNotExist();
    }

    @Test
    void aPulseWhoseStartIsUnknownIsEndedAndOneThatIsRefusedIsNot() {
        var start = new FakeDevice(rig, "start", 1);
        start.answer = WriteResult.refused("the link is down");
        result(pulse());
        start.answer = WriteResult.unknown("no answer");
        pass(5000);
        result(pulse());
        start.answer = WriteResult.DONE;
        pass(5000);
        assertThat(start.received).containsExactly(1.0, 0.0);
    }

    @Test
    void aPulseThatCannotBeEndedIsAFaultUntilTheLinkReturnsEvenAfterAKill() {
        var start = new FakeDevice(rig, "start", 1);
        result(pulse());
        start.answer = WriteResult.refused("the link is down");
        pass(5000);
        assertThat(writes.statuses().get(0).reason()).contains("'start' could not be ended", "the link is down");
        assertThat(journal()).hasSize(2);

        restart();
        pass(5000);
        assertThat(writes.statuses().get(0).state()).isEqualTo(State.FAULT);
        start = new FakeDevice(rig, "start", 1);
        pass(5000);
        assertThat(start.received).containsExactly(0.0);
        assertThat(writes.statuses()).noneMatch(status -> status.state() == State.FAULT);
    }

    @Test
    void aStopEndsALongPulseEarly() {
        var start = new FakeDevice(rig, "start", 1);
        result(writes.pulse("start", Duration.ofMinutes(1), "test"));
        CountDownLatch ended = writes.close();
        pass(1000);
        assertThat(ended.getCount()).isZero();
        assertThat(result(pulse()).reason()).contains("being stopped");
        assertThat(start.received).containsExactly(1.0, 0.0);
    }

    @Test
    void aPulseThatCannotBeRecordedIsRefused() throws IOException {
        var start = new FakeDevice(rig, "start", 1);
        Files.writeString(folder.resolve("data"), "a file in the folder's place");
        assertThat(result(pulse()).reason()).contains("must be recorded first");
        pass(5000);
        assertThat(start.received).isEmpty();
    }

    @Test
    void aDamagedRecordOfPulsesIsAFaultUntilItIsDeleted() throws IOException {
        new FakeDevice(rig, "start", 1);
        result(pulse());
        Files.writeString(pulseFile(), Files.readString(pulseFile()).replace("rt\nend\n", ""));
        restart();
        rig.settle();
        assertThat(writes.statuses().get(0).reason()).contains("check that each pulsed signal is 0");
        Files.delete(pulseFile());
        assertThat(writes.statuses()).isEmpty();
    }

    private CompletionStage<WriteResult> pulse() {
        return writes.pulse("start", Duration.ofMillis(500), "test");
    }

    private Path pulseFile() {
        return rig.home().panelData().resolve("pulses");
    }
}
