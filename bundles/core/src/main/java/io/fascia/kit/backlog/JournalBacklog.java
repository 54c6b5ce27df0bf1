package io.fascia.kit.backlog;

import io.fascia.api.Subscription;
import io.fascia.api.journal.Journal;
import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.time.Time;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The entries that the journal's bundle has not taken yet. For any thread. */
public final class JournalBacklog implements Journal {
    /** Past this the oldest are dropped, and counted. */
    public static final int CAPACITY = 10_000;

    private final Time time;
    private final Deque<Recorded> waiting = new ArrayDeque<>();
    private long dropped;
    private boolean startClaimed;
    private volatile Runnable listener = () -> {};

    /** An entry, and when it was recorded. */
    public record Recorded(Instant time, JournalEntry entry) {}

    public JournalBacklog(Time time) {
        this.time = time;
    }

    @Override
    public void record(JournalEntry entry) {
        synchronized (this) {
            waiting.add(new Recorded(time.now(), entry));
            trim();
        }
        listener.run();
    }

    /** Replaces the listener, which must not block. */
    public Subscription onRecord(Runnable recorded) {
        listener = recorded;
        return () -> listener = () -> {};
    }

    /** True only for the first caller, which is the one to record the runtime's start. */
    public synchronized boolean claimStart() {
        boolean first = !startClaimed;
        startClaimed = true;
        return first;
    }

    /** Removes all entries, and gives them in order. */
    public synchronized List<Recorded> take() {
        List<Recorded> taken = List.copyOf(waiting);
        waiting.clear();
        return taken;
    }

    /** Returns entries that could not be stored, for the next taker. They come before all that are waiting. */
    public synchronized void putBack(List<Recorded> unstored) {
        for (int index = unstored.size() - 1; index >= 0; index--) {
            waiting.addFirst(unstored.get(index));
        }
        trim();
    }

    /** How many entries were dropped since the last call. */
    public synchronized long takeDropped() {
        long count = dropped;
        dropped = 0;
        return count;
    }

    private void trim() {
        while (waiting.size() > CAPACITY) {
            waiting.remove();
            dropped++;
        }
    }
}
