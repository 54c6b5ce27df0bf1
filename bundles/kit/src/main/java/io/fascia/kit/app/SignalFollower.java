package io.fascia.kit.app;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Follows signals by name for one component, and wakes it when one of them changes. No change is skipped and all come
 * in order, so a short pulse is seen. A change costs the same however many names are followed.
 *
 * <p>Call {@link #catchUp} at the start of each step, and step again within {@link #untilDue}. An {@link Application}
 * does both. For the component's own thread only.
 */
public final class SignalFollower implements AutoCloseable {
    /** A source that is being updated is back well within this. Its last signal still goes stale by itself. */
    public static final Duration SWAP_PATIENCE = Duration.ofSeconds(2);

    /** A signal need not say that it has grown stale. */
    private static final Duration SCAN_EVERY = Duration.ofSeconds(1);

    /** Changes pile up only while the component hangs. After those that are dropped, a scan finds the last value. */
    private static final int MOST_WAITING = 50_000;

    private final Surroundings surroundings;
    private final Directory<Signal> directory;
    private final long patience;
    private final Map<String, FollowedSignal> followed = new LinkedHashMap<>();
    private final Queue<Change> changes = new LinkedBlockingQueue<>(MOST_WAITING);
    private final AtomicBoolean scanWanted = new AtomicBoolean();
    private long nextScan;

    private record Change(FollowedSignal signal, Observation observation) {}

    public SignalFollower(Surroundings surroundings) {
        this(surroundings, SWAP_PATIENCE);
    }

    /** The patience is how long a signal that has gone keeps its value, in case its source is only being updated. */
    public SignalFollower(Surroundings surroundings, Duration patience) {
        this.surroundings = surroundings;
        this.patience = patience.toNanos();
        this.nextScan = surroundings.time().nanos();
        this.directory = surroundings.directory(Signal.class, "signal");
        directory.onChange(this::wakeToScan);
    }

    /** Follows the name from now on, if it did not yet. A new one starts with its present value, which is no change. */
    public FollowedSignal follow(String name) {
        FollowedSignal signal = followed.get(name);
        if (signal == null) {
            signal = new FollowedSignal(this, name);
            followed.put(name, signal);
            bind(signal);
            look(signal, unused -> {});
        }
        return signal;
    }

    /** Follows these names and no others. Call it whenever the settings have changed, even if the names have not. */
    public void followOnly(Collection<String> names) {
        Set<String> wanted = Set.copyOf(names);
        followed.values().stream()
                .filter(signal -> !wanted.contains(signal.name()))
                .toList()
                .forEach(signal -> followed.remove(signal.name()).release());
        names.forEach(this::follow);
        // With new settings the host forgets which names were looked up, and a scan looks them up again.
        wakeToScan();
    }

    /** In the order in which they were first followed. */
    public Collection<FollowedSignal> all() {
        return Collections.unmodifiableCollection(followed.values());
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
        // Only those that are there now: a flood must not keep the step from ending.
        for (int left = changes.size(); left > 0; left--) {
            Change change = changes.remove();
            FollowedSignal signal = change.signal();
            signal.waiting.decrementAndGet();
            if (signal.equals(followed.get(signal.name())) && signal.accept(change.observation())) {
                listener.accept(signal);
            }
        }
        long now = surroundings.time().nanos();
        if (scanWanted.getAndSet(false) || now - nextScan >= 0) {
            nextScan = now + SCAN_EVERY.toNanos();
            for (FollowedSignal signal : followed.values()) {
                bind(signal);
                look(signal, listener);
            }
        }
    }

    /** How soon {@link #catchUp} must be called again, even if nothing wakes the component. At most a second. */
    public Duration untilDue() {
        return Duration.ofNanos(Math.max(0, nextScan - surroundings.time().nanos()));
    }

    @Override
    public void close() {
        followed.values().forEach(FollowedSignal::release);
        followed.clear();
    }

    /** Runs on the source's thread. */
    void enqueue(FollowedSignal signal, Signal service) {
        // Two threads that report at once must not enter the older value last.
        synchronized (signal) {
            signal.waiting.incrementAndGet();
            if (!changes.offer(new Change(signal, service.observe()))) {
                signal.waiting.decrementAndGet();
                scanWanted.set(true);
            }
        }
        surroundings.wake();
    }

    String describeMissing(String name) {
        return directory.describeMissing(name);
    }

    Instant now() {
        return surroundings.time().now();
    }

    private void bind(FollowedSignal signal) {
        long now = surroundings.time().nanos();
        Optional<Signal> before = signal.service();
        OptionalLong left = signal.bind(directory.find(signal.name()), now, patience);
        if (signal.waiting.get() > 0 && !before.equals(signal.service())) {
            wakeToScan();
        }
        if (left.isPresent() && now + left.getAsLong() - nextScan < 0) {
            nextScan = now + left.getAsLong();
        }
    }

    private void look(FollowedSignal signal, Consumer<FollowedSignal> listener) {
        Observation present = signal.observeNow();
        // While changes wait, this value would come before older ones, and the signal would seem to go to and fro.
        if (signal.waiting.get() == 0 && signal.accept(present)) {
            listener.accept(signal);
        }
    }

    private void wakeToScan() {
        scanWanted.set(true);
        surroundings.wake();
    }
}
