package io.fascia.kit.formula;

import io.fascia.api.Subscription;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.signal.Reading;
import io.fascia.kit.alarm.Monitors;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Answers {@code ACTIVE} and {@code UNACKED}. It asks the monitors again only after a change, or after a second. */
final class AlarmCounter implements AutoCloseable {
    private static final Duration ASK_EVERY = Duration.ofSeconds(1);

    private final Surroundings surroundings;
    private final Directory<AlarmMonitor> directory;
    private final Map<AlarmMonitor, Subscription> monitors = new HashMap<>();
    private final AtomicBoolean changed = new AtomicBoolean(true);
    private Map<String, List<Alarm>> alarms = Map.of();
    private long askedAt;
    private long monitorSeenAt;
    private boolean known;

    AlarmCounter(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.directory = surroundings.directory(AlarmMonitor.class, "monitor");
        directory.onChange(this::noteChange);
    }

    boolean hasChanged() {
        return changed.get();
    }

    /** A shelved alarm is not counted, as it is on no lamp either. */
    Reading count(FormulaInputs.AlarmState state, Optional<String> name) {
        refresh();
        Instant now = surroundings.time().now();
        if (!known) {
            return Reading.bad("", now, state + " needs a monitor, and none is running; see fascia status");
        }
        List<Alarm> chosen = name.map(one -> alarms.getOrDefault(one, List.of()))
                .orElseGet(() -> alarms.values().stream().flatMap(List::stream).toList());
        if (name.isPresent() && chosen.isEmpty() && !AlarmNames.isBuiltIn(name.get())) {
            return Reading.bad("", now, Monitors.describeMissing(name.get(), alarms.keySet()));
        }
        if (state == FormulaInputs.AlarmState.ACTIVE
                && name.isPresent()
                && !chosen.stream().allMatch(Alarm::confirmed)) {
            return Reading.stale("", now, "alarm " + Wording.quote(name.get()) + " has no reading; see fascia alarms");
        }
        Predicate<Alarm> counts =
                state == FormulaInputs.AlarmState.ACTIVE ? Alarm::active : alarm -> !alarm.acknowledged();
        return Reading.of(
                (double) chosen.stream()
                        .filter(alarm -> !alarm.shelved())
                        .filter(counts)
                        .count(),
                "",
                now);
    }

    @Override
    public void close() {
        monitors.values().forEach(Subscription::close);
        monitors.clear();
    }

    private void refresh() {
        long now = surroundings.time().nanos();
        if (!changed.getAndSet(false) && now - askedAt < ASK_EVERY.toNanos()) {
            return;
        }
        askedAt = now;
        if (!monitors.isEmpty()) {
            monitorSeenAt = now;
        }
        List<AlarmMonitor> running = directory.all();
        if (!monitors.keySet().equals(Set.copyOf(running))) {
            close();
            running.forEach(monitor -> monitors.put(monitor, monitor.onChange(this::noteChange)));
        }
        if (running.isEmpty()) {
            // A monitor that is being updated is back in a moment, and a stack light must not wink for that.
            known &= now - monitorSeenAt < SignalFollower.SWAP_PATIENCE.toNanos();
        } else {
            known = true;
            alarms = running.stream()
                    .flatMap(monitor -> monitor.alarms().stream())
                    .collect(Collectors.groupingBy(Alarm::name));
        }
    }

    private void noteChange() {
        changed.set(true);
        surroundings.wake();
    }
}
