package io.fascia.signal.modbus;

import io.fascia.api.signal.WriteResult;
import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Time;
import io.fascia.signal.modbus.poll.Heartbeat;
import io.fascia.signal.modbus.poll.Poller;
import io.fascia.signal.modbus.poll.TagSignal;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.Tag;
import io.fascia.signal.modbus.write.TagWrite;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** The polls and writes under one set of settings. An answer that is still on its way when they change is dropped.
 * A step starts each round, and the link's thread goes on with it: a change of threads for each request would cost as much as the request. */
final class LinkSession {
    private final ClientSettings settings;
    private final RequestQueue queue;
    private final Surroundings surroundings;
    private final Poller poller;
    private final Outcome reading;
    private final Queue<AddressRange> written = new ConcurrentLinkedQueue<>();
    private @Nullable CompletableFuture<RequestQueue.ReadResult> pending;
    private long sentAt;
    private Optional<Outcome> reported = Optional.empty();
    private boolean ended;

    /** The signals are defined. The notes are those of a predecessor's {@link #handOver} on the same endpoint. */
    LinkSession(
            ClientSettings settings,
            RequestQueue queue,
            PublishedSignals signals,
            Map<String, String> notes,
            Surroundings surroundings) {
        this.settings = settings;
        this.queue = queue;
        this.surroundings = surroundings;
        Time time = surroundings.time();
        List<Heartbeat> heartbeats = settings.heartbeats().stream()
                .map(tag -> new Heartbeat(tag, settings.heartbeatTimeout(), time))
                .toList();
        List<TagSignal> tags = settings.tags().stream()
                .map(tag -> new TagSignal(tag, signals.get(tag.name())))
                .toList();
        this.poller = new Poller(tags, heartbeats, settings.pace(), time, notes);
        int count = tags.size();
        this.reading = Outcome.ok("reads " + (count == 0 ? "no" : count) + (count == 1 ? " tag" : " tags") + " from "
                + settings.endpoint().describe());
    }

    ClientSettings settings() {
        return settings;
    }

    RequestQueue queue() {
        return queue;
    }

    /** Ends the polling. */
    synchronized Map<String, String> handOver() {
        ended = true;
        return poller.handOver();
    }

    /** Takes the last result, and sends the next request if one is due. */
    synchronized void poll() {
        if (pending != null && pending.isDone()) {
            CompletableFuture<RequestQueue.ReadResult> done = pending;
            pending = null;
            take(done.join());
        }
        if (pending == null && !ended) {
            for (AddressRange range = written.poll(); range != null; range = written.poll()) {
                poller.readBack(range);
            }
            poller.next().ifPresent(this::send);
        }
    }

    /** Empty while nothing is at fault and not all has been read. */
    synchronized Optional<Outcome> outcome() {
        reported = poller.outcome();
        return reported.map(known -> known.state() == State.OK ? reading : known);
    }

    /** The state, with the time of the next step; or a fault, if the link hangs. */
    synchronized Outcome schedule(Outcome state) {
        if (pending == null) {
            return poller.untilDue().map(state::againWithin).orElse(state);
        }
        long left =
                queue.timing().longestRequest().toNanos() - (surroundings.time().nanos() - sentAt);
        return left > 0
                ? state.againWithin(Duration.ofNanos(left))
                : Outcome.fault("the link to " + settings.endpoint().describe()
                        + " hangs; check the name server, or the serial adapter");
    }

    /** For any thread. */
    CompletionStage<WriteResult> write(Tag tag, double value) {
        long bits;
        try {
            bits = tag.bitsFor(value);
        } catch (InvalidValueException unfit) {
            return CompletableFuture.completedStage(WriteResult.refused(tag.name() + " " + unfit.getMessage()));
        }
        var write = new TagWrite(tag, bits, settings.writing());
        int device = tag.block().device();
        // A halted PLC would act on a command when it runs again. Taking one back must always be possible.
        boolean takesBack = tag.isBit() && value == 0;
        poller.silenceOf(device)
                .or(() -> takesBack ? Optional.empty() : poller.haltOf(device))
                .ifPresentOrElse(
                        write::giveUp,
                        () -> queue.write(write, () -> {
                            written.add(tag.block());
                            surroundings.wake();
                        }));
        return write.result();
    }

    private void send(AddressRange range) {
        sentAt = surroundings.time().nanos();
        pending = queue.read(range);
        queue.afterwards(this::goOn);
    }

    /** A step is needed only when the round ends or the state changes, and to report a defect. */
    private synchronized void goOn() {
        boolean needsStep = true;
        try {
            if (!ended && pending != null && !pending.isCompletedExceptionally()) {
                poll();
                needsStep = pending == null || !poller.outcome().equals(reported);
            }
        } finally {
            if (needsStep) {
                surroundings.wake();
            }
        }
    }

    private void take(RequestQueue.ReadResult result) {
        result.failure()
                .ifPresentOrElse(
                        failure -> poller.failed(failure, result.took()),
                        () -> poller.answered(result.data().array(), result.took()));
    }
}
