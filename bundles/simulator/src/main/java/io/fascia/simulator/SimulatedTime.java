package io.fascia.simulator;

import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Simulated time. Between frames it follows the steady clock. Within one, only the holds that the frame asks for pass,
 * so a slow computer cannot hide a pulse that a fast one would make too short.
 */
final class SimulatedTime {
    private final Time time;
    private final Map<SimulatedChip, Long> wakeUps = new LinkedHashMap<>();
    private long caughtUpAt;
    private long nanos;
    private long instant;

    SimulatedTime(Time time) {
        this.time = time;
        this.caughtUpAt = time.nanos();
    }

    long nanos() {
        return nanos;
    }

    /** Tells apart moves that follow each other with no time between. */
    long instant() {
        return instant;
    }

    void nextInstant() {
        instant++;
    }

    void catchUp() {
        long now = time.nanos();
        long elapsed = now - caughtUpAt;
        caughtUpAt = now;
        pass(elapsed);
    }

    /** Wakes the chips whose time comes on the way, each at its time. */
    void pass(long duration) {
        long end = nanos + duration;
        for (var next = first(); next.isPresent() && next.get().getValue() <= end; next = first()) {
            SimulatedChip chip = next.get().getKey();
            nanos = Math.max(nanos, next.get().getValue());
            cancelWakeUp(chip);
            nextInstant();
            chip.react();
        }
        nanos = end;
    }

    void wakeAt(SimulatedChip chip, long when) {
        wakeUps.put(chip, when);
    }

    void cancelWakeUp(SimulatedChip chip) {
        wakeUps.remove(chip);
    }

    Optional<Duration> untilNextWakeUp() {
        return first().map(next -> Duration.ofNanos(Math.max(0, next.getValue() - nanos)));
    }

    private Optional<Map.Entry<SimulatedChip, Long>> first() {
        return wakeUps.isEmpty()
                ? Optional.empty()
                : wakeUps.entrySet().stream().min(Map.Entry.comparingByValue());
    }
}
