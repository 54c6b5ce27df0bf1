package io.fascia.scenario.replay;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * How often one alarm was raised.
 *
 * @param replays the times for each {@link PeakGuess}
 */
record AlarmComparison(AlarmKey key, long inJournal, Map<PeakGuess, List<Instant>> replays) {
    int fewest() {
        return replays.values().stream().mapToInt(List::size).min().orElse(0);
    }

    int most() {
        return replays.values().stream().mapToInt(List::size).max().orElse(0);
    }

    /** A value that may have gone to and fro twice may as well have done so more often. */
    String count() {
        boolean open = replays.entrySet().stream()
                .filter(replay -> replay.getKey() != PeakGuess.SWINGING)
                .allMatch(replay -> replay.getValue().size() < most());
        if (open) {
            return fewest() + " or more";
        }
        return fewest() == most() ? Integer.toString(fewest()) : fewest() + " to " + most();
    }

    Optional<Instant> first() {
        return replays.values().stream()
                .flatMap(times -> times.stream().limit(1))
                .min(Comparator.naturalOrder());
    }

    /** When the guesses first part by more than the given time. Empty if they agree on the number. */
    Optional<Instant> firstDoubt(Duration tolerance) {
        if (fewest() == most()) {
            return Optional.empty();
        }
        for (int raise = 0; ; raise++) {
            int index = raise;
            List<Instant> times = replays.values().stream()
                    .filter(replay -> index < replay.size())
                    .map(replay -> replay.get(index))
                    .sorted()
                    .toList();
            if (times.size() < replays.size() || times.get(0).plus(tolerance).isBefore(times.get(times.size() - 1))) {
                return Optional.of(times.get(0));
            }
        }
    }
}
