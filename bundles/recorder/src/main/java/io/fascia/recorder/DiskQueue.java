package io.fascia.recorder;

import io.fascia.api.journal.JournalEntry;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.recorder.database.RecordingWriter;
import io.fascia.recorder.database.Retention;
import io.fascia.recorder.database.SampleBatch;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The batches that wait for the disk. They are written on a thread of their own, so a slow disk loses no peak. */
final class DiskQueue {
    /** For 100 signals every 10 s, that is over an hour. Past it, the oldest batch is dropped. */
    static final int MOST_SAMPLES = 50_000;

    private static final Duration SLOW = Duration.ofSeconds(30);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);
    private static final Duration LAST_WRITE_PATIENCE = Duration.ofSeconds(2);
    private static final Duration LOSS_SHOWN_FOR = Duration.ofMinutes(10);

    private final Surroundings surroundings;
    private final RecordingWriter writer;
    private final ThreadScheduler disk = new ThreadScheduler("fascia recorder disk");
    private final Deque<SampleBatch> waiting = new ArrayDeque<>();
    private long dropped;
    private OptionalLong writingSince = OptionalLong.empty();
    private long retryAt;
    private Optional<String> failure = Optional.empty();
    private Optional<Loss> loss = Optional.empty();
    private Retention retention = new Retention(Optional.empty(), Long.MAX_VALUE);

    private record Loss(String what, long at) {}

    DiskQueue(Surroundings surroundings, Path libraryFolder) {
        this.surroundings = surroundings;
        this.writer = new RecordingWriter(surroundings.dataFolder(), libraryFolder, this::noteLoss);
    }

    synchronized void add(SampleBatch batch, Retention now) {
        retention = now;
        waiting.add(batch);
        while (waiting.size() > 1
                && waiting.stream().mapToInt(SampleBatch::size).sum() > MOST_SAMPLES) {
            dropped += waiting.remove().size();
        }
        startWriting();
    }

    synchronized List<SampleBatch> waiting() {
        return List.copyOf(waiting);
    }

    /** Tries again after a failure, and says what is not being recorded. */
    synchronized Optional<String> check() {
        long now = surroundings.time().nanos();
        if (failure.isPresent() && now - retryAt >= 0) {
            startWriting();
        }
        Optional<String> slow = Optional.of("the disk has not answered for " + Durations.format(SLOW) + "; check it")
                .filter(unused -> now - writingSince.orElse(now) > SLOW.toNanos());
        return failure.or(() -> slow)
                .map(cause -> "new samples wait in memory" + (dropped > 0 ? ", and the oldest are being lost" : "")
                        + ", because " + cause)
                .or(() -> loss.filter(last -> now - last.at() < LOSS_SHOWN_FOR.toNanos())
                        .map(Loss::what));
    }

    /** Waits a little for the last batches, and records what is lost. */
    void close() {
        var closed = new CountDownLatch(1);
        disk.after(Duration.ZERO, () -> {
            writer.close();
            closed.countDown();
            disk.close();
        });
        try {
            if (closed.await(LAST_WRITE_PATIENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                synchronized (this) {
                    dropped += waiting.stream().mapToInt(SampleBatch::size).sum();
                    reportDropped();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void startWriting() {
        if (writingSince.isEmpty()) {
            writingSince = OptionalLong.of(surroundings.time().nanos());
            disk.after(Duration.ZERO, this::writeAll);
        }
    }

    private void writeAll() {
        for (Optional<SampleBatch> next = next(); next.isPresent(); next = next()) {
            try {
                writer.write(next.get(), retention());
                written(next.get());
            } catch (IOException | RuntimeException unwritten) {
                failed(String.valueOf(unwritten.getMessage()));
                return;
            }
        }
    }

    private synchronized Retention retention() {
        return retention;
    }

    private synchronized Optional<SampleBatch> next() {
        writingSince = waiting.isEmpty()
                ? OptionalLong.empty()
                : OptionalLong.of(surroundings.time().nanos());
        return Optional.ofNullable(waiting.peek());
    }

    private synchronized void written(SampleBatch batch) {
        waiting.remove(batch);
        failure = Optional.empty();
        reportDropped();
    }

    private synchronized void failed(String reason) {
        failure = Optional.of(reason);
        writingSince = OptionalLong.empty();
        retryAt = surroundings.time().nanos() + RETRY_AFTER.toNanos();
    }

    private void reportDropped() {
        if (dropped > 0) {
            noteLoss(dropped + " samples could not be stored, and are a gap in the history");
            dropped = 0;
        }
    }

    private synchronized void noteLoss(String what) {
        loss = Optional.of(new Loss(what, surroundings.time().nanos()));
        surroundings
                .journal()
                .record(JournalEntry.of(JournalEntry.LOST, surroundings.id().toString())
                        .because(what));
    }
}
