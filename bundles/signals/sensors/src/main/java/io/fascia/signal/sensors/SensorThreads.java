package io.fascia.signal.sensors;

import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** The threads that all sensors share. They exist only while some sensor does. */
@Component(service = SensorThreads.class)
public final class SensorThreads {
    private final ThreadScheduler scheduler = new ThreadScheduler("fascia sensors");
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            SensorThreads::newReader,
            new ThreadPoolExecutor.DiscardPolicy());
    private final ReadThreads quick = new ReadThreads(2, Duration.ofMillis(100), threads, scheduler, Time.SYSTEM);

    /** A 1-Wire read sleeps for 750 ms, so these go side by side, and no other read queues behind them. */
    private final ReadThreads oneWire = new ReadThreads(8, Duration.ofSeconds(2), threads, scheduler, Time.SYSTEM);

    public SensorThreads() {}

    Scheduler scheduler() {
        return scheduler;
    }

    Executor readerFor(SensorInput source) {
        if (source instanceof Wave) {
            return Runnable::run;
        }
        return source instanceof OneWire ? oneWire : quick;
    }

    @Deactivate
    void close() {
        scheduler.close();
        threads.shutdownNow();
    }

    private static Thread newReader(Runnable work) {
        var thread = new Thread(work, "fascia sensor reader");
        thread.setDaemon(true);
        return thread;
    }
}
