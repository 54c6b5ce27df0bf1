package io.fascia.signal.sensors;

import io.fascia.api.signal.Quality;
import io.fascia.api.status.State;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.host.WaitingException;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.LiveSignal;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** The reads of one source under one set of settings, and what they make of the signal. */
final class SensorPoller {
    /** Beyond two polls, how long a value stands without another. A 1-Wire read alone takes most of a second. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** How long a good value outlasts failed reads: a file is empty while it is rewritten, and a bus drops a bit. */
    private static final Duration GRACE = Duration.ofMillis(1500);

    private static final Duration SECOND_LOOK = Duration.ofMillis(250);
    private static final Duration SLOWEST_RETRY = Duration.ofSeconds(2);

    private final SensorKind.Settings settings;
    private final Surroundings surroundings;
    private final Executor reader;
    private final LiveSignal signal;
    private final SampleReader probe;
    private @Nullable FutureTask<Optional<Sample>> read;
    private @Nullable Outcome outcome;
    private OptionalLong failingSince = OptionalLong.empty();
    private long heardAt;
    private long dueAt;

    SensorPoller(SensorKind.Settings settings, Surroundings surroundings, Executor reader, LiveSignal signal) {
        this.settings = settings;
        this.surroundings = surroundings;
        this.reader = reader;
        this.signal = signal;
        this.probe = settings.source().open(surroundings);
        this.heardAt = surroundings.time().nanos();
        this.dueAt = heardAt;
    }

    SensorKind.Settings settings() {
        return settings;
    }

    Outcome step() {
        long now = surroundings.time().nanos();
        if (read != null && read.isDone()) {
            finish(read, now);
            read = null;
        }
        if (read == null && (now - dueAt >= 0 || probe.hasNews())) {
            begin(now);
        }
        Duration left = lifetime().minusNanos(now - heardAt);
        boolean silent = left.isNegative() || left.isZero();
        if (silent) {
            fail(new StaleException(describeSilence()));
        }
        Outcome state = outcome != null ? outcome : beforeFirstRead();
        state = silent ? state : state.againWithin(left);
        return read == null ? state.againWithin(Duration.ofNanos(dueAt - now)) : state;
    }

    private Duration lifetime() {
        return settings.poll().multipliedBy(2).plus(PATIENCE).plus(probe.waitForOthers());
    }

    private void begin(long now) {
        try {
            Duration wait = probe.prepare();
            for (Sample sample : probe.takeReported()) {
                report(sample);
                heardAt = now;
            }
            if (!wait.isZero()) {
                dueAt = now + wait.toNanos();
                return;
            }
        } catch (IOException failure) {
            heardAt = now;
            dueAt = now + Durations.shorter(settings.poll(), SLOWEST_RETRY).toNanos();
            fail(failure);
            return;
        }
        dueAt = now + settings.poll().toNanos();
        var task = new FutureTask<>(probe::read);
        read = task;
        reader.execute(() -> {
            task.run();
            surroundings.wake();
        });
    }

    private void finish(Future<Optional<Sample>> done, long now) {
        try {
            Optional<Sample> raw = result(done);
            if (raw.isEmpty()) {
                dueAt = now + SECOND_LOOK.toNanos();
                return;
            }
            report(raw.get());
        } catch (IOException failure) {
            failingSince = OptionalLong.of(failingSince.orElse(now));
            boolean forgiven = outcome != null
                    && outcome.state() == State.OK
                    && !(failure instanceof StaleException)
                    && now - failingSince.getAsLong() < GRACE.toNanos();
            if (!forgiven) {
                fail(failure);
            }
            dueAt = now + (forgiven ? SECOND_LOOK : Durations.shorter(settings.poll(), SLOWEST_RETRY)).toNanos();
        }
        heardAt = now;
    }

    private void report(Sample sample) throws IOException {
        signal.report(settings.calibration().apply(sample, surroundings.time().now()), lifetime());
        outcome = Outcome.ok(settings.source().describe());
        failingSince = OptionalLong.empty();
    }

    private void fail(IOException failure) {
        String reason = Wording.printable(String.valueOf(failure.getMessage()));
        // A new reason is logged, and one that differs only in its numbers would be at every poll.
        if (outcome == null || !withoutNumbers(outcome.reason()).equals(withoutNumbers(reason))) {
            outcome = failure instanceof WaitingException ? Outcome.waiting(reason) : Outcome.fault(reason);
        }
        if (failure instanceof StaleException) {
            signal.stale(outcome.reason());
        } else {
            signal.bad(outcome.reason());
        }
    }

    private Outcome beforeFirstRead() {
        return signal.read().quality() == Quality.GOOD
                ? Outcome.ok(settings.source().describe())
                : Outcome.waiting("has not been read yet");
    }

    private String describeSilence() {
        return "has had no value for " + Durations.format(lifetime()) + " as it "
                + settings.source().describe()
                + "; the source hangs or never stands still, so check it, or raise poll if it is merely slow";
    }

    private static String withoutNumbers(String reason) {
        return reason.replaceAll("[-0-9.]+", "");
    }

    private static Optional<Sample> result(Future<Optional<Sample>> done) throws IOException {
        try {
            return done.get();
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof IOException failure
                    ? failure
                    : new IOException("the read failed (" + failed.getCause() + ")", failed);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the sensor is stopping");
        }
    }
}
