package io.fascia.signal.modbus.link;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Modbus RTU. An answer names its device but not its question, so only time keeps a late one from being taken for the
 * next. That time is kept for each device, and the others need not wait for it.
 */
final class RtuTransport implements Transport {
    private static final Duration SHORTEST_PAUSE = Duration.ofNanos(1_750_000);
    private static final int LONGEST_FRAME = 256;
    /** As much as the kernel keeps for a port that nobody reads. */
    private static final int MOST_STRAY_BYTES = 4096;
    /** Longer than a USB adapter holds bytes back. */
    private static final Duration END_OF_DAMAGED_FRAME = Duration.ofMillis(50);

    private final ByteStream line;
    private final Duration character;
    private final Duration pauseBetweenFrames;
    private final Duration timeout;
    private final Time time;
    /** For each device that still owes an answer, when its quiet period ends. */
    private final Map<Integer, Long> owing = new HashMap<>();

    RtuTransport(ByteStream line, Duration character, Duration timeout, Time time) {
        this.line = line;
        this.character = character;
        this.pauseBetweenFrames = Collections.max(
                List.of(SHORTEST_PAUSE, character.multipliedBy(7).dividedBy(2)));
        this.timeout = timeout;
        this.time = time;
    }

    @Override
    public byte[] read(AddressRange block) throws IOException {
        Long quietUntil = owing.get(block.device());
        if (quietUntil != null) {
            discardUntil(quietUntil);
            // Even now the answer may be the old one, with the new one behind it. It only shows that the device is
            // back.
            ask(block);
            discardUntil(time.nanos() + timeout.toNanos());
            owing.remove(block.device());
        }
        return Pdus.decode(block, ask(block));
    }

    @Override
    public void close() {
        line.close();
    }

    private ByteBuffer ask(AddressRange block) throws IOException {
        var frames = new RtuFrames(block);
        Optional<ByteBuffer> answer = exchange(frames);
        if (answer.isEmpty() && frames.isDamaged()) {
            frames = new RtuFrames(block);
            answer = exchange(frames);
        }
        if (answer.isPresent()) {
            return answer.get();
        }
        owing.put(block.device(), time.nanos() + timeout.toNanos());
        throw frames.isEmpty()
                ? SilenceException.after(timeout, block, "check the wiring, the unit id, baud and parity")
                : new SilenceException("what came from the line is no answer from device " + block.device()
                        + "; check baud, parity and the termination, and that no two devices have one unit id");
    }

    private Optional<ByteBuffer> exchange(RtuFrames frames) throws IOException {
        awaitPause();
        byte[] request = frames.request();
        line.write(request);
        long deadline = time.nanos() + timeout.toNanos() + request.length * character.toNanos();
        int count = 0;
        while (true) {
            // The time-out is for the device. The time that its bytes spend on a slow line comes on top.
            Duration left = until(deadline + Math.min(count, LONGEST_FRAME) * character.toNanos());
            if (left.isZero()) {
                return Optional.empty();
            }
            byte[] bytes = line.read(frames.isDamaged() ? Durations.shorter(left, END_OF_DAMAGED_FRAME) : left);
            Optional<ByteBuffer> answer = frames.add(bytes);
            if (answer.isPresent() || bytes.length == 0) {
                return answer;
            }
            count += bytes.length;
        }
    }

    private void awaitPause() throws IOException {
        int count = 0;
        for (byte[] bytes = line.read(pauseBetweenFrames); bytes.length > 0; bytes = line.read(pauseBetweenFrames)) {
            count += bytes.length;
            if (count > MOST_STRAY_BYTES) {
                throw new IOException(
                        "the serial line is never quiet; check for a second client, and the bias resistors");
            }
        }
    }

    private void discardUntil(long end) throws IOException {
        for (Duration left = until(end); !left.isZero(); left = until(end)) {
            line.read(left);
        }
    }

    private Duration until(long end) {
        return Duration.ofNanos(Math.max(0, end - time.nanos()));
    }
}
