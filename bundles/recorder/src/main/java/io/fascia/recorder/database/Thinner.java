package io.fascia.recorder.database;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Joins the samples in each equal part of a time span into one. */
final class Thinner implements SignalHistory.Sink {
    private final Instant since;
    private final long partMillis;
    private final SignalHistory.Sink sink;
    private @Nullable RecordedSample joined;

    Thinner(Instant since, Instant until, int points, SignalHistory.Sink sink) {
        this.since = since;
        this.partMillis = Math.max(1, (Duration.between(since, until).toMillis() + points - 1) / points);
        this.sink = sink;
    }

    Duration part() {
        return Duration.ofMillis(partMillis);
    }

    @Override
    public void accept(RecordedSample sample) throws IOException {
        if (joined != null && partOf(joined) != partOf(sample)) {
            finish();
        }
        joined = joined == null ? sample : joined.then(sample);
    }

    void finish() throws IOException {
        if (joined != null) {
            sink.accept(joined);
            joined = null;
        }
    }

    private long partOf(RecordedSample sample) {
        return Math.max(0, Duration.between(since, sample.time()).toMillis() - 1) / partMillis;
    }
}
