package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Priority;
import io.fascia.app.monitor.list.AlarmList;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Raises the built-in alarms about signals that are not good. One cause is one alarm: a single signal gets its {@code
 * signal:} alarm, and signals that fail together with their link or device get that component's {@code panel:} alarm.
 * A formula that is dead only because of its input counts as that input.
 */
final class BadSignalWatch {
    /** This many signals of one source that fail together have one cause, even if the source says that it is ok. */
    private static final int MANY = 4;

    private final SignalAlarms alarms;
    private final Function<String, Optional<ComponentId>> sources;
    private final PanelWatch panel;
    private final Time time;
    private final Deadlines<WatchedSignal> delays = new Deadlines<>();
    private final Map<ComponentId, Outage> outages = new LinkedHashMap<>();
    private final Map<WatchedSignal, Outage> outageOf = new HashMap<>();
    private final Map<WatchedSignal, Cause> causes = new HashMap<>();

    /** For each cause that has a {@code signal:} alarm, the signals that it stands for. */
    private final Map<Cause, Set<WatchedSignal>> alarmed = new HashMap<>();

    private Set<String> essential = Set.of();
    private Duration grace = Duration.ZERO;

    /** The signals of one source that are not good, and have no alarm of their own. */
    private static final class Outage {
        final ComponentId source;
        final Set<WatchedSignal> delayed = new LinkedHashSet<>();
        final Set<WatchedSignal> announced = new LinkedHashSet<>();
        long announcedAt;

        Outage(ComponentId source) {
            this.source = source;
        }
    }

    BadSignalWatch(
            Annunciator annunciator, PanelWatch panel, Time time, Function<String, Optional<ComponentId>> sources) {
        this.alarms = new SignalAlarms(annunciator);
        this.panel = panel;
        this.time = time;
        this.sources = sources;
    }

    /** Answers the names of the signals' alarms. Call {@link #changed} for every signal next. */
    Set<String> configure(List<AlarmRule> rules, Duration awayGrace, OptionalInt lamp) {
        grace = awayGrace;
        essential = rules.stream().flatMap(AlarmRule::essentialSignals).collect(Collectors.toSet());
        Set<String> names = alarms.configure(rules, lamp);
        causes.keySet().removeIf(signal -> !essential.contains(signal.name));
        alarmed.clear();
        List.copyOf(outageOf.keySet()).stream()
                .filter(signal -> !alarms.has(signal))
                .forEach(this::leaveOutage);
        return names;
    }

    void changed(WatchedSignal signal) {
        if (!signal.known || !essential.contains(signal.name)) {
            return;
        }
        boolean good = signal.observation.value().isPresent();
        Cause before = good ? causes.remove(signal) : causes.put(signal, Cause.of(signal, sources));
        if (!alarms.has(signal)) {
            return;
        }
        if (before != null && !before.equals(causes.get(signal))) {
            leaveAlarm(signal, before);
        }
        if (good) {
            leaveOutage(signal);
            alarms.clear(signal);
        } else if (alarms.isActive(signal)) {
            alarmed.computeIfAbsent(causeOf(signal), unused -> new LinkedHashSet<>())
                    .add(signal);
            alarms.renew(signal);
        } else if (!alarmed.getOrDefault(causeOf(signal), Set.of()).contains(signal)) {
            joinOutage(signal);
        }
    }

    long nextDue() {
        return delays.next();
    }

    void judgeNextDue() {
        WatchedSignal signal = delays.takeNext();
        Outage outage = Objects.requireNonNull(outageOf.get(signal));
        if (!failTogether(outage, Stream.concat(outage.announced.stream(), outage.delayed.stream()))) {
            raiseAlone(signal, outage);
            return;
        }
        // A unit that fails long after another on the same link is news. One that is only found again at a start is
        // not.
        boolean isNews = outage.delayed.stream().anyMatch(joining -> joining.hasBeenGood)
                && (outage.announced.isEmpty() || time.nanos() - outage.announcedAt > grace.toNanos());
        outage.delayed.forEach(delays::cancel);
        outage.announced.addAll(outage.delayed);
        outage.delayed.clear();
        outage.announcedAt = time.nanos();
        announce(outage, isNews);
    }

    /** Keeps the alarms of the sources up to date, and answers what its alarms tell. */
    SignalTrouble scan() {
        Set<ComponentId> held = new HashSet<>();
        outages.values().removeIf(outage -> outage.delayed.isEmpty() && outage.announced.isEmpty());
        for (Outage outage : outages.values()) {
            if (failTogether(outage, outage.announced.stream())) {
                announce(outage, false);
            } else {
                // The source is back. Signals that do not follow it get alarms of their own.
                outage.announced.forEach(signal -> delays.set(signal, time.nanos() + grace.toNanos()));
                outage.delayed.addAll(outage.announced);
                outage.announced.clear();
            }
            if (!outage.announced.isEmpty() || countCauses(outage.delayed.stream()) > 1) {
                held.add(outage.source);
            }
        }
        Map<ComponentId, Long> failedAt = new HashMap<>();
        causes.forEach((signal, cause) -> failedAt.merge(cause.source(), signal.badSince, Math::max));
        return new SignalTrouble(
                held, failedAt, causes.values().stream().map(Cause::signal).collect(Collectors.toSet()));
    }

    private long countCauses(Stream<WatchedSignal> dead) {
        return dead.map(this::causeOf).distinct().limit(MANY).count();
    }

    private boolean failTogether(Outage outage, Stream<WatchedSignal> dead) {
        long signals = countCauses(dead);
        return signals >= MANY
                || (signals > 1
                        && !outage.source.equals(Cause.NO_SOURCE)
                        && panel.problemOf(outage.source).isPresent());
    }

    private void announce(Outage outage, boolean isNews) {
        Priority priority = alarms.mostUrgent(outage.announced);
        WatchedSignal first = outage.announced.iterator().next();
        String reason = panel.problemOf(outage.source)
                .filter(problem -> first.provided)
                .orElseGet(
                        () -> first.name + ": " + first.observation.asReading().reason());
        panel.lost(outage.source, priority, outage.announced.size() + " signals have no reading; " + reason, isNews);
    }

    /** One alarm for the signal and the formulas that have died with it: that of the cause itself, if it has one. */
    private void raiseAlone(WatchedSignal due, Outage outage) {
        Cause cause = causeOf(due);
        List<WatchedSignal> dead = outage.delayed.stream()
                .filter(signal -> causeOf(signal).equals(cause))
                .toList();
        dead.forEach(this::leaveOutage);
        Set<WatchedSignal> all = alarmed.computeIfAbsent(cause, unused -> new LinkedHashSet<>());
        all.addAll(dead);
        WatchedSignal named = all.stream()
                .filter(alarms::isActive)
                .findFirst()
                .or(() -> dead.stream()
                        .filter(signal -> signal.name.equals(cause.signal()))
                        .findFirst())
                .orElse(due);
        alarms.raise(named, all);
    }

    /** If the alarm was this signal's, the others need a new one unless they soon follow it. */
    private void leaveAlarm(WatchedSignal signal, Cause cause) {
        Set<WatchedSignal> others = alarmed.get(cause);
        if (others != null && others.remove(signal) && alarms.isActive(signal)) {
            alarmed.remove(cause);
            for (WatchedSignal other : others) {
                other.badSince = time.nanos();
                changed(other);
            }
        }
    }

    private Cause causeOf(WatchedSignal dead) {
        return Objects.requireNonNull(causes.get(dead));
    }

    private void joinOutage(WatchedSignal signal) {
        Outage outage = outages.computeIfAbsent(causeOf(signal).source(), Outage::new);
        if (!outage.equals(outageOf.get(signal))) {
            // A source that comes late needs its time to read, and publishes its signals one by one.
            signal.badSince = outageOf.containsKey(signal) ? time.nanos() : signal.badSince;
            leaveOutage(signal);
            outageOf.put(signal, outage);
        }
        if (!outage.announced.contains(signal)) {
            outage.delayed.add(signal);
            delays.set(signal, signal.badSince + (signal.hasBeenGood ? AlarmList.BUILT_IN_DELAY : grace).toNanos());
        }
    }

    private void leaveOutage(WatchedSignal signal) {
        Outage outage = outageOf.remove(signal);
        if (outage != null) {
            delays.cancel(signal);
            outage.delayed.remove(signal);
            outage.announced.remove(signal);
        }
    }
}
