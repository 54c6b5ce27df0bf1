package io.fascia.app.monitor.logic;

import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * The time for which an alarm is shelved. It runs on the steady clock. A shelf from before a restart also ends by the
 * calendar, which may be set only later: a controller with no battery cannot know at its start how long it was off.
 */
final class AlarmShelf {
    private final Countdown countdown = new Countdown();
    private Optional<Instant> endsBy = Optional.empty();

    void set(Time time, Duration length) {
        countdown.set(time.nanos(), length);
        endsBy = Optional.empty();
    }

    void resume(long then, Duration left, Optional<Instant> calendarEnd) {
        countdown.resume(then, left);
        endsBy = calendarEnd;
    }

    void cancel() {
        countdown.cancel();
        endsBy = Optional.empty();
    }

    boolean isSet() {
        return countdown.isSet();
    }

    boolean isUp(Time time) {
        return countdown.isUp(time.nanos())
                || endsBy.filter(end -> !time.now().isBefore(end)).isPresent();
    }

    /** Zero only if it is not set. */
    Duration left(Time time) {
        Duration steady = countdown.left(time.nanos());
        return endsBy.map(end -> Duration.between(time.now(), end))
                .map(calendar -> calendar.compareTo(Duration.ZERO) > 0 ? calendar : Duration.ofNanos(1))
                .map(calendar -> Durations.shorter(calendar, steady))
                .orElse(steady);
    }

    Optional<Instant> endsBy() {
        return endsBy;
    }
}
