package io.fascia.kit.source;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A source that asks for its values at intervals. Its kind names the signals, and the subclass reads raw values. Scaling,
 * publishing, ageing, retries and the hand-over in an update are done here. Calls never overlap.
 *
 * @param <S> its settings, an immutable value
 */
@ConsumerType
public abstract class PolledSource<S> implements Behaviour<S> {
    /** Beyond two polls, how long a value stays good. It covers an update of the bundle, and a slow answer. */
    private static final Duration MARGIN = Duration.ofSeconds(3);

    private final SourceKind<S> kind;
    private final ComponentId id;
    private final PublishedSignals signals;
    private final Time time;
    private @Nullable S current;
    private Duration lastPollTook = Duration.ZERO;

    protected PolledSource(SourceKind<S> kind, Surroundings surroundings) {
        this.kind = kind;
        this.id = surroundings.id();
        this.signals = new PublishedSignals(surroundings);
        this.time = surroundings.time();
    }

    /** The time from the start of one poll to the start of the next. */
    protected abstract Duration interval(S settings);

    /**
     * Reads every signal once. It runs on the component's own thread and may block, but needs a time-out: if it hangs,
     * the values grow stale.
     *
     * @throws IOException whose message says what to fix; all signals are then bad, and the poll is tried again soon
     */
    protected abstract void poll(S settings, Poll results) throws IOException;

    /** Drops what was opened for polling: after a failure, before new settings, and at the end. Must not block. */
    protected void disconnect() {}

    @Override
    public final Outcome step(S settings) throws IOException {
        if (!settings.equals(current)) {
            disconnect();
            signals.define(kind.signals(id, settings));
            current = settings;
        }
        Duration interval = interval(settings);
        long began = time.nanos();
        try {
            poll(
                    settings,
                    new Poll(
                            signals, interval.plus(lastPollTook).multipliedBy(2).plus(MARGIN)));
        } catch (IOException | RuntimeException failure) {
            disconnect();
            String reason = Wording.printable(Objects.toString(failure.getMessage(), failure.toString()));
            signals.all().forEach(signal -> signal.bad(reason));
            throw failure;
        }
        lastPollTook = Duration.ofNanos(time.nanos() - began);
        int count = signals.all().size();
        return Outcome.ok("reads " + count + (count == 1 ? " signal" : " signals"))
                .againWithin(interval.minus(lastPollTook));
    }

    @Override
    public final void stop(Departure departure) {
        signals.handOver();
        disconnect();
    }
}
