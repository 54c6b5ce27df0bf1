package io.fascia.signal.modbus;

import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.link.Endpoint;
import io.fascia.signal.modbus.link.Transport;
import io.fascia.signal.modbus.tags.AddressRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** Takes requests to one link on the thread that may block, one after the other. */
record RequestQueue(Endpoint endpoint, Duration timeout, Transport link, Executor thread, Time time) {
    /** The data, or why there is none, and how long the link took over it. */
    record Result(ByteBuffer data, Optional<IOException> failure, Duration took) {}

    CompletableFuture<Result> send(AddressRange block) {
        return CompletableFuture.supplyAsync(() -> read(block), thread);
    }

    /** Closes it once the request in hand is done with, so that a successor is not sent that answer. */
    void close() {
        thread.execute(link::close);
    }

    private Result read(AddressRange block) {
        long began = time.nanos();
        try {
            return new Result(
                    ByteBuffer.wrap(link.read(block)), Optional.empty(), Duration.ofNanos(time.nanos() - began));
        } catch (IOException failure) {
            return new Result(ByteBuffer.allocate(0), Optional.of(failure), Duration.ofNanos(time.nanos() - began));
        }
    }
}
