package io.fascia.app.monitor;

import io.fascia.kit.host.Host;
import io.fascia.kit.host.Running;
import io.fascia.kit.time.ThreadScheduler;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** A running monitor with the thread that writes its files. Stopping it waits a little for the last write. */
record DiskThread(Running monitor, ThreadScheduler thread) implements Running {
    private static final Duration LAST_WRITE_PATIENCE = Duration.ofSeconds(2);

    static Running around(Host host, Function<Executor, Running> start) {
        if (host.isStepped()) {
            return start.apply(Runnable::run);
        }
        var thread = new ThreadScheduler("fascia alarm journal");
        try {
            return new DiskThread(start.apply(task -> thread.after(Duration.ZERO, task)), thread);
        } catch (RuntimeException | Error failure) {
            thread.close();
            throw failure;
        }
    }

    @Override
    public void configure(Map<String, ?> properties) {
        monitor.configure(properties);
    }

    @Override
    public void stop() {
        try (thread) {
            monitor.stop();
            var written = new CountDownLatch(1);
            thread.after(Duration.ZERO, written::countDown);
            if (!written.await(LAST_WRITE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                System.getLogger("fascia").log(Level.WARNING, "The disk is too slow to take the last alarm events");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
