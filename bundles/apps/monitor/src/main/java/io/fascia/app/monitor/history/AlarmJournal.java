package io.fascia.app.monitor.history;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.logic.AlarmDefinition;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/** The newest events, in memory, so that neither readers nor alarms ever wait for the disk. For any thread. */
public final class AlarmJournal {
    private final Deque<AlarmEvent> events = new ArrayDeque<>();
    private int size = Integer.MAX_VALUE;
    private long last;
    private long lastStored;

    public synchronized void add(Instant time, AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by) {
        keep(new AlarmEvent(
                last + 1,
                time.truncatedTo(ChronoUnit.MILLIS),
                type,
                alarm.name(),
                alarm.priority(),
                CheckedLines.clean(alarm.text()),
                CheckedLines.clean(detail),
                CheckedLines.clean(by)));
    }

    /** The oldest events whose id is above the given one. */
    public synchronized List<AlarmEvent> after(long id, int most) {
        // Readers mostly want the few newest.
        Deque<AlarmEvent> wanted = new ArrayDeque<>();
        for (Iterator<AlarmEvent> older = events.descendingIterator(); older.hasNext(); ) {
            AlarmEvent event = older.next();
            if (event.id() <= id) {
                break;
            }
            wanted.addFirst(event);
        }
        return wanted.stream().limit(most).toList();
    }

    public synchronized long last() {
        return last;
    }

    public synchronized long lastStored() {
        return lastStored;
    }

    public synchronized void resize(int mostEvents) {
        size = mostEvents;
        trim();
    }

    synchronized int size() {
        return size;
    }

    /** Takes events back. A write that was tried twice has left some twice; they count once. */
    synchronized void recall(List<AlarmEvent> earlier) {
        for (AlarmEvent event : earlier) {
            if (event.id() > last) {
                keep(event);
            }
        }
    }

    /** Makes sure that no id up to this one is given out again. */
    synchronized void skipTo(long id) {
        last = Math.max(last, id);
    }

    synchronized void storedUpTo(long id) {
        lastStored = id;
    }

    synchronized List<AlarmEvent> unstored() {
        return after(lastStored, Integer.MAX_VALUE);
    }

    static String write(List<AlarmEvent> batch) {
        return batch.stream()
                .map(event -> CheckedLines.of(
                        event.id(),
                        event.time().toEpochMilli(),
                        event.type(),
                        event.alarm(),
                        event.priority(),
                        event.text(),
                        event.detail(),
                        event.by()))
                .collect(Collectors.joining());
    }

    static List<AlarmEvent> read(String text) {
        return CheckedLines.read(text)
                .map(fields -> new AlarmEvent(
                        Long.parseLong(fields.get(0)),
                        Instant.ofEpochMilli(Long.parseLong(fields.get(1))),
                        AlarmEvent.Type.valueOf(fields.get(2)),
                        fields.get(3),
                        Priority.valueOf(fields.get(4)),
                        fields.get(5),
                        fields.get(6),
                        fields.get(7)))
                .toList();
    }

    private void keep(AlarmEvent event) {
        events.add(event);
        last = event.id();
        trim();
    }

    private void trim() {
        while (events.size() > size) {
            events.remove();
        }
    }
}
