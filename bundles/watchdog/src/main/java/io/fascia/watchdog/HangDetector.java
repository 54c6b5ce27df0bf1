package io.fascia.watchdog;

import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.settings.Durations;
import io.fascia.kit.time.Time;
import io.fascia.kit.time.VitalThread;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Finds a hang that a restart would cure: of a vital thread, a driver, a monitor or any component that holds lines. A
 * component that fails and tries again is moving, and a blocked source only makes its signal stale.
 */
final class HangDetector {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Time time;
    private final Supplier<List<ComponentHealth>> health;
    private final Map<VitalThread, Probe> probes = new ConcurrentHashMap<>();

    HangDetector(Time time, Supplier<List<ComponentHealth>> health) {
        this.time = time;
        this.health = health;
    }

    void watch(VitalThread thread) {
        probes.put(thread, new Probe(thread));
    }

    void forget(VitalThread thread) {
        probes.remove(thread);
    }

    /** What hangs, if anything. To ask is also to probe, so ask often. */
    Optional<String> stall() {
        for (Probe probe : probes.values()) {
            if (probe.isOverdue()) {
                return Optional.of(hung(probe.thread.name()));
            }
        }
        return health.get().stream()
                .filter(one ->
                        one.condition() == ComponentHealth.Condition.HUNG && (one.holdsLines() || one.essential()))
                .findFirst()
                .map(one -> hung(one.component()));
    }

    private static String hung(Object what) {
        return what + " has hung for more than " + Durations.format(PATIENCE);
    }

    /** Keeps at most one empty task waiting for a thread. */
    private final class Probe {
        private final VitalThread thread;
        private volatile boolean answered = true;
        private long askedAt;

        Probe(VitalThread thread) {
            this.thread = thread;
        }

        synchronized boolean isOverdue() {
            if (answered) {
                answered = false;
                askedAt = time.nanos();
                thread.scheduler().after(Duration.ZERO, () -> answered = true);
            }
            return time.nanos() - askedAt > PATIENCE.toNanos();
        }
    }
}
