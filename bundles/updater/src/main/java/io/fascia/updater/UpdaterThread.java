package io.fascia.updater;

import io.fascia.api.Subscription;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.updater.jar.UpdateRefusedException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** The one thread that makes changes, so that they go on when whoever asked for them is stopped. */
final class UpdaterThread implements Scheduler {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final ThreadScheduler thread = new ThreadScheduler("fascia updater");
    private final ReentrantLock working = new ReentrantLock();
    private final Set<FutureTask<?>> waiting = ConcurrentHashMap.newKeySet();
    private volatile boolean stopped;

    @Override
    public Subscription after(Duration delay, Runnable task) {
        return thread.after(delay, () -> {
            working.lock();
            try {
                if (!stopped) {
                    task.run();
                }
            } finally {
                working.unlock();
            }
        });
    }

    /** Waits for the work's turn and its result. The refusal says why there is none. */
    <T> T call(Callable<T> work) throws UpdateRefusedException {
        var task = new FutureTask<>(work);
        waiting.add(task);
        try {
            if (stopped) {
                task.cancel(false);
            }
            after(Duration.ZERO, task);
            return task.get();
        } catch (CancellationException dropped) {
            throw new UpdateRefusedException("the runtime is stopping");
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new UpdateRefusedException(
                    "nobody waits for the change any more, but it goes on; fascia history will tell its end");
        } catch (ExecutionException defect) {
            LOG.log(Level.ERROR, "The updater failed", defect.getCause());
            throw new UpdateRefusedException("the updater failed (" + defect.getCause() + "); the log has the details");
        } finally {
            waiting.remove(task);
        }
    }

    /** Interrupts the work under way, and answers whether it has ended. */
    boolean stop(Duration patience) {
        stopped = true;
        thread.close();
        try {
            boolean idle = working.tryLock(patience.toNanos(), TimeUnit.NANOSECONDS);
            if (idle) {
                working.unlock();
            }
            return idle;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            waiting.forEach(task -> task.cancel(false));
        }
    }
}
