package io.fascia.signal.sensors;

import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Runs reads that may block, a few at a time and in order. Nothing can take a thread out of a read that hangs in the
 * kernel, so a read that is overdue stops counting, and another thread takes its place, up to a limit.
 */
final class ReadThreads implements Executor {
    static final int MOST_THREADS = 32;

    private final int atOnce;
    private final Duration overdueAfter;
    private final Executor threads;
    private final Scheduler scheduler;
    private final Time time;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final Set<Worker> workers = new HashSet<>();
    private boolean watching;

    ReadThreads(int atOnce, Duration overdueAfter, Executor threads, Scheduler scheduler, Time time) {
        this.atOnce = atOnce;
        this.overdueAfter = overdueAfter;
        this.threads = threads;
        this.scheduler = scheduler;
        this.time = time;
    }

    @Override
    public synchronized void execute(Runnable read) {
        waiting.add(read);
        staff();
    }

    private void staff() {
        while (!waiting.isEmpty() && workers.size() < MOST_THREADS && onTime() < atOnce) {
            var worker = new Worker(waiting.remove());
            workers.add(worker);
            threads.execute(worker);
        }
        // At the limit there is nothing to watch for: the first read to return carries on with the queue.
        if (!waiting.isEmpty() && workers.size() < MOST_THREADS && !watching) {
            watching = true;
            scheduler.after(overdueAfter, this::lookAgain);
        }
    }

    private synchronized void lookAgain() {
        watching = false;
        staff();
    }

    private long onTime() {
        long now = time.nanos();
        return workers.stream()
                .filter(worker -> now - worker.since < overdueAfter.toNanos())
                .count();
    }

    private synchronized @Nullable Runnable nextFor(Worker worker) {
        workers.remove(worker);
        if (waiting.isEmpty() || onTime() >= atOnce) {
            staff();
            return null;
        }
        worker.since = time.nanos();
        workers.add(worker);
        return waiting.remove();
    }

    private final class Worker implements Runnable {
        private final Runnable first;
        private long since = time.nanos();

        Worker(Runnable first) {
            this.first = first;
        }

        @Override
        public void run() {
            for (Runnable read = first; read != null; read = nextFor(this)) {
                read.run();
            }
        }
    }
}
