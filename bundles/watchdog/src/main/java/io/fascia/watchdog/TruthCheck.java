package io.fascia.watchdog;

import io.fascia.api.ComponentId;
import io.fascia.kit.host.ComponentHealth;
import io.fascia.kit.host.ComponentHealth.Condition;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * Whether the panel shows the truth: nothing hangs, and every driver and alarm monitor runs without a defect. A missing
 * signal, a rejected file and an unplugged chip are reported by the panel itself, and do not count. For one thread.
 */
final class TruthCheck {
    /** Time for a good update to replace a driver or a monitor. */
    static final Duration RESTART = Duration.ofSeconds(3);

    private final Time time;
    private final HangDetector hangs;
    private final Supplier<List<ComponentHealth>> health;
    private final Supplier<List<ComponentId>> essential;
    private final Map<ComponentId, Long> absentSince = new HashMap<>();

    /** The last argument gives the configured drivers and monitors, since the host knows only those that have run. */
    TruthCheck(
            Time time,
            HangDetector hangs,
            Supplier<List<ComponentHealth>> health,
            Supplier<List<ComponentId>> essential) {
        this.time = time;
        this.hangs = hangs;
        this.health = health;
        this.essential = essential;
    }

    /** Why the panel cannot be trusted, if it cannot. Ask often. */
    Optional<String> doubt() {
        List<ComponentHealth> all = health.get();
        Optional<String> absence = lastingAbsence(all);
        return hangs.stall()
                .or(() -> all.stream()
                        .filter(one -> one.essential() && one.condition() == Condition.DEFECT)
                        .findFirst()
                        .map(one -> one.component() + " has a defect; roll back or replace its bundle"))
                .or(() -> absence);
    }

    private Optional<String> lastingAbsence(List<ComponentHealth> all) {
        Set<ComponentId> absent = new TreeSet<>(essential.get());
        for (ComponentHealth one : all) {
            if (one.condition() != Condition.STOPPED) {
                absent.remove(one.component());
            } else if (one.essential()) {
                absent.add(one.component());
            }
        }
        long now = time.nanos();
        absentSince.keySet().retainAll(absent);
        absent.forEach(id -> absentSince.putIfAbsent(id, now));
        return absent.stream()
                .filter(id -> now - absentSince.getOrDefault(id, now) >= RESTART.toNanos())
                .findFirst()
                .map(id -> id + " is not running; start its bundle");
    }
}
