package io.fascia.signal.modbus;

import io.fascia.api.Subscription;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.link.LinkTiming;
import io.fascia.signal.modbus.link.RefusalException;
import io.fascia.signal.modbus.link.SilenceException;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.write.TagWrite;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;

/** Takes requests to one transport on the thread that may block, one after the other. For any thread. */
final class RequestQueue {
    /** In time-outs: how long a write may wait for its turn. That covers a retry of a dead device ahead of it. */
    private static final int WRITE_PATIENCE = 3;

    private final Endpoint endpoint;
    private final LinkTiming timing;
    private final Transport transport;
    private final Executor thread;
    private final Surroundings surroundings;
    private final Set<TagWrite> waitingWrites = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    /** The data, or why there is none, and how long the link took over it. */
    record ReadResult(ByteBuffer data, Optional<IOException> failure, Duration took) {}

    RequestQueue(
            Endpoint endpoint, LinkTiming timing, Transport transport, Executor thread, Surroundings surroundings) {
        this.endpoint = endpoint;
        this.timing = timing;
        this.transport = transport;
        this.thread = thread;
        this.surroundings = surroundings;
    }

    Endpoint endpoint() {
        return endpoint;
    }

    LinkTiming timing() {
        return timing;
    }

    CompletableFuture<ReadResult> read(AddressRange range) {
        return CompletableFuture.supplyAsync(() -> readNow(range), thread);
    }

    /** Runs when the results of all earlier requests are there. */
    void afterwards(Runnable task) {
        thread.execute(task);
    }

    /** The write goes out after the request in hand, or soon not at all. Its result always completes. */
    void write(TagWrite write, Runnable sent) {
        Duration patience = timing.timeout()
                .multipliedBy(WRITE_PATIENCE)
                .plus(timing.pause().multipliedBy(2))
                .plus(timing.connectDelay());
        Subscription turn = surroundings
                .timers()
                .after(
                        patience,
                        () -> write.giveUp(
                                "the link was busy for " + Durations.format(patience) + "; see 'fascia status'"));
        Subscription end = surroundings
                .timers()
                .after(
                        patience.plus(timing.longestRequest()),
                        () -> write.abandon("the link to " + endpoint.describe() + " hangs"));
        waitingWrites.add(write);
        write.result().thenRun(() -> {
            turn.close();
            end.close();
            waitingWrites.remove(write);
        });
        try {
            if (!closed) {
                thread.execute(() -> write.send(transport, sent));
                return;
            }
        } catch (RejectedExecutionException stopped) {
            closed = true;
        }
        giveUpWrites("the link is stopping");
    }

    /** Refuses the writes that have not been sent. */
    void giveUpWrites(String reason) {
        waitingWrites.forEach(write -> write.giveUp(reason));
    }

    /** Closes it once the request in hand is done with, so that a successor is not sent that answer. */
    void close() {
        closed = true;
        giveUpWrites("the link is stopping");
        thread.execute(transport::close);
    }

    private ReadResult readNow(AddressRange range) {
        Time time = surroundings.time();
        long began = time.nanos();
        try {
            return new ReadResult(
                    ByteBuffer.wrap(transport.read(range)), Optional.empty(), Duration.ofNanos(time.nanos() - began));
        } catch (IOException failure) {
            if (!(failure instanceof RefusalException || failure instanceof SilenceException)) {
                // The link is down, and must not bring them along when it returns.
                giveUpWrites(String.valueOf(failure.getMessage()));
            }
            return new ReadResult(ByteBuffer.allocate(0), Optional.of(failure), Duration.ofNanos(time.nanos() - began));
        }
    }
}
