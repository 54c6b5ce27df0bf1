package io.fascia.kit.app;

import io.fascia.api.signal.Signal;
import io.fascia.kit.backlog.SignalBacklog;
import io.fascia.kit.backlog.SignalChange;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Follows signals by name for one component, and wakes it when one of them changes. It plays the component's {@link
 * SignalBacklog}, so no change is skipped, all come in order, and each costs the same however many names are followed.
 *
 * <p>Call {@link #catchUp} at the start of each step, and step again within {@link #untilDue}. An {@link Application}
 * does both. A component has at most one follower, for its own thread only.
 */
public final class SignalFollower implements AutoCloseable {
    /** A source that is being updated is back well within this. Its last signal still goes stale by itself. */
    public static final Duration SWAP_PATIENCE = Duration.ofSeconds(2);

    /** A signal need not say that it has grown stale. */
    private static final Duration SCAN_EVERY = Duration.ofSeconds(1);

    private final Surroundings surroundings;
    private final SignalBacklog.Reader backlog;
    private final Directory<Signal> directory;
    private final long patience;
    private final Map<String, FollowedSignal> followed = new LinkedHashMap<>();
    private long nextScan;

    public SignalFollower(Surroundings surroundings) {
        this(surroundings, SWAP_PATIENCE);
    }

    /** The patience is how long a signal that has gone keeps its value, in case its source is only being updated. */
    public SignalFollower(Surroundings surroundings, Duration patience) {
        this.surroundings = surroundings;
        this.backlog = surroundings.signalBacklog().open(surroundings::wake);
        this.directory = surroundings.directory(Signal.class, "signal");
        this.patience = patience.toNanos();
        this.nextScan = surroundings.time().nanos();
    }

    /**
     * Follows the name from now on, if it did not yet. A new one starts with its present value, or with the value that
     * a predecessor {@linkplain #handOver left}; that is no change.
     */
    public FollowedSignal follow(String name) {
        FollowedSignal signal = followed.get(name);
        if (signal == null) {
            signal = new FollowedSignal(this, name);
            followed.put(name, signal);
            for (SignalChange change : backlog.add(name)) {
                apply(change, signal);
            }
            signal.age(surroundings.time().nanos(), patience);
        }
        return signal;
    }

    /** Follows these names and no others. */
    public void followOnly(Collection<String> names) {
        Set<String> wanted = Set.copyOf(names);
        followed.keySet().retainAll(wanted);
        names.forEach(this::follow);
        backlog.follow(wanted);
    }

    /** In the order in which they were first followed. */
    public Collection<FollowedSignal> all() {
        return Collections.unmodifiableCollection(followed.values());
    }

    /** What to do about the first name that no component provides; empty if all are there. */
    public Optional<String> describeFirstMissing() {
        return followed.values().stream()
                .filter(signal -> !signal.isProvided())
                .findFirst()
                .flatMap(FollowedSignal::problem);
    }

    /** Brings every followed signal up to date. */
    public void catchUp() {
        catchUp(unused -> {});
    }

    /**
     * Applies the changes one at a time, in the order in which they came. During each call of the listener, all
     * followed signals are as they were just after that change. The listener must not change which names are followed.
     */
    public void catchUp(Consumer<FollowedSignal> listener) {
        long now = surroundings.time().nanos();
        if (now - nextScan >= 0) {
            backlog.look();
        }
        for (SignalChange change : backlog.read()) {
            FollowedSignal signal = followed.get(change.name());
            if (signal != null && apply(change, signal)) {
                listener.accept(signal);
            }
        }
        backlog.markSaved();
        if (now - nextScan >= 0) {
            nextScan = now + SCAN_EVERY.toNanos();
            for (FollowedSignal signal : followed.values()) {
                if (signal.age(now, patience)) {
                    listener.accept(signal);
                }
                scanWhenPatienceEnds(signal, now);
            }
        }
        if (backlog.takeDropped() > 0) {
            // The last value was among the changes that found no room.
            nextScan = now;
            surroundings.wake();
        }
    }

    /** How soon {@link #catchUp} must be called again, even if nothing wakes the component. At most a second. */
    public Duration untilDue() {
        return Duration.ofNanos(Math.max(0, nextScan - surroundings.time().nanos()));
    }

    /** In place of {@link #close}, for a component that must miss no change: they are kept for its successor. */
    public void handOver() {
        backlog.close();
        followed.clear();
    }

    @Override
    public void close() {
        backlog.follow(Set.of());
        handOver();
    }

    String describeMissing(String name) {
        return directory.describeMissing(name);
    }

    Instant now() {
        return surroundings.time().now();
    }

    private boolean apply(SignalChange change, FollowedSignal signal) {
        boolean differs = signal.accept(change, backlog.service(change.name()));
        scanWhenPatienceEnds(signal, surroundings.time().nanos());
        return differs;
    }

    private void scanWhenPatienceEnds(FollowedSignal signal, long now) {
        signal.patienceLeft(now, patience).ifPresent(left -> nextScan = now + Math.min(left, nextScan - now));
    }
}
