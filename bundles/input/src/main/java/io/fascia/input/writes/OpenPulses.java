package io.fascia.input.writes;

import io.fascia.api.Subscription;
import io.fascia.api.signal.WriteResult;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.time.Backoff;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * The pulses that have not been ended. Each is on the disk before its 1 is sent, and stays there until its 0 is
 * confirmed. All but the file is handled on the thread of the timers.
 */
final class OpenPulses {
    /** How long a stop waits for the last pulse to end. What is left is ended at the next start. */
    static final Duration LONGEST_STOP = Duration.ofSeconds(3);

    /** A pulse that comes later than this would surprise whoever asked for it. */
    private static final Duration LONGEST_RECORDING = Duration.ofSeconds(2);

    private static final Duration REST_AT_A_STOP = Duration.ofSeconds(1);

    /** Links need a moment to connect, at a start and after an update. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final SignalSender sender;
    private final PulseFile file;
    private final Time time;
    private final Scheduler timers;
    private final Scheduler disk;
    private final Map<String, Pulse> open = new ConcurrentHashMap<>();
    private final CountDownLatch allEnded = new CountDownLatch(1);
    private volatile boolean closed;
    private volatile Optional<String> loss = Optional.empty();

    private static final class Pulse {
        final String signal;
        final String by;
        final Backoff retries = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(1));

        @Nullable
        Subscription endTimer;

        volatile @Nullable Failure failure;

        Pulse(String signal, String by) {
            this.signal = signal;
            this.by = by;
        }
    }

    private record Failure(long since, String reason) {}

    OpenPulses(SignalSender sender, PulseFile file, Time time, Scheduler timers, Scheduler disk) {
        this.sender = sender;
        this.file = file;
        this.time = time;
        this.timers = timers;
        this.disk = disk;
        disk.after(Duration.ZERO, this::endStoredPulses);
    }

    CompletionStage<WriteResult> begin(String signal, Duration length, String by) {
        var pulse = new Pulse(signal, by);
        if (closed || open.putIfAbsent(signal, pulse) != null) {
            return CompletableFuture.completedStage(WriteResult.refused(
                    closed
                            ? "the panel is being stopped or updated; try again"
                            : "the last pulse of " + Wording.quote(signal) + " has not ended yet"));
        }
        var recorded = new CompletableFuture<Optional<String>>();
        disk.after(Duration.ZERO, () -> recorded.complete(save()));
        timers.after(LONGEST_RECORDING, () -> recorded.complete(Optional.of("the disk is too slow; check it")));
        return recorded.thenCompose(failure -> failure.isPresent()
                        ? CompletableFuture.completedStage(WriteResult.refused(
                                "a pulse must be recorded first, so that it is ended even after a restart, but "
                                        + failure.get()))
                        : sender.send(signal, 1))
                .thenApply(result -> {
                    timers.after(Duration.ZERO, () -> began(pulse, length, result));
                    return result;
                });
    }

    /** For the status, from which a monitor makes an alarm. */
    Optional<String> problem() {
        for (Pulse pulse : open.values()) {
            Failure failure = pulse.failure;
            if (failure != null && time.nanos() - failure.since() >= GRACE.toNanos()) {
                return Optional.of("the pulse of " + Wording.quote(pulse.signal)
                        + " could not be ended, so it may still be 1: " + failure.reason()
                        + ". Fascia keeps trying; if the signal is gone for good, delete " + file.path());
            }
        }
        return loss.filter(unused -> Files.exists(file.path()));
    }

    CountDownLatch close() {
        closed = true;
        timers.after(
                REST_AT_A_STOP,
                () -> open.values().stream()
                        .filter(pulse -> pulse.endTimer != null)
                        .forEach(this::end));
        disk.after(Duration.ZERO, this::noteIfAllEnded);
        return allEnded;
    }

    private void began(Pulse pulse, Duration length, WriteResult result) {
        if (result.ending() == WriteResult.Ending.REFUSED) {
            forget(pulse);
        } else {
            pulse.endTimer =
                    timers.after(closed ? Durations.shorter(length, REST_AT_A_STOP) : length, () -> end(pulse));
        }
    }

    private void end(Pulse pulse) {
        if (!pulse.equals(open.get(pulse.signal))) {
            return;
        }
        Optional.ofNullable(pulse.endTimer).ifPresent(Subscription::close);
        pulse.endTimer = null;
        String old = sender.describePresent(pulse.signal);
        sender.send(pulse.signal, 0).thenAccept(result -> timers.after(Duration.ZERO, () -> ended(pulse, old, result)));
    }

    private void ended(Pulse pulse, String old, WriteResult result) {
        Failure earlier = pulse.failure;
        if (result.isDone() || earlier == null) {
            sender.record(pulse.signal, old, sender.describe(pulse.signal, 0), pulse.by, result);
        }
        if (result.isDone()) {
            forget(pulse);
            return;
        }
        pulse.failure = new Failure(earlier == null ? time.nanos() : earlier.since(), result.reason());
        timers.after(pulse.retries.nextDelay(), () -> end(pulse));
        if (sender.objection(pulse.signal, 0).isPresent()) {
            disk.after(Duration.ZERO, () -> dropIfFileWasDeleted(pulse));
        }
    }

    private void forget(Pulse pulse) {
        open.remove(pulse.signal, pulse);
        disk.after(Duration.ZERO, () -> {
            // If this fails, the next start writes a 0 that is there already.
            save();
            noteIfAllEnded();
        });
    }

    /** Gives the reason if it fails. */
    private Optional<String> save() {
        try {
            file.write(open.keySet().stream().sorted().toList());
            loss = Optional.empty();
            return Optional.empty();
        } catch (IOException unwritten) {
            return Optional.of(String.valueOf(unwritten.getMessage()));
        }
    }

    private void dropIfFileWasDeleted(Pulse pulse) {
        if (Files.notExists(file.path())) {
            open.remove(pulse.signal, pulse);
        }
    }

    private void endStoredPulses() {
        try {
            for (String signal : file.read()) {
                var pulse = new Pulse(signal, "the end of an earlier pulse");
                if (open.putIfAbsent(signal, pulse) == null) {
                    timers.after(Duration.ZERO, () -> end(pulse));
                }
            }
        } catch (IOException unreadable) {
            String lost = "a pulse may not have been ended, and " + file.path()
                    + " cannot be read; check that each pulsed signal is 0, then delete that file";
            loss = Optional.of(lost);
            sender.recordLoss(lost);
        }
    }

    private void noteIfAllEnded() {
        if (closed && open.isEmpty()) {
            allEnded.countDown();
        }
    }
}
