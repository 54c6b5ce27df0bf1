package io.fascia.signal.modbus.link;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Modbus RTU, on a serial line or through a gateway that passes its bytes on. Some adapters echo each request. The
 * answer to a write is a copy of it too, and that to a read can start as one, so it is learned whether this line echoes.
 */
final class RtuTransport extends StreamTransport {
    private static final Duration SHORTEST_PAUSE = Duration.ofNanos(1_750_000);
    private static final int LONGEST_FRAME = 256;

    /** As much as the kernel keeps for a port that nobody reads. */
    private static final int MOST_STRAY_BYTES = 4096;

    /** Longer than a USB adapter holds bytes back. */
    private static final Duration END_OF_DAMAGED_FRAME = Duration.ofMillis(50);

    private final Duration character;
    private final Duration pauseBetweenFrames;
    private Echo echo = Echo.UNKNOWN;
    private int silences;

    private enum Echo {
        UNKNOWN,
        YES,
        NO
    }

    /** The character's time is zero where it is not known. */
    RtuTransport(ByteStream stream, Duration character, LinkTiming timing, Time time) {
        super(stream, timing, time);
        this.character = character;
        this.pauseBetweenFrames = Collections.max(
                List.of(SHORTEST_PAUSE, character.multipliedBy(7).dividedBy(2)));
    }

    /** It may be another adapter now. */
    @Override
    void opened() {
        echo = Echo.UNKNOWN;
        silences = 0;
    }

    @Override
    void awaitTurn() throws IOException {
        int count = 0;
        for (byte[] bytes = stream.read(pauseBetweenFrames);
                bytes.length > 0;
                bytes = stream.read(pauseBetweenFrames)) {
            count += bytes.length;
            if (count > MOST_STRAY_BYTES) {
                throw new IOException(
                        "the serial line is never quiet; check for a second client, and the bias resistors");
            }
        }
    }

    @Override
    byte[] exchange(Request request) throws IOException {
        var frames = new RtuFrames(request, echo != Echo.NO);
        Optional<byte[]> answer = sendAndAwait(request, frames);
        if (answer.isEmpty() && frames.isDamaged() && !request.isWrite()) {
            listenUntil(after(timing.pause()));
            awaitTurn();
            frames = new RtuFrames(request, echo != Echo.NO);
            answer = sendAndAwait(request, frames);
        }
        if (answer.isPresent()) {
            silences = 0;
            return answer.get();
        }
        if (++silences > 1) {
            stream.mayBeHalfOpen();
        }
        throw frames.hasNoise()
                ? new SilenceException("what came from the line is no answer from device " + request.device()
                        + "; check baud, parity and the termination, and that no two devices have one unit id")
                : noAnswer(request, "check the wiring, the unit id, baud, parity and connect.delay");
    }

    private Optional<byte[]> sendAndAwait(Request request, RtuFrames frames) throws IOException {
        var withoutEcho = new RtuFrames(request, false);
        Optional<byte[]> answerIfNoEcho = Optional.empty();
        long deadline = send(request);
        int count = 0;
        while (true) {
            // The time-out is for the device. The time that its bytes spend on a slow line comes on top.
            Duration left = until(deadline + Math.min(count, LONGEST_FRAME) * character.toNanos());
            boolean cutShort = frames.isDamaged() && !request.isWrite();
            byte[] bytes = left.isZero()
                    ? new byte[0]
                    : stream.read(cutShort ? Durations.shorter(left, END_OF_DAMAGED_FRAME) : left);
            if (bytes.length == 0) {
                return answerIfNoEcho.isPresent() && !echoes(request) ? answerIfNoEcho : Optional.empty();
            }
            count += bytes.length;
            Optional<byte[]> answer = frames.add(bytes);
            if (answer.isPresent()) {
                learnEcho(frames);
                return answer;
            }
            if (echo == Echo.UNKNOWN && answerIfNoEcho.isEmpty()) {
                answerIfNoEcho = withoutEcho.add(bytes);
            }
        }
    }

    /** Gives the time by which the answer must have begun. */
    private long send(Request request) throws IOException {
        byte[] frame = RtuFrames.frame(request);
        stream.write(frame);
        return after(timing.timeout().plus(character.multipliedBy(frame.length)));
    }

    private void learnEcho(RtuFrames answered) {
        if (answered.hasEchoed()) {
            echo = Echo.YES;
        } else if (echo == Echo.UNKNOWN && !answered.mayHaveMissedEcho()) {
            echo = Echo.NO;
        }
    }

    /** Finds out with a read of no addresses, which changes nothing and whose answer is unlike it. */
    private boolean echoes(Request doubtful) throws IOException {
        Request probe = Request.read(
                new AddressRange(doubtful.device(), doubtful.range().table(), 0xFFFF, 0));
        var frames = new RtuFrames(probe, true);
        awaitTurn();
        long deadline = send(probe);
        int count = 0;
        boolean answered = false;
        while (!answered && !until(deadline).isZero()) {
            byte[] bytes = stream.read(until(deadline));
            count += bytes.length;
            answered = frames.add(bytes).isPresent();
        }
        if (answered || frames.hasEchoed() || count == 0) {
            learnEcho(frames);
        }
        return echo != Echo.NO;
    }
}
