package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Phase;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What must not be forgotten of an alarm. Its intervals are counted from the moment when it was taken, so they depend
 * on no clock.
 *
 * @param abnormalFor how much of its delay has passed, if that is running
 * @param shelfLeft zero if it is not shelved
 * @param chatterLeft zero if it does not chatter
 */
public record SavedAlarm(
        AlarmDefinition definition,
        Phase phase,
        boolean active,
        boolean silenced,
        Optional<Instant> since,
        String detail,
        Optional<Duration> abnormalFor,
        Duration shelfLeft,
        Duration chatterLeft) {

    /** After a restart nobody knows whether the condition stood all along, so a delay begins again. */
    public SavedAlarm withoutDelay() {
        return new SavedAlarm(
                definition, phase, active, silenced, since, detail, Optional.empty(), shelfLeft, chatterLeft);
    }
}
