package io.fascia.kit.host;

import io.fascia.api.Named;
import io.fascia.kit.settings.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The services of one type that are there now, by name. A component feeds it from a dynamic reference and looks names
 * up itself, so users' names never enter a filter.
 */
public final class Directory<T extends Named> {
    private final String noun;
    private final Map<String, List<T>> byName = new TreeMap<>();
    private volatile Runnable listener = () -> {};

    /** The noun, such as "display", is for messages. */
    public Directory(String noun) {
        this.noun = noun;
    }

    /** Replaces the listener, which must not block. */
    public void onChange(Runnable changed) {
        listener = changed;
    }

    /** Adding a service again changes nothing: one that appears while a component activates can be bound twice. */
    public void add(T service) {
        String name = service.name();
        synchronized (this) {
            List<T> services = byName.computeIfAbsent(name, unused -> new ArrayList<>());
            if (services.stream().noneMatch(known -> known == service)) {
                services.add(service);
            }
        }
        listener.run();
    }

    public void remove(T service) {
        String name = service.name();
        synchronized (this) {
            byName.computeIfPresent(name, (unused, services) -> {
                services.remove(service);
                return services.isEmpty() ? null : services;
            });
        }
        listener.run();
    }

    /** Of several with one name, the newest. */
    public synchronized Optional<T> find(String name) {
        return Optional.ofNullable(byName.get(name)).map(services -> services.get(services.size() - 1));
    }

    /** Sorted by name. */
    public synchronized List<T> all() {
        return byName.keySet().stream().flatMap(name -> find(name).stream()).toList();
    }

    /** Reads "no display is called 'frnt'; did you mean front?". */
    public synchronized String describeMissing(String name) {
        // It may have come since the caller looked, and must not be suggested as a remedy for itself.
        if (byName.containsKey(name)) {
            return "the " + noun + " " + Wording.quote(name) + " is just starting";
        }
        return "no " + noun + " is called " + Wording.quote(name) + "; " + remedy(name);
    }

    /** A name that is like no other is more often right, and its component away, than wrong. */
    private String remedy(String name) {
        if (byName.isEmpty()) {
            return "none is running, so check its file and its bundle";
        }
        boolean misspelt = Wording.nearest(name, byName.keySet()).isPresent();
        return (misspelt ? "" : "check its file and its bundle, or ") + Wording.remedy(name, byName.keySet());
    }
}
