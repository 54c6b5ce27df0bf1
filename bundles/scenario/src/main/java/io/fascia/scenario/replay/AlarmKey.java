package io.fascia.scenario.replay;

import java.util.Comparator;

/** One alarm of one monitor. */
record AlarmKey(String monitor, String alarm) {
    static final Comparator<AlarmKey> ORDER =
            Comparator.comparing(AlarmKey::monitor).thenComparing(AlarmKey::alarm);

    /** Faults of chips and links are not in a recording. */
    boolean isAboutThePanel() {
        return alarm.startsWith("panel:");
    }
}
