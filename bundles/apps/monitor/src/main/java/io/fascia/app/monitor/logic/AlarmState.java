package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.alarm.AlarmFields;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/** One alarm's state. {@link AlarmTransitions} moves it. */
final class AlarmState {
    final AlarmShelf shelf = new AlarmShelf();
    final ChatterDetector chatter = new ChatterDetector();
    AlarmDefinition definition;
    Phase phase = Phase.NORMAL;
    boolean active;
    boolean confirmed;
    boolean silenced;
    boolean suppressed;
    long order;
    Optional<Instant> since = Optional.empty();
    String detail = "";

    /** Since when the condition has differed from {@link #active}, while a delay runs. */
    OptionalLong delayedSince = OptionalLong.empty();

    AlarmState(AlarmDefinition definition) {
        this.definition = definition;
    }

    /** Brings back what was saved at the given moment of the steady clock. */
    static AlarmState recall(SavedAlarm saved, long then) {
        var alarm = new AlarmState(saved.definition());
        alarm.phase = saved.phase();
        alarm.active = saved.active();
        alarm.silenced = saved.silenced();
        alarm.suppressed = saved.suppressed();
        alarm.order = saved.order();
        alarm.since = saved.since();
        alarm.detail = saved.detail();
        saved.delayedFor().ifPresent(time -> alarm.delayedSince = OptionalLong.of(then - time.toNanos()));
        alarm.shelf.resume(then, saved.shelfLeft(), saved.shelfEndsBy());
        alarm.chatter.flag.resume(then, saved.chatterLeft());
        return alarm;
    }

    String name() {
        return definition.name();
    }

    SavedAlarm save(Time time) {
        long now = time.nanos();
        Optional<Duration> delayedFor = delayedSince.isPresent()
                ? Optional.of(Duration.ofNanos(now - delayedSince.getAsLong()))
                : Optional.empty();
        return new SavedAlarm(
                definition,
                phase,
                active,
                silenced,
                suppressed,
                order,
                since,
                detail,
                delayedFor,
                shelf.left(time),
                shelf.endsBy(),
                chatter.flag.left(now));
    }

    Alarm view(Time time) {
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
                shelf.isSet() ? Optional.of(time.now().plus(shelf.left(time))) : Optional.empty(),
                suppressed ? AlarmFields.SUPPRESSED : detail);
    }

    boolean isSounding() {
        return !silenced && (phase.awaitsAcknowledgement() || phase == Phase.RINGBACK);
    }

    /** Whether there is nothing about it that an operator should know. */
    boolean isQuiet() {
        return phase == Phase.NORMAL && !active && !shelf.isSet() && !chatter.flag.isSet();
    }

    boolean isWorthSaving() {
        return !isQuiet() || suppressed || delayedSince.isPresent();
    }

    void giveUpFirstOut() {
        phase = AnnunciatorSequence.subsequent(phase);
    }

    void moveTo(Phase next) {
        // A first-out reset makes no new alarm, so it must not undo a silence.
        if (next != phase && !(phase.awaitsAcknowledgement() && next.awaitsAcknowledgement())) {
            silenced = false;
        }
        phase = next;
    }
}
