package io.fascia.kit.records;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Numbered events in a folder. The newest are also in memory, so that neither readers nor writers wait for the disk.
 * When the file {@code journal} is full it becomes {@code journal.1}, in place of the one before.
 *
 * <p>{@link #load}, {@link #store} and {@link #freeSpareRoom} use the disk, and are for one thread at a time. All else is
 * for any thread, and never blocks.
 */
public final class EventLog<E> {
    private static final int MOST_IN_ONE_WRITE = 2000;

    private final Path folder;
    private final EventFormat<E> format;
    private final EventFile<E> older;
    private final EventFile<E> newer;
    private final SpareRoom spare;
    private final Deque<E> events = new ArrayDeque<>();
    private final List<String> losses = new ArrayList<>();
    private int size;
    private long last;
    private long lastStored;
    private long lastNoted;
    private long missingUpTo;
    private long overflowed;
    private boolean failing;

    /** The size is how many events it keeps in memory, and in each file. */
    public EventLog(Path folder, EventFormat<E> format, int size) {
        this.folder = folder;
        this.format = format;
        this.size = size;
        this.older = new EventFile<>(folder.resolve("journal.1"), format);
        this.newer = new EventFile<>(folder.resolve("journal"), format);
        this.spare = new SpareRoom(folder);
    }

    /** The stored events of a log that another process may be writing, the oldest first. It changes no file. */
    public static <E> List<E> peek(Path folder, EventFormat<E> format, Consumer<String> losses) {
        var log = new EventLog<>(folder, format, 1);
        Map<Long, E> byId = new TreeMap<>();
        // The newer file comes first, so that no event is missed if it becomes the older one meanwhile.
        for (EventFile<E> file : List.of(log.newer, log.older)) {
            if (file.read(event -> byId.put(format.id(event), event), false).isPresent()) {
                losses.accept("a part of the journal in " + folder + " cannot be read");
            }
        }
        return List.copyOf(byId.values());
    }

    /** Reads what can be read, and never fails. Call {@link #expectUpTo} before adding an event. */
    public void load() {
        Optional<String> olderLoss = older.read(this::recall, false);
        long inOlder = last();
        Optional<String> newerLoss = newer.read(this::recall, true);
        long noted = spare.read();
        synchronized (this) {
            olderLoss.ifPresent(losses::add);
            newerLoss.ifPresent(losses::add);
            // What was saved from a file that is set aside has to be written again.
            lastStored = newer.isUsable() ? last : inOlder;
            lastNoted = noted;
        }
    }

    /** Takes back an event from before. One that was written twice counts once. */
    public synchronized void recall(E event) {
        if (format.id(event) > last) {
            keep(event);
        }
    }

    /** Says that events up to this id once existed. Those that are missing are a loss, and keep their ids. */
    public synchronized void expectUpTo(long id) {
        last = Math.max(last, Math.max(older.reportedId(), newer.reportedId()));
        long expected = Math.max(id, lastNoted);
        if (expected > last) {
            losses.add("the last " + (expected - last) + " events are not in " + folder
                    + "; the disk was full, or a file was cut short or deleted");
            last = expected;
            missingUpTo = expected;
        }
    }

    /** Adds the event that the maker makes for the next id. */
    public synchronized void add(LongFunction<E> maker) {
        keep(maker.apply(last + 1));
    }

    /** The oldest events whose id is above the given one. */
    public synchronized List<E> after(long id, int most) {
        // Readers mostly want the few newest.
        Deque<E> wanted = new ArrayDeque<>();
        for (Iterator<E> back = events.descendingIterator(); back.hasNext(); ) {
            E event = back.next();
            if (format.id(event) <= id) {
                break;
            }
            wanted.addFirst(event);
            if (wanted.size() > most) {
                wanted.removeLast();
            }
        }
        return List.copyOf(wanted);
    }

    public synchronized long last() {
        return last;
    }

    public synchronized long lastStored() {
        return lastStored;
    }

    public synchronized List<E> unstored() {
        return after(lastStored, Integer.MAX_VALUE);
    }

    public synchronized void resize(int mostEvents) {
        size = mostEvents;
        trim();
    }

    /** What was lost since the last call, each with its size, in words for the user. */
    public synchronized List<String> takeLosses() {
        if (overflowed > 0 && !failing) {
            losses.add(overflowed + " events were dropped while " + folder + " could not be written");
            overflowed = 0;
        }
        List<String> taken = List.copyOf(losses);
        losses.clear();
        return taken;
    }

    /** How many events have been dropped while the disk has been failing. */
    public synchronized long dropped() {
        return overflowed;
    }

    /** Writes all that is unwritten. The exception's message is for the user. */
    public void store() throws IOException {
        try {
            setDamagedFilesAside();
            older.noteReported(0);
            storeEvents();
            newer.noteReported(missingUpTo());
            setFailing(false);
        } catch (IOException failure) {
            setFailing(true);
            spare.noteUnwritten(last());
            throw failure;
        }
    }

    /** Sets some room on the disk aside for {@link #freeSpareRoom}, if there is room and that has not been done. */
    public void reserveSpareRoom() {
        spare.reserve();
    }

    /** Makes a little room on a full disk, for a last write before a stop. */
    public void freeSpareRoom() {
        spare.free();
    }

    private void setDamagedFilesAside() throws IOException {
        for (EventFile<E> file : List.of(older, newer)) {
            if (!file.isUsable()) {
                file.setAside();
            }
        }
    }

    private void storeEvents() throws IOException {
        List<E> waiting = unstored();
        int mostInFile = size();
        while (!waiting.isEmpty()) {
            if (newer.events() >= mostInFile) {
                newer.moveTo(older);
            }
            int count = Math.min(waiting.size(), Math.min(MOST_IN_ONE_WRITE, mostInFile - newer.events()));
            newer.append(waiting.subList(0, count));
            storedUpTo(format.id(waiting.get(count - 1)));
            waiting = waiting.subList(count, waiting.size());
        }
    }

    private synchronized int size() {
        return size;
    }

    private synchronized long missingUpTo() {
        return missingUpTo;
    }

    private synchronized void storedUpTo(long id) {
        lastStored = id;
    }

    private synchronized void setFailing(boolean now) {
        failing = now;
    }

    private void keep(E event) {
        events.add(event);
        last = format.id(event);
        trim();
    }

    private void trim() {
        while (events.size() > size) {
            long id = format.id(events.remove());
            overflowed += failing && id > lastStored ? 1 : 0;
        }
    }
}
