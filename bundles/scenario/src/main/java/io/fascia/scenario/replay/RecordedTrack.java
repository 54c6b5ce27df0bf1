package io.fascia.scenario.replay;

import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.RecordedSample.Numbers;
import io.fascia.api.history.SignalHistory;
import io.fascia.api.signal.Quality;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One signal's recording, as the intervals in which something changed. */
final class RecordedTrack implements SignalHistory.Sink {
    /** Long enough for a value to be seen, and too short for any delay. */
    private static final Duration MOMENT = Duration.ofMillis(1);

    private final List<Interval> intervals = new ArrayList<>();
    private @Nullable RecordedSample last;
    private Duration longestInterval = Duration.ZERO;
    private int gaps;

    /** The values that were recorded at their own times since the last interval ended. */
    private double lowestSeen = Double.NaN;

    private double highestSeen = Double.NaN;

    /** What a signal is set to, and when. With neither a number nor a text it is bad. */
    record Move(Instant time, double value, Optional<String> text) {}

    /** A low or a high that is not NaN came at an unknown time between the start and the sample. */
    private record Interval(Instant start, RecordedSample sample, double low, double high, boolean swings) {}

    @Override
    public void accept(RecordedSample sample) {
        RecordedSample before = last;
        last = sample;
        Optional<Numbers> numbers = sample.values();
        boolean gap = sample.equals(RecordedSample.gap(sample.time()));
        gaps += gap && (before == null || !before.at(sample.time()).equals(sample)) ? 1 : 0;
        if (before == null || before.values().isEmpty() || numbers.isEmpty()) {
            if (before == null || !before.at(sample.time()).equals(sample)) {
                // The first peaks may have come at any time in a spell of unknown length.
                Instant start = sample.time().minus(MOMENT.multipliedBy(10));
                double low = numbers.map(Numbers::min).orElse(Double.NaN);
                intervals.add(new Interval(
                        start, sample, low, numbers.map(Numbers::max).orElse(Double.NaN), false));
            }
            numbers.ifPresent(values -> see(values.last(), values.last()));
        } else {
            follow(before, sample, numbers.get());
        }
    }

    private void follow(RecordedSample before, RecordedSample sample, Numbers values) {
        double previous = before.values().orElseThrow().last();
        // An interval includes the value that it starts with, so a single new value is a change with its own time.
        if (values.min() == values.max() && values.last() != previous && sample.quality() == Quality.GOOD) {
            intervals.add(new Interval(before.time(), sample, Double.NaN, Double.NaN, false));
            see(Math.min(lowestSeen, values.last()), Math.max(highestSeen, values.last()));
            return;
        }
        boolean explained = values.last() == previous && values.min() >= lowestSeen && values.max() <= highestSeen;
        if (!explained || sample.quality() != Quality.GOOD) {
            boolean swings = values.min() < Math.min(previous, values.last())
                    || values.max() > Math.max(previous, values.last());
            intervals.add(new Interval(before.time(), sample, values.min(), values.max(), swings));
            Duration length = Duration.between(before.time(), sample.time());
            longestInterval = length.compareTo(longestInterval) > 0 ? length : longestInterval;
        }
        see(values.last(), values.last());
    }

    private void see(double lowest, double highest) {
        lowestSeen = lowest;
        highestSeen = highest;
    }

    int size() {
        return intervals.size();
    }

    /** How often nothing was recorded, or the signal was stale throughout. */
    int gaps() {
        return gaps;
    }

    /** Of those in which the value moved at an unknown time. */
    Duration longestInterval() {
        return longestInterval;
    }

    /** The track must not be empty. */
    Instant start() {
        return intervals.get(0).start();
    }

    Instant end() {
        return Objects.requireNonNull(last).time();
    }

    /** The moves in one of its intervals, in order. */
    List<Move> moves(int index, PeakGuess guess) {
        Interval interval = intervals.get(index);
        RecordedSample sample = interval.sample();
        double end = sample.values().map(Numbers::last).orElse(Double.NaN);
        List<Move> moves = new ArrayList<>();
        if (!Double.isNaN(interval.low())) {
            List<Double> peaks = peaks(interval, end, guess, startValue(index));
            Instant time = guess == PeakGuess.BRIEF
                    ? sample.time().minus(MOMENT.multipliedBy(peaks.size()))
                    : interval.start().plus(MOMENT);
            for (double peak : peaks) {
                moves.add(new Move(time, peak, Optional.empty()));
                time = time.plus(MOMENT);
            }
        }
        moves.add(new Move(sample.time(), end, sample.text()));
        return moves;
    }

    private double startValue(int index) {
        return index == 0
                ? Double.NaN
                : intervals.get(index - 1).sample().values().map(Numbers::last).orElse(Double.NaN);
    }

    /** The last of them lasts until the interval ends. */
    private static List<Double> peaks(Interval interval, double end, PeakGuess guess, double start) {
        double low = interval.low();
        double high = interval.high();
        boolean lowFirst = guess == PeakGuess.HIGH
                || (guess != PeakGuess.LOW && (Double.isNaN(start) ? high - end < end - low : start <= end));
        List<Double> peaks = new ArrayList<>(lowFirst ? List.of(low, high) : List.of(high, low));
        if (guess == PeakGuess.SWINGING && interval.swings()) {
            peaks.addAll(List.copyOf(peaks));
        } else {
            // A peak that is only the value at the start or the end needs no visit of its own.
            double held = guess == PeakGuess.HIGH ? high : guess == PeakGuess.LOW ? low : Double.NaN;
            peaks.removeIf(peak -> peak != held && (peak == start || peak == end));
        }
        if (interval.sample().quality() != Quality.GOOD && !Double.isNaN(start)) {
            peaks.add(guess == PeakGuess.LOW ? peaks.size() : 0, Double.NaN);
        }
        return peaks;
    }
}
