package io.fascia.kit.host;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/**
 * The named services that are published now. The runtime has one index for all components, so a service that comes or
 * goes costs only the calls to those who watch its name. For any thread.
 */
public final class ServiceIndex {
    /** For each name, the service that wins comes first. */
    private final Map<String, List<Entry>> entries = new TreeMap<>();

    private final Map<String, List<Watcher>> nameWatchers = new HashMap<>();
    private final List<Watcher> typeWatchers = new CopyOnWriteArrayList<>();

    /**
     * Adds a service until the result is closed. Of several with one name the highest ranking wins, and of those the
     * newest.
     *
     * @param interfaces the names of those under which it is published
     */
    public Subscription add(Named service, List<String> interfaces, int ranking) {
        return add(service, type -> type == Named.class || interfaces.contains(type.getName()), ranking);
    }

    Subscription add(Named service, Predicate<Class<?>> publishedAs, int ranking) {
        var entry = new Entry(service, publishedAs, ranking);
        synchronized (this) {
            List<Entry> named = entries.computeIfAbsent(entry.name, unused -> new ArrayList<>(1));
            named.add(
                    (int) named.stream()
                            .filter(other -> other.ranking > ranking)
                            .count(),
                    entry);
        }
        tellWatchers(entry);
        return () -> {
            if (remove(entries, entry.name, entry)) {
                tellWatchers(entry);
            }
        };
    }

    public synchronized <T extends Named> Optional<T> find(Class<T> type, String name) {
        return winner(type, entries.getOrDefault(name, List.of()));
    }

    /** The winner for each name, sorted by name. */
    public synchronized <T extends Named> List<T> all(Class<T> type) {
        List<T> services = new ArrayList<>();
        entries.values().forEach(named -> winner(type, named).ifPresent(services::add));
        return List.copyOf(services);
    }

    /** Calls the listener, which must not block, when a service of this type and name comes or goes. */
    public synchronized Subscription watch(Class<? extends Named> type, String name, Runnable listener) {
        var watcher = new Watcher(type, listener);
        nameWatchers.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(watcher);
        return () -> remove(nameWatchers, name, watcher);
    }

    /** As {@link #watch}, for every name. */
    public Subscription watchAll(Class<? extends Named> type, Runnable listener) {
        var watcher = new Watcher(type, listener);
        typeWatchers.add(watcher);
        return () -> typeWatchers.remove(watcher);
    }

    /** A directory for code that is no component. It only answers questions, and calls no listener. */
    public <T extends Named> Directory<T> directory(Class<T> type, String noun) {
        var directory = new Directory<>(this, type, noun);
        directory.stopWatching();
        return directory;
    }

    /** A directory whose listener is told of every name, for as long as this index lives. */
    public <T extends Named> Directory<T> watchingDirectory(Class<T> type, String noun) {
        var directory = new Directory<>(this, type, noun);
        directory.watchEveryName();
        return directory;
    }

    private void tellWatchers(Entry entry) {
        List<Watcher> watchers = new ArrayList<>(typeWatchers);
        synchronized (this) {
            watchers.addAll(nameWatchers.getOrDefault(entry.name, List.of()));
        }
        for (Watcher watcher : watchers) {
            if (entry.is(watcher.type)) {
                watcher.listener.run();
            }
        }
    }

    private synchronized <E> boolean remove(Map<String, List<E>> byName, String name, E item) {
        List<E> items = byName.get(name);
        if (items == null || !items.remove(item)) {
            return false;
        }
        if (items.isEmpty()) {
            byName.remove(name);
        }
        return true;
    }

    private static <T> Optional<T> winner(Class<T> type, List<Entry> named) {
        for (Entry entry : named) {
            if (entry.is(type)) {
                return Optional.of(type.cast(entry.service));
            }
        }
        return Optional.empty();
    }

    /** Not a record, since two equal entries are still two. */
    private static final class Entry {
        final Named service;
        final String name;
        final Predicate<Class<?>> publishedAs;
        final int ranking;

        Entry(Named service, Predicate<Class<?>> publishedAs, int ranking) {
            this.service = service;
            this.name = service.name();
            this.publishedAs = publishedAs;
            this.ranking = ranking;
        }

        boolean is(Class<?> type) {
            return type.isInstance(service) && publishedAs.test(type);
        }
    }

    private static final class Watcher {
        final Class<?> type;
        final Runnable listener;

        Watcher(Class<?> type, Runnable listener) {
            this.type = type;
            this.listener = listener;
        }
    }
}
