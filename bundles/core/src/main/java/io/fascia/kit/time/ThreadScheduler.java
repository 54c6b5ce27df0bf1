package io.fascia.kit.time;

import io.fascia.api.Subscription;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A scheduler with one thread of its own. Once closed, it drops what it is given. */
public final class ThreadScheduler implements Scheduler, AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ThreadScheduler.class.getName());

    private final ScheduledThreadPoolExecutor executor;

    public ThreadScheduler(String threadName) {
        executor = new ScheduledThreadPoolExecutor(
                1,
                task -> {
                    var thread = new Thread(task, threadName);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        executor.setRemoveOnCancelPolicy(true);
        // A thread keeps hold of the class loaders on its maker's stack; made later, that could be another bundle's.
        executor.prestartCoreThread();
    }

    @Override
    public Subscription after(Duration delay, Runnable task) {
        Future<?> scheduled = executor.schedule(() -> runLogged(task), delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> scheduled.cancel(false);
    }

    /** Interrupts a task that is still running, and does not wait for it. */
    @Override
    public void close() {
        executor.shutdownNow();
    }

    private static void runLogged(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException | Error failure) {
            LOG.log(Level.ERROR, "A task failed on " + Thread.currentThread().getName(), failure);
        }
    }
}
