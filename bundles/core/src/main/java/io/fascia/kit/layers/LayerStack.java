package io.fascia.kit.layers;

import io.fascia.api.Subscription;
import io.fascia.api.display.Content;
import io.fascia.api.display.Layer;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One device's layers. It lives in the kit, so that it outlasts both the device's driver and those who draw. */
public final class LayerStack {
    /** Equal priorities are ordered by owner, so that the same layer wins after every restart. */
    private static final Comparator<Entry> TOP_FIRST = Comparator.comparingInt((Entry entry) -> -entry.layer.priority())
            .thenComparing(entry -> entry.layer.owner());

    private final Time time;
    private final Map<String, Entry> entries = new HashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong opened = new AtomicLong();
    private ToLongFunction<String> extraNanos = owner -> 0;

    public LayerStack(Time time) {
        this.time = time;
    }

    public <C extends Content> Layer<C> open(String owner, int priority) {
        return new Handle<>(owner, priority, opened.incrementAndGet());
    }

    /** The layers that hold something, the top one first. */
    public List<Layer<?>> layers() {
        return living().stream().<Layer<?>>map(Entry::layer).toList();
    }

    public Scene scene() {
        return new Scene(living().stream().map(Entry::content).toList());
    }

    /** How long until some content runs out. That raises no call, so the driver has to look again by then. */
    public synchronized Optional<Duration> untilExpiry() {
        long now = time.nanos();
        return entries.values().stream()
                .filter(entry -> entry.deadline.isPresent())
                .map(entry -> Duration.ofNanos(Math.max(0, nanosLeft(entry, now))))
                .min(Comparator.naturalOrder());
    }

    /** Adds to the lifetime of these owners' content, in place of what an earlier call added to anyone's. */
    public void prolong(Predicate<String> owners, Duration extra) {
        synchronized (this) {
            // What has run out already must not come back.
            living();
            extraNanos = owner -> owners.test(owner) ? extra.toNanos() : 0;
        }
        listeners.forEach(Runnable::run);
    }

    /** The listener must not block. */
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    private synchronized List<Entry> living() {
        long now = time.nanos();
        entries.values().removeIf(entry -> entry.deadline.isPresent() && nanosLeft(entry, now) <= 0);
        return entries.values().stream().sorted(TOP_FIRST).toList();
    }

    private long nanosLeft(Entry entry, long now) {
        return entry.deadline.orElseThrow() - now + extraNanos.applyAsLong(entry.layer.owner);
    }

    private void change(Handle<?> layer, @Nullable Entry next) {
        synchronized (this) {
            Entry previous = entries.get(layer.owner);
            if (layer.closed.get() || (previous != null && previous.layer.serial > layer.serial)) {
                return;
            }
            entries.compute(layer.owner, (owner, unused) -> next);
            if (next == null ? previous == null : next.renews(previous)) {
                return;
            }
        }
        listeners.forEach(Runnable::run);
    }

    private record Entry(Handle<?> layer, Content content, OptionalLong deadline) {
        /** Whether the driver can sleep on: it will find the same content, and will look in time. */
        boolean renews(@Nullable Entry previous) {
            return previous != null
                    && previous.layer.priority == layer.priority
                    && previous.content.equals(content)
                    && (deadline.isEmpty()
                            || (previous.deadline.isPresent()
                                    && deadline.getAsLong() - previous.deadline.getAsLong() >= 0));
        }
    }

    private final class Handle<C extends Content> implements Layer<C> {
        private final String owner;
        private final int priority;
        private final long serial;
        private final AtomicBoolean closed = new AtomicBoolean();

        Handle(String owner, int priority, long serial) {
            this.owner = owner;
            this.priority = priority;
            this.serial = serial;
        }

        @Override
        public String owner() {
            return owner;
        }

        @Override
        public int priority() {
            return priority;
        }

        @Override
        public void show(C content, Duration lifetime) {
            change(this, new Entry(this, content, OptionalLong.of(time.nanos() + lifetime.toNanos())));
        }

        @Override
        public void hold(C content) {
            change(this, new Entry(this, content, OptionalLong.empty()));
        }

        @Override
        public Optional<Layer<?>> coveredBy() {
            List<Entry> topFirst = living();
            return topFirst.stream()
                    .filter(entry -> entry.layer.equals(this))
                    .findFirst()
                    .flatMap(own -> topFirst.subList(0, topFirst.indexOf(own)).stream()
                            .filter(above -> Scene.hides(above.content, own.content))
                            .findFirst())
                    .map(Entry::layer);
        }

        @Override
        public void hide() {
            change(this, null);
        }

        @Override
        public void close() {
            hide();
            closed.set(true);
        }
    }
}
