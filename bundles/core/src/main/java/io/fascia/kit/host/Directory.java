package io.fascia.kit.host;

import io.fascia.api.Named;
import io.fascia.api.Subscription;
import io.fascia.kit.settings.Wording;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The services of one type that are there now, by name. Names are looked up here, so users' names never enter a filter.
 * A component gets its directories from {@link Surroundings#directory}. For any thread.
 */
public final class Directory<T extends Named> {
    private final ServiceIndex index;
    private final Class<T> type;
    private final String noun;
    private final IdentityHashMap<T, Subscription> added = new IdentityHashMap<>();
    private final Map<String, Subscription> watchedNames = new HashMap<>();
    private @Nullable Subscription watchedType;
    private boolean stopped;
    private volatile Runnable listener = () -> {};

    /** A directory that its owner fills with {@link #add}. The noun, such as "display", is for messages. */
    @SuppressWarnings("unchecked") // Its index is its own, and gets nothing but a T.
    public Directory(String noun) {
        this(new ServiceIndex(), (Class<T>) Named.class, noun);
        watchEveryName();
    }

    Directory(ServiceIndex index, Class<T> type, String noun) {
        this.index = index;
        this.type = type;
        this.noun = noun;
    }

    /** Replaces the listener, which must not block. */
    public void onChange(Runnable changed) {
        listener = changed;
    }

    /** Adding a service again changes nothing: one that appears while a component activates can be bound twice. */
    public void add(T service) {
        synchronized (added) {
            added.computeIfAbsent(service, unused -> index.add(service, type::equals, 0));
        }
    }

    public void remove(T service) {
        synchronized (added) {
            Optional.ofNullable(added.remove(service)).ifPresent(Subscription::close);
        }
    }

    /** Of several with one name, the one of the highest ranking, and then the newest. The name is watched from now. */
    public Optional<T> find(String name) {
        watch(name);
        return index.find(type, name);
    }

    /** Sorted by name. Every name is watched from now. */
    public List<T> all() {
        watchEveryName();
        return index.all(type);
    }

    /** Reads "no display is called 'frnt'; did you mean front?". */
    public String describeMissing(String name) {
        List<String> names = index.all(type).stream().map(Named::name).toList();
        // It may have come since the caller looked, and must not be suggested as a remedy for itself.
        if (names.contains(name)) {
            return "the " + noun + " " + Wording.quote(name) + " is just starting";
        }
        return "no " + noun + " is called " + Wording.quote(name) + "; " + remedy(name, names);
    }

    synchronized void forgetWatchedNames() {
        watchedNames.values().forEach(Subscription::close);
        watchedNames.clear();
        if (watchedType != null) {
            watchedType.close();
            watchedType = null;
        }
    }

    synchronized void stopWatching() {
        stopped = true;
        forgetWatchedNames();
    }

    private synchronized void watch(String name) {
        if (!stopped && watchedType == null) {
            watchedNames.computeIfAbsent(name, unused -> index.watch(type, name, this::tellListener));
        }
    }

    synchronized void watchEveryName() {
        if (!stopped && watchedType == null) {
            watchedType = index.watchAll(type, this::tellListener);
        }
    }

    private void tellListener() {
        listener.run();
    }

    /** A name that is like no other is more often right, and its component away, than wrong. */
    private static String remedy(String name, List<String> names) {
        if (names.isEmpty()) {
            return "none is running, so check its file and its bundle";
        }
        boolean misspelt = Wording.nearest(name, names).isPresent();
        return (misspelt ? "" : "check its file and its bundle, or ") + Wording.remedy(name, names);
    }
}
