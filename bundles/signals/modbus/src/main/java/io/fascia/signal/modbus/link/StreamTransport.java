package io.fascia.signal.modbus.link;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;

/**
 * What TCP and RTU have in common. An RTU answer names its device but not its request, and some gateways put the
 * newest transaction id on whatever answer comes. So only time keeps a late answer from being taken for the next. That
 * time is kept for each device.
 */
abstract class StreamTransport implements Transport {
    /** A request that is ignored this soon after an answer may have come too early for its device. */
    private static final Duration CLOSE_BEHIND = Duration.ofMillis(200);

    private static final Duration GLANCE = Duration.ofMillis(1);

    final ByteStream stream;
    final LinkTiming timing;
    final Time time;

    /** For each device that may still send a late answer, when its quiet period ends. */
    private final Map<Integer, Long> doubted = new HashMap<>();

    private OptionalLong answeredAt = OptionalLong.empty();
    private boolean closeBehind;

    StreamTransport(ByteStream stream, LinkTiming timing, Time time) {
        this.stream = stream;
        this.timing = timing;
        this.time = time;
    }

    /**
     * Sends a request on the open stream, and gives the answer that fits it. A write is sent only once.
     *
     * @throws SilenceException if no such answer comes
     */
    abstract byte[] exchange(Request request) throws IOException;

    /** Forgets what was known of the stream, which has just been opened. */
    abstract void opened();

    /** Takes bytes that have come while no request was waiting. */
    void overhear(byte[] bytes) throws IOException {}

    /** Waits until a request can go out at once. */
    void awaitTurn() throws IOException {}

    @Override
    public final byte[] read(AddressRange range) throws IOException {
        Request request = Request.read(range);
        try {
            Long quietUntil = doubted.get(range.device());
            if (quietUntil != null) {
                listenUntil(quietUntil);
                // Even now the answer may be the old one, with the new one behind it. It only shows that the device is
                // back.
                probe(request);
                listenUntil(after(timing.timeout()));
                doubted.remove(range.device());
            }
            return request.dataIn(ask(request));
        } catch (SilenceException silence) {
            doubted.put(range.device(), after(timing.timeout()));
            throw silence;
        }
    }

    @Override
    public final void write(Request request, BooleanSupplier maySend) throws IOException {
        if (doubted.containsKey(request.device())) {
            throw new NotSentException("device " + request.device() + " has just failed to answer");
        }
        try {
            // A connection that the server has closed must be found now, since the write cannot be sent again.
            listenUntil(after(GLANCE));
            prepare();
        } catch (IOException unreachable) {
            throw new NotSentException(String.valueOf(unreachable.getMessage()));
        }
        if (!maySend.getAsBoolean()) {
            throw new NotSentException("the write was given up before its turn");
        }
        try {
            request.dataIn(exchangeNow(request));
        } catch (RefusalException | NotSentException answered) {
            throw answered;
        } catch (IOException unanswered) {
            stream.dropUnsent();
            doubted.put(request.device(), after(timing.timeout()));
            throw unanswered;
        }
    }

    @Override
    public final void close() {
        stream.close();
    }

    final SilenceException noAnswer(Request request, String remedy) {
        return new SilenceException(
                "device " + request.device() + " did not answer within " + Durations.format(timing.timeout()) + "; "
                        + remedy + (closeBehind ? "; if it needs time between requests, raise pause" : ""));
    }

    /** Lets time pass, also if the server hangs up meanwhile. */
    final void listenUntil(long end) throws IOException {
        for (Duration left = until(end); !left.isZero(); left = until(end)) {
            if (stream.isOpen()) {
                listen(left);
            } else {
                stream.waitClosed(left);
            }
        }
    }

    final long after(Duration delay) {
        return time.nanos() + delay.toNanos();
    }

    final Duration until(long end) {
        return Duration.ofNanos(Math.max(0, end - time.nanos()));
    }

    private void listen(Duration patience) throws IOException {
        try {
            overhear(stream.read(patience));
        } catch (ConnectionLostException idle) {
            stream.close();
        }
    }

    private void probe(Request request) throws IOException {
        try {
            request.dataIn(ask(request));
        } catch (RefusalException alsoAnAnswer) {
            // The next request brings it again, if it was this request's.
        }
    }

    private byte[] ask(Request request) throws IOException {
        boolean fresh = !stream.isOpen();
        try {
            prepare();
            return exchangeNow(request);
        } catch (ConnectionLostException dropped) {
            if (fresh) {
                // Some gateways hang up on an unknown unit id, so this does not count against the other devices.
                throw new SilenceException(dropped.getMessage() + " when asked for device " + request.device()
                        + "; check the unit id and connect.delay, and that the server has a connection to spare");
            }
            return ask(request);
        }
    }

    private void prepare() throws IOException {
        if (answeredAt.isPresent()) {
            listenUntil(answeredAt.getAsLong() + timing.pause().toNanos());
        }
        if (!stream.isOpen()) {
            stream.open();
            opened();
            for (long ready = after(timing.connectDelay()); !until(ready).isZero(); ) {
                overhear(stream.read(until(ready)));
            }
        }
        awaitTurn();
    }

    private byte[] exchangeNow(Request request) throws IOException {
        closeBehind = answeredAt.isPresent()
                && time.nanos() - answeredAt.getAsLong()
                        < timing.pause().plus(CLOSE_BEHIND).toNanos();
        byte[] answer = exchange(request);
        answeredAt = OptionalLong.of(time.nanos());
        return answer;
    }
}
