package io.fascia.app.monitor.logic;

import io.fascia.api.alarm.Phase;
import io.fascia.api.display.Flash;
import java.util.Optional;

/** The ISA-18.1 annunciator sequences. Each move may leave a phase that {@link #follow} then has to settle. */
public enum AnnunciatorSequence {
    /** Automatic reset. */
    A,
    /** Manual reset. */
    M,
    /** Automatic reset, with first-out flashing and a first-out reset. */
    F3A,
    /** Ringback. */
    R;

    /**
     * The phase that goes with the process as it is now.
     *
     * @param mayBeFirst whether a new alarm would be the first out
     */
    Phase follow(Phase phase, boolean abnormal, boolean mayBeFirst) {
        return switch (own(phase)) {
            case NORMAL -> abnormal ? newAlarm(mayBeFirst) : Phase.NORMAL;
            case ACKNOWLEDGED -> abnormal ? Phase.ACKNOWLEDGED : afterPassing();
            case RINGBACK -> abnormal ? Phase.ALARM : Phase.RINGBACK;
            case ALARM, FIRST_ALARM, FIRST_ACKNOWLEDGED -> own(phase);
        };
    }

    Phase acknowledge(Phase phase) {
        return switch (phase) {
            case ALARM -> Phase.ACKNOWLEDGED;
            case FIRST_ALARM -> Phase.FIRST_ACKNOWLEDGED;
            default -> phase;
        };
    }

    Phase reset(Phase phase, boolean abnormal) {
        return switch (phase) {
            case ACKNOWLEDGED, RINGBACK -> abnormal ? phase : Phase.NORMAL;
            default -> subsequent(phase);
        };
    }

    /** How the lamp is lit; empty for dark. */
    public static Optional<Flash> flash(Phase phase) {
        return switch (phase) {
            case NORMAL -> Optional.empty();
            case ALARM -> Optional.of(Flash.FAST);
            case FIRST_ALARM -> Optional.of(Flash.INTERMITTENT);
            case ACKNOWLEDGED -> Optional.of(Flash.STEADY);
            case FIRST_ACKNOWLEDGED, RINGBACK -> Optional.of(Flash.SLOW);
        };
    }

    private Phase newAlarm(boolean mayBeFirst) {
        return this == F3A && mayBeFirst ? Phase.FIRST_ALARM : Phase.ALARM;
    }

    private Phase afterPassing() {
        return switch (this) {
            case A, F3A -> Phase.NORMAL;
            case M -> Phase.ACKNOWLEDGED;
            case R -> Phase.RINGBACK;
        };
    }

    /** After the setting has changed, an alarm may be in a phase that only another sequence has. */
    private Phase own(Phase phase) {
        if (phase == Phase.RINGBACK && this != R) {
            return Phase.NORMAL;
        }
        return this == F3A ? phase : subsequent(phase);
    }

    static Phase subsequent(Phase phase) {
        return switch (phase) {
            case FIRST_ALARM -> Phase.ALARM;
            case FIRST_ACKNOWLEDGED -> Phase.ACKNOWLEDGED;
            default -> phase;
        };
    }
}
