package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Phase;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What must not be forgotten of an alarm. Its intervals are counted from the moment when it was saved, so they depend
 * on no clock.
 *
 * @param order of two alarms, the one with the lower number changed first
 * @param delayedFor how much of its delay has passed, if that is running
 * @param shelfLeft zero if it is not shelved
 * @param shelfEndsBy for a shelf that has been through a restart, its end by the calendar
 * @param chatterLeft zero if it does not chatter
 */
public record SavedAlarm(
        AlarmDefinition definition,
        Phase phase,
        boolean active,
        boolean silenced,
        boolean suppressed,
        long order,
        Optional<Instant> since,
        String detail,
        Optional<Duration> delayedFor,
        Duration shelfLeft,
        Optional<Instant> shelfEndsBy,
        Duration chatterLeft) {

    /** After a restart nobody knows whether the condition was true all along, so a delay begins again. */
    public SavedAlarm afterRestart(Instant savedAt) {
        Optional<Instant> end =
                shelfLeft.isZero() ? Optional.empty() : shelfEndsBy.or(() -> Optional.of(savedAt.plus(shelfLeft)));
        return new SavedAlarm(
                definition,
                phase,
                active,
                silenced,
                suppressed,
                order,
                since,
                detail,
                Optional.empty(),
                shelfLeft,
                end,
                chatterLeft);
    }
}
