package io.fascia.recorder.trend;

import io.fascia.api.history.SignalHistory;
import io.fascia.kit.app.TimeSpan;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A question about the recording that has been checked. */
record TrendRequest(SignalHistory history, List<String> signals, TimeSpan span, OptionalInt points) {
    static final int MOST_SIGNALS = 16;
    static final ValueType<Integer> POINTS = Types.whole(1, 100_000);
    static final String NO_RECORDER =
            "no recorder is running; add the file fascia.recorder.cfg with the line signals = *, or see what fascia status says of it";

    static TrendRequest of(
            SignalHistory history,
            List<String> signals,
            Optional<String> since,
            Optional<String> until,
            Optional<Integer> points)
            throws IOException, InvalidValueException {
        TimeSpan span = TimeSpan.parse(since, until, Duration.ofHours(1), ZonedDateTime.now(ZoneId.systemDefault()));
        if (signals.size() > MOST_SIGNALS) {
            throw new InvalidValueException("name at most " + MOST_SIGNALS + " signals");
        }
        List<String> recorded = history.signals();
        for (String signal : signals) {
            if (!recorded.contains(signal)) {
                throw new InvalidValueException("nothing is recorded of " + Wording.quote(signal) + "; "
                        + (recorded.isEmpty()
                                ? "wait until the first interval has ended"
                                : Wording.remedy(signal, recorded)));
            }
        }
        return new TrendRequest(
                history, signals, span, points.map(OptionalInt::of).orElse(OptionalInt.empty()));
    }

    void read(String signal, SignalHistory.Sink sink) throws IOException {
        history.read(signal, span.since(), span.until(), points, sink);
    }
}
