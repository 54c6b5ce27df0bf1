package io.fascia.signal.formulas.memory;

import io.fascia.kit.time.ThreadScheduler;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes totals seldom, to spare an SD card, and on a thread of its own, so that a slow disk delays no formula. */
public final class TotalsSaver {
    /** With the time that a write takes, a power cut loses at most a minute. */
    private static final Duration SAVE_EVERY = Duration.ofSeconds(50);

    private static final Duration LAST_SAVE_PATIENCE = Duration.ofSeconds(2);

    private final TotalsFile file;
    private final AtomicReference<@Nullable Map<String, StoredTotal>> waiting = new AtomicReference<>();
    private @Nullable ThreadScheduler disk;
    private long dueAt;
    private volatile Map<String, StoredTotal> saved;
    private volatile Optional<String> failure = Optional.empty();

    /** The map is what the file is known to hold. */
    public TotalsSaver(TotalsFile file, Map<String, StoredTotal> saved, long now) {
        this.file = file;
        this.saved = Map.copyOf(saved);
        this.dueAt = now + SAVE_EVERY.toNanos();
    }

    public void saveIfDue(long now, Supplier<Map<String, StoredTotal>> totals) {
        if (now - dueAt >= 0) {
            dueAt = now + SAVE_EVERY.toNanos();
            save(totals.get());
        }
    }

    /** Why the last write failed. */
    public Optional<String> failure() {
        return failure;
    }

    /** Saves a last time, and waits a little for that. */
    public void close(Map<String, StoredTotal> totals) {
        save(totals);
        try (ThreadScheduler thread = disk) {
            if (thread != null) {
                var written = new CountDownLatch(1);
                thread.after(Duration.ZERO, written::countDown);
                if (!written.await(LAST_SAVE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                    System.getLogger("fascia").log(Level.WARNING, "The disk is too slow to take the last totals");
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void save(Map<String, StoredTotal> totals) {
        if (disk == null && totals.equals(saved)) {
            return;
        }
        disk = disk == null ? new ThreadScheduler("fascia totals") : disk;
        if (waiting.getAndSet(totals) == null) {
            disk.after(Duration.ZERO, this::writeWaiting);
        }
    }

    private void writeWaiting() {
        Map<String, StoredTotal> totals = Objects.requireNonNull(waiting.getAndSet(null));
        try {
            if (!totals.equals(saved)) {
                file.write(totals);
                saved = totals;
            }
            failure = Optional.empty();
        } catch (IOException unwritten) {
            failure = Optional.of("totals go on, but would be lost at a restart: " + unwritten.getMessage());
        }
    }
}
