package io.fascia.watchdog;

import io.fascia.api.ComponentId;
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
 * Whether the runtime moves. It does not if a vital thread hangs, or a component that holds lines, whose chip would
 * keep a frozen picture. A component that fails and tries again is moving, and a blocked source only makes its signal
 * stale.
 */
final class HangDetector {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Time time;
    private final Supplier<List<ComponentId>> hungOnLines;
    private final Map<VitalThread, Probe> probes = new ConcurrentHashMap<>();

    HangDetector(Time time, Supplier<List<ComponentId>> hungOnLines) {
        this.time = time;
        this.hungOnLines = hungOnLines;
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
        return hungOnLines.get().stream().findFirst().map(HangDetector::hung);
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
