package io.fascia.kit.backlog;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Signal;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.time.Time;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Every change of some signals, in order, for a component that must miss none. It goes on collecting while the
 * component's bundle is away, and keeps each change until the component has saved what followed from it. For any thread.
 */
public final class SignalBacklog implements AutoCloseable {
    /** How many unread changes are kept. */
    public static final int CAPACITY = 50_000;

    /** A full backlog still takes this many of each signal, so that busy values cannot crowd out a rare trip. */
    private static final int RESERVED_FOR_EACH = 4;

    private final Time time;
    private final Signals signals;
    private final Map<String, Followed> followed = new LinkedHashMap<>();
    private final Deque<SignalChange> unsaved = new ArrayDeque<>();
    private final Deque<SignalChange> unread = new ArrayDeque<>();
    private long dropped;
    private volatile @Nullable Reader reader;

    /** Where the signals are found. */
    @ConsumerType
    public interface Signals {
        Optional<Signal> find(String name);

        /** Calls the listener when a signal of this name comes or goes. */
        Subscription watch(String name, Runnable listener);

        Optional<ComponentId> sourceOf(Signal signal);

        /** The component that provides the name, or last did. */
        Optional<ComponentId> lastSourceOf(String name);
    }

    public SignalBacklog(Time time, Signals signals) {
        this.time = time;
        this.signals = signals;
    }

    /** The component that provides a signal, or last did, whether it is followed or not. */
    public Optional<ComponentId> lastSourceOf(String name) {
        return signals.lastSourceOf(name);
    }

    /**
     * Starts reading after the last change that was saved. An earlier reader gets nothing more.
     *
     * @param wake is called after each change, and must not block
     */
    public synchronized Reader open(Runnable wake) {
        while (!unsaved.isEmpty()) {
            SignalChange change = unsaved.removeLast();
            unread.addFirst(change);
            count(change, 1);
        }
        var opened = new Reader(wake);
        reader = opened;
        return opened;
    }

    /** For the host, when the component has stopped: even one that hangs is then let go of. */
    public void closeReader() {
        reader = null;
    }

    /** Stops following. */
    @Override
    public void close() {
        reader = null;
        follow(Set.of());
    }

    private void follow(Set<String> names) {
        List<Followed> unwanted;
        List<Followed> added = new ArrayList<>();
        synchronized (this) {
            unwanted = followed.values().stream()
                    .filter(signal -> !names.contains(signal.name))
                    .toList();
            unwanted.forEach(signal -> followed.remove(signal.name));
            unread.removeIf(change -> !names.contains(change.name()));
            unsaved.removeIf(change -> !names.contains(change.name()));
            names.stream()
                    .filter(name -> !followed.containsKey(name))
                    .map(Followed::new)
                    .forEach(added::add);
            added.forEach(signal -> followed.put(signal.name, signal));
        }
        unwanted.forEach(Followed::stop);
        added.forEach(Followed::start);
    }

    private void count(SignalChange change, int more) {
        Objects.requireNonNull(followed.get(change.name())).unreadChanges += more;
    }

    private void saveOldest() {
        SignalChange change = unsaved.remove();
        Followed signal = Objects.requireNonNull(followed.get(change.name()));
        signal.saved = change;
        signal.lastProvided = change.observation().isPresent() ? change : signal.lastProvided;
    }

    /** One component's way to the changes. */
    public final class Reader implements AutoCloseable {
        private final Runnable wake;

        private Reader(Runnable wake) {
            this.wake = wake;
        }

        /** Follows these signals, and no others. The first change of a new one is its present state. */
        public void follow(Set<String> names) {
            if (isCurrent()) {
                SignalBacklog.this.follow(names);
            }
        }

        /**
         * Follows one more signal, unless it is followed already. Gives the changes that lead to the state from which the
         * unread ones go on: one, or two if the signal had gone by then.
         */
        public List<SignalChange> add(String name) {
            Followed signal;
            boolean isNew;
            synchronized (SignalBacklog.this) {
                if (!isCurrent()) {
                    return List.of();
                }
                isNew = !followed.containsKey(name);
                signal = followed.computeIfAbsent(name, Followed::new);
            }
            if (isNew) {
                signal.start();
            }
            synchronized (SignalBacklog.this) {
                return Stream.of(signal.lastProvided, signal.saved)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
            }
        }

        /** The service that has a followed name now. */
        public Optional<Signal> service(String name) {
            synchronized (SignalBacklog.this) {
                return Optional.ofNullable(followed.get(name)).flatMap(found -> found.signal);
            }
        }

        /** The last change of each signal that was saved: the state from which the unread changes go on. */
        public List<SignalChange> saved() {
            synchronized (SignalBacklog.this) {
                return followed.values().stream()
                        .flatMap(signal -> Stream.ofNullable(signal.saved))
                        .toList();
            }
        }

        /** Takes the changes that have come, the oldest first. Until they are saved, the next reader gets them too. */
        public List<SignalChange> read() {
            synchronized (SignalBacklog.this) {
                if (!isCurrent()) {
                    return List.of();
                }
                List<SignalChange> changes = List.copyOf(unread);
                unread.clear();
                changes.forEach(change -> count(change, -1));
                unsaved.addAll(changes);
                while (unsaved.size() > Math.max(CAPACITY, changes.size())) {
                    saveOldest();
                }
                return changes;
            }
        }

        /** Says that a successor needs none of the changes that were read. */
        public void markSaved() {
            synchronized (SignalBacklog.this) {
                while (isCurrent() && !unsaved.isEmpty()) {
                    saveOldest();
                }
            }
        }

        /** Looks at every signal, for the changes that raised no call or found the backlog full. */
        public void look() {
            List<Followed> all;
            synchronized (SignalBacklog.this) {
                all = List.copyOf(followed.values());
            }
            all.forEach(Followed::look);
        }

        /** How many changes found the backlog full since the last call. */
        public long takeDropped() {
            synchronized (SignalBacklog.this) {
                long count = dropped;
                dropped = 0;
                return count;
            }
        }

        /** Leaves the backlog collecting for the next reader. */
        @Override
        public void close() {
            synchronized (SignalBacklog.this) {
                reader = isCurrent() ? null : reader;
            }
        }

        private boolean isCurrent() {
            return equals(reader);
        }
    }

    /** One name. Signals are called without the backlog's lock, since they call in with locks of their own. */
    private final class Followed {
        final String name;
        int unreadChanges;

        @Nullable
        SignalChange saved;

        /** The last saved change that had an observation; before any is saved, the first change. */
        @Nullable
        SignalChange lastProvided;

        private SignalDescription description = SignalDescription.PLAIN;

        private volatile @Nullable SignalChange last;
        private volatile Optional<Signal> signal = Optional.empty();
        private volatile Optional<ComponentId> source = Optional.empty();
        private Subscription watch = () -> {};
        private Subscription changes = () -> {};
        private boolean stopped;

        Followed(String name) {
            this.name = name;
        }

        synchronized void start() {
            watch = signals.watch(name, this::bind);
            bind();
        }

        synchronized void stop() {
            stopped = true;
            watch.close();
            changes.close();
        }

        void look() {
            SignalChange before = last;
            Optional<Observation> seen = signal.map(Signal::observe);
            // If a call came meanwhile, this is the older news, and the signal would seem to go to and fro.
            add(seen, () -> Objects.equals(last, before));
        }

        private synchronized void bind() {
            Optional<Signal> present = signals.find(name);
            if (stopped || (last != null && present.equals(signal))) {
                return;
            }
            changes.close();
            signal = present;
            source = present.isPresent() ? signals.sourceOf(present.get()) : source;
            changes = present.map(bound -> bound.onChange(() -> add(Optional.of(bound.observe()), () -> true)))
                    .orElse(() -> {});
            look();
        }

        private void add(Optional<Observation> seen, BooleanSupplier isNewest) {
            SignalDescription described = signal.map(Signal::description).orElse(SignalDescription.PLAIN);
            synchronized (SignalBacklog.this) {
                if (!equals(followed.get(name))
                        || !isNewest.getAsBoolean()
                        || (repeats(seen) && described.equals(description))) {
                    return;
                }
                if (unread.size() >= CAPACITY && unreadChanges >= RESERVED_FOR_EACH) {
                    dropped++;
                    return;
                }
                var change = new SignalChange(name, seen, source, time.nanos());
                lastProvided = last == null && seen.isPresent() ? change : lastProvided;
                description = described;
                last = change;
                unread.add(change);
                unreadChanges++;
            }
            Optional.ofNullable(reader).ifPresent(current -> current.wake.run());
        }

        private boolean repeats(Optional<Observation> seen) {
            SignalChange before = last;
            return before != null && before.observation().map(Followed::essence).equals(seen.map(Followed::essence));
        }

        /** All but the time, which every poll renews. */
        private static List<Object> essence(Observation seen) {
            return List.of(seen.quality(), seen.value(), seen.text(), seen.unit(), seen.reason());
        }
    }
}
