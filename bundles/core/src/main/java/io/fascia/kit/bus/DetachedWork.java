package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Work on a device's wire that the bus does for itself. It may get stuck, so it has a thread that can be left behind. */
final class DetachedWork {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final long deadline = System.nanoTime() + PATIENCE.toNanos();

    DetachedWork(ComponentId owner, Runnable work) {
        var thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } finally {
                        done.complete(true);
                    }
                },
                "fascia bus, for " + owner);
        thread.setDaemon(true);
        thread.start();
    }

    /** Answers whether it has ended. All callers together wait for stuck work only once. */
    boolean await() {
        return done.copy()
                .completeOnTimeout(false, deadline - System.nanoTime(), TimeUnit.NANOSECONDS)
                .join();
    }

    /** Goes on in the caller's thread if the work ends in time, and otherwise in its own, whenever that is. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to wait for it.
    void then(Runnable next) {
        if (await()) {
            next.run();
        } else {
            done.thenRun(next);
        }
    }
}
