package io.fascia.recorder.database;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Passes samples on, and puts a gap where one comes later than an interval after the last. */
final class GapMarker {
    private final SignalHistory.Sink sink;
    private Optional<Instant> nextDue = Optional.empty();
    private Instant last = Instant.MIN;

    GapMarker(SignalHistory.Sink sink) {
        this.sink = sink;
    }

    /** The time of the last sample. */
    Instant last() {
        return last;
    }

    void accept(RecordedSample sample, Duration every) throws IOException {
        if (nextDue.filter(sample.time()::isAfter).isPresent() && sample.time().isAfter(last.plus(every))) {
            sink.accept(RecordedSample.gap(nextDue.orElseThrow()));
        }
        acceptAdjoining(sample, every);
    }

    /** For a sample that is known to cover the time since the last. */
    void acceptAdjoining(RecordedSample sample, Duration every) throws IOException {
        sink.accept(sample);
        last = sample.time();
        nextDue = Optional.of(last.plus(every));
    }
}
