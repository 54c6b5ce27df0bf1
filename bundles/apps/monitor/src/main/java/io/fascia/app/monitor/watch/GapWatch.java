package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.backlog.SignalChange;
import io.fascia.kit.settings.Durations;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Records the times in which a change of a signal could not be seen: its source was away, or the backlog was full. */
final class GapWatch {
    private final Journal journal;
    private final ComponentId monitor;
    private final Map<String, Long> awaySince = new HashMap<>();
    private final Set<String> returned = new LinkedHashSet<>();
    private long longestNanos;

    GapWatch(Journal journal, ComponentId monitor) {
        this.journal = journal;
        this.monitor = monitor;
    }

    /** Call it before the signal takes the change. */
    void see(WatchedSignal signal, SignalChange change) {
        if (change.observation().isEmpty() && signal.provided) {
            awaySince.put(signal.name, change.nanos());
        } else if (change.observation().isPresent()) {
            Long since = awaySince.remove(signal.name);
            if (since != null) {
                returned.add(signal.name);
                longestNanos = Math.max(longestNanos, change.nanos() - since);
            }
        }
    }

    void retain(Set<String> names) {
        awaySince.keySet().retainAll(names);
    }

    /** Records all gaps that have ended since the last call as one event. */
    void report() {
        if (!returned.isEmpty()) {
            String signals = returned.size() == 1 ? "1 signal" : returned.size() + " signals";
            String length = Durations.format(Duration.ofNanos(longestNanos));
            record(signals + " had no source for up to " + length + ": " + String.join(", ", returned));
            returned.clear();
            longestNanos = 0;
        }
    }

    void dropped(long changes) {
        record("at least " + changes + " changes of signals could not be kept while the monitor was away or too slow");
    }

    private void record(String detail) {
        journal.record(JournalEntry.of(JournalEntry.GAP, monitor.toString()).because(detail));
    }
}
