package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/** One alarm's state. The {@link Annunciator} moves it. */
final class AlarmState {
    final Countdown shelf = new Countdown();
    final ChatterDetector chatter = new ChatterDetector();
    AlarmDefinition definition;
    Phase phase = Phase.NORMAL;
    boolean active;
    boolean confirmed;
    boolean silenced;
    Optional<Instant> since = Optional.empty();
    String detail = "";
    OptionalLong abnormalSince = OptionalLong.empty();

    AlarmState(AlarmDefinition definition) {
        this.definition = definition;
    }

    /** Brings back a memory that was taken at the given moment of the steady clock. */
    static AlarmState recall(SavedAlarm memory, long then) {
        var point = new AlarmState(memory.definition());
        point.phase = memory.phase();
        point.active = memory.active();
        point.silenced = memory.silenced();
        point.since = memory.since();
        point.detail = memory.detail();
        memory.abnormalFor().ifPresent(time -> point.abnormalSince = OptionalLong.of(then - time.toNanos()));
        point.shelf.resume(then, memory.shelfLeft());
        point.chatter.flag.resume(then, memory.chatterLeft());
        return point;
    }

    SavedAlarm memory(long now) {
        Optional<Duration> abnormalFor = abnormalSince.isPresent()
                ? Optional.of(Duration.ofNanos(now - abnormalSince.getAsLong()))
                : Optional.empty();
        return new SavedAlarm(
                definition,
                phase,
                active,
                silenced,
                since,
                detail,
                abnormalFor,
                shelf.left(now),
                chatter.flag.left(now));
    }

    Alarm view(long nanos, Instant now) {
        return new Alarm(
                definition.name(),
                definition.text(),
                definition.priority(),
                definition.signal(),
                definition.lamp(),
                phase,
                active,
                confirmed,
                isSounding(),
                chatter.flag.isSet(),
                since,
                shelf.isSet() ? Optional.of(now.plus(shelf.left(nanos))) : Optional.empty(),
                detail);
    }

    boolean isSounding() {
        return !silenced && (phase.awaitsAcknowledgement() || phase == Phase.RINGBACK);
    }

    /** Whether there is nothing about it that an operator should know. */
    boolean isQuiet() {
        return phase == Phase.NORMAL && !active && !shelf.isSet() && !chatter.flag.isSet();
    }

    void moveTo(Phase next) {
        // A first-out reset makes no new alarm, so it must not undo a silence.
        if (next != phase && !(phase.awaitsAcknowledgement() && next.awaitsAcknowledgement())) {
            silenced = false;
        }
        phase = next;
    }
}
