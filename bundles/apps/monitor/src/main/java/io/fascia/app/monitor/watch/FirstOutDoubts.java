package io.fascia.app.monitor.watch;

import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/**
 * Knows when the order of trips says nothing. A row that is abnormal at its first reading, after a start or a lost
 * link, became so at a time that nobody saw.
 */
final class FirstOutDoubts {
    private final Time time;
    private final Set<String> unread = new HashSet<>();
    private final Set<String> foundAbnormal = new HashSet<>();
    private long startEnds;

    FirstOutDoubts(Time time) {
        this.time = time;
        this.startEnds = time.nanos();
    }

    /** For a row that is new. */
    void expect(String row) {
        unread.add(row);
    }

    void retain(Set<String> rows) {
        unread.retainAll(rows);
        foundAbnormal.retainAll(rows);
    }

    /** A predecessor has watched the rows until now. */
    void resume() {
        unread.clear();
        startEnds = time.nanos();
    }

    /** For this long, a row that is unread may yet turn out to have tripped first. Later its signal is just dead. */
    void begin(Duration grace) {
        startEnds = time.nanos() + grace.toNanos();
    }

    /** Call it for all the rows that a change touches, before any of them rises. */
    void note(String row, ConditionResult result, boolean active) {
        if (active || !result.isAbnormal()) {
            foundAbnormal.remove(row);
        }
        if (!active && result.equals(ConditionResult.UNKNOWN)) {
            unread.add(row);
        } else if (unread.remove(row) && !active && result.isAbnormal()) {
            foundAbnormal.add(row);
        }
    }

    /** For a row that rises now: whether another may have tripped before it. */
    boolean mayNotBeFirst(String row) {
        boolean timeUnknown = foundAbnormal.remove(row);
        return !foundAbnormal.isEmpty() || (!unread.isEmpty() && (timeUnknown || time.nanos() - startEnds < 0));
    }
}
