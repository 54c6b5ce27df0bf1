package io.fascia.app.monitor.watch;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Things that are due at moments of the steady clock, each at most once. Of two at one moment, the first set is first. */
final class Deadlines<T> {
    private final Map<T, Entry<T>> byItem = new HashMap<>();
    private final NavigableSet<Entry<T>> queue =
            new TreeSet<>(Comparator.<Entry<T>>comparingLong(Entry::due).thenComparingLong(Entry::serial));
    private long serial;

    private record Entry<T>(T item, long due, long serial) {}

    void set(T item, long due) {
        cancel(item);
        var entry = new Entry<>(item, due, serial++);
        byItem.put(item, entry);
        queue.add(entry);
    }

    void cancel(T item) {
        Entry<T> entry = byItem.remove(item);
        if (entry != null) {
            queue.remove(entry);
        }
    }

    void clear() {
        byItem.clear();
        queue.clear();
    }

    /** Long.MAX_VALUE if nothing is due. */
    long next() {
        return queue.isEmpty() ? Long.MAX_VALUE : queue.first().due;
    }

    T takeNext() {
        T item = queue.first().item;
        cancel(item);
        return item;
    }
}
