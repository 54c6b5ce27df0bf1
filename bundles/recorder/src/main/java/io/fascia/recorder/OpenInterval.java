package io.fascia.recorder;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.signal.Observation;
import io.fascia.kit.app.FollowedSignal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** What one signal has been since its last interval ended. */
final class OpenInterval {
    /** A contact that chatters must not fill the disk. Further changes still show in the lowest and the highest value. */
    private static final int MOST_CHANGES_A_SECOND = 2;

    private static final int MOST_CHANGES_ANYWAY = 20;

    private final FollowedSignal signal;
    private Observation last;
    private RecordedSample joined;
    private int changes;

    OpenInterval(FollowedSignal signal, Instant now) {
        this.signal = signal;
        this.last = signal.observation();
        this.joined = RecordedSample.of(last, now);
    }

    /** Takes the signal's new value. Gives a sample if this is a change that keeps its own time. */
    Optional<RecordedSample> changed(Instant now, Duration every) {
        Observation before = last;
        last = signal.observation();
        RecordedSample sample = RecordedSample.of(last, now);
        joined = joined.then(sample);
        boolean differs = !before.value().equals(last.value()) || !before.text().equals(last.text());
        if (!differs
                || !isDiscrete(before)
                || !isDiscrete(last)
                || changes >= Math.max(MOST_CHANGES_ANYWAY, MOST_CHANGES_A_SECOND * every.toSeconds())) {
            return Optional.empty();
        }
        changes++;
        return Optional.of(sample);
    }

    RecordedSample soFar(Instant end) {
        return joined.at(end);
    }

    /** Gives the interval's sample, and starts the next from the present value. */
    RecordedSample end(Instant end) {
        RecordedSample whole = soFar(end);
        joined = RecordedSample.of(last, end);
        changes = 0;
        return whole;
    }

    /** Sources do not say that a signal is a bit, but it then has no unit and is 0 or 1. */
    private boolean isDiscrete(Observation seen) {
        double value = seen.value().orElse(0);
        return !signal.description().states().isEmpty() || (seen.unit().isEmpty() && (value == 0 || value == 1));
    }
}
