package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.Phase;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Optional;

/** Moves alarms through their sequence, gives out the first out, and tells the listener. */
final class AlarmTransitions {
    private final Time time;
    private final AlarmListener listener;
    private AnnunciatorSequence sequence = AnnunciatorSequence.A;
    private long lastOrder;

    /** Only a reset frees it. If its alarm is shelved or removed, no other alarm was the first. */
    private boolean firstOutTaken;

    AlarmTransitions(Time time, AlarmListener listener) {
        this.time = time;
        this.listener = listener;
    }

    void recall(AlarmState alarm) {
        firstOutTaken |= alarm.phase.isFirstOut();
        lastOrder = Math.max(lastOrder, alarm.order);
    }

    void use(AnnunciatorSequence next) {
        sequence = next;
        firstOutTaken &= next == AnnunciatorSequence.F3A;
    }

    boolean isFirstOutTaken() {
        return firstOutTaken;
    }

    void setFirstOutTaken(boolean taken) {
        firstOutTaken = taken;
    }

    void withholdFirstOut() {
        firstOutTaken |= sequence == AnnunciatorSequence.F3A;
    }

    void setActive(AlarmState alarm, boolean active, String detail) {
        if (alarm.shelf.isUp(time)) {
            takeOffShelf(alarm, "its time is up", "");
        }
        alarm.active = active;
        alarm.detail = detail;
        stamp(alarm);
        boolean beginsToChatter = active && alarm.chatter.rose(time.nanos());
        // Shelving is the cure for a nuisance, so what happens on the shelf stays out of the journal.
        if (alarm.shelf.isSet()) {
            firstOutTaken |= active && canBeFirst(alarm);
            listener.changedQuietly();
        } else {
            announce(alarm);
        }
        if (beginsToChatter) {
            tell(alarm, AlarmEvent.Type.CHATTERING, "", "");
        }
    }

    /** Makes a new alarm of one that is active already. */
    void raiseAgain(AlarmState alarm) {
        if (!alarm.shelf.isSet() && !alarm.isSounding()) {
            alarm.moveTo(Phase.NORMAL);
            stamp(alarm);
            announce(alarm);
        }
    }

    boolean acknowledge(AlarmState alarm, String by) {
        return press(alarm, sequence.acknowledge(alarm.phase), AlarmEvent.Type.ACKNOWLEDGED, by);
    }

    boolean reset(AlarmState alarm, String by) {
        return press(alarm, sequence.reset(alarm.phase, alarm.active), AlarmEvent.Type.RESET, by);
    }

    boolean silence(AlarmState alarm, String by) {
        boolean sounding = alarm.isSounding();
        if (sounding) {
            alarm.silenced = true;
            tell(alarm, AlarmEvent.Type.SILENCED, "", by);
        }
        return sounding;
    }

    void shelve(AlarmState alarm, Duration duration, String by) {
        alarm.shelf.set(time, duration);
        settle(alarm);
        tell(alarm, AlarmEvent.Type.SHELVED, "for " + Durations.format(duration), by);
    }

    void takeOffShelf(AlarmState alarm, String detail, String by) {
        alarm.shelf.cancel();
        tell(alarm, AlarmEvent.Type.UNSHELVED, detail, by);
        if (alarm.active) {
            announce(alarm);
        }
    }

    /** Ends a shelf or a chatter flag whose time is up. */
    void expire(AlarmState alarm) {
        if (alarm.chatter.flag.isUp(time.nanos())) {
            alarm.chatter.flag.cancel();
            tell(alarm, AlarmEvent.Type.SETTLED, "", "");
        }
        if (alarm.shelf.isUp(time)) {
            takeOffShelf(alarm, "its time is up", "");
        }
    }

    /** Brings the phase in line with the condition and the shelf. */
    void settle(AlarmState alarm) {
        boolean mayBeFirst = !firstOutTaken && canBeFirst(alarm);
        alarm.moveTo(alarm.shelf.isSet() ? Phase.NORMAL : sequence.follow(alarm.phase, alarm.active, mayBeFirst));
        firstOutTaken |= alarm.phase.isFirstOut();
    }

    void tell(AlarmState alarm, AlarmEvent.Type type, String detail, String by) {
        listener.happened(alarm.definition, type, detail, by, false);
    }

    /** The first out is there to tell what tripped the machine, so the panel's own faults never take it. */
    private boolean canBeFirst(AlarmState alarm) {
        return sequence == AnnunciatorSequence.F3A && !AlarmDefinition.isBuiltIn(alarm.name());
    }

    private void stamp(AlarmState alarm) {
        alarm.since = Optional.of(time.now());
        alarm.order = ++lastOrder;
    }

    private void announce(AlarmState alarm) {
        Phase before = alarm.phase;
        boolean chatters = alarm.chatter.flag.isSet();
        settle(alarm);
        alarm.silenced &= !alarm.active || chatters;
        String note = alarm.phase.isFirstOut() && !before.isFirstOut() ? ", first out" : "";
        AlarmEvent.Type type = alarm.active ? AlarmEvent.Type.RAISED : AlarmEvent.Type.CLEARED;
        listener.happened(alarm.definition, type, alarm.detail + note, "", chatters && alarm.phase == before);
    }

    private boolean press(AlarmState alarm, Phase next, AlarmEvent.Type type, String by) {
        if (next == alarm.phase) {
            return false;
        }
        alarm.moveTo(next);
        settle(alarm);
        tell(alarm, type, "", by);
        return true;
    }
}
