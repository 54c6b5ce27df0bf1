package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.AlarmEvent;

/** Hears of every change in an {@link Annunciator}. */
public interface AlarmListener {
    /**
     * Something for the monitor's journal.
     *
     * @param nuisance whether it is only one more rise or fall of a chattering alarm, which changes nothing for the operator
     */
    void happened(AlarmDefinition alarm, AlarmEvent.Type type, String detail, String by, boolean nuisance);

    /** An alarm's suppression has begun or ended. */
    void suppressed(AlarmDefinition alarm, boolean suppressed);

    /** Something that shows in {@link Annunciator#alarms()}, but is no event. */
    void changed();

    /** Something that is no event but has to be saved in time, such as a shelved alarm that becomes active. */
    void changedQuietly();
}
