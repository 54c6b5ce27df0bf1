package io.fascia.kit.offline;

import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Clocks that move only when told to, and a scheduler that runs its tasks on the thread that moves them. */
public class SteppedClock implements Time, Scheduler {
    private static final int MOST_TASKS_AT_ONE_TIME = 100_000;

    private final NavigableSet<Task> tasks =
            new TreeSet<>(Comparator.comparingLong(Task::due).thenComparingLong(Task::serial));
    private Instant epoch;
    private long nanos;
    private long scheduled;

    private record Task(long due, long serial, Runnable work) {}

    public SteppedClock(Instant now) {
        epoch = now;
    }

    @Override
    public synchronized Instant now() {
        return epoch.plusNanos(nanos);
    }

    @Override
    public synchronized long nanos() {
        return nanos;
    }

    @Override
    public synchronized Subscription after(Duration delay, Runnable work) {
        var task = new Task(nanos + Math.max(0, delay.toNanos()), scheduled++, work);
        tasks.add(task);
        return () -> cancel(task);
    }

    /** Steps the calendar, as setting the system's time does. The steady clock stays. */
    public synchronized void setCalendar(Instant now) {
        epoch = now.minusNanos(nanos);
    }

    /** Lets time pass, and runs each task at its time. */
    public void advance(Duration duration) {
        long end = nanos() + duration.toNanos();
        long last = nanos();
        int atThisTime = 0;
        for (Optional<Task> next = takeDue(end); next.isPresent(); next = takeDue(end)) {
            atThisTime = next.get().due() == last ? atThisTime + 1 : 0;
            last = next.get().due();
            if (atThisTime > MOST_TASKS_AT_ONE_TIME) {
                throw new IllegalStateException("a component keeps asking for another step at once, and would spin");
            }
            next.get().work().run();
        }
    }

    private synchronized Optional<Task> takeDue(long end) {
        if (tasks.isEmpty() || tasks.first().due() > end) {
            nanos = end;
            return Optional.empty();
        }
        Task next = tasks.first();
        tasks.remove(next);
        nanos = Math.max(nanos, next.due());
        return Optional.of(next);
    }

    private synchronized void cancel(Task task) {
        tasks.remove(task);
    }
}
