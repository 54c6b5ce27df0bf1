package io.fascia.app.monitor.watch;

import io.fascia.api.ComponentId;
import io.fascia.api.alarm.Priority;
import io.fascia.api.signal.Observation;
import io.fascia.app.monitor.list.AlarmCondition;
import io.fascia.app.monitor.list.AlarmList;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.Comparator;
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
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/**
 * Raises the built-in alarms about signals that are not good. One cause is one alarm: a single signal gets its {@code
 * signal:} alarm, and signals that fail together with their link or device get that component's {@code panel:} alarm.
 */
final class BadSignalWatch {
    /** This many signals of one source that fail together have one cause, even if the source says that it is ok. */
    private static final int MANY = 4;

    /** Stands for the source of the signals that no component has ever provided. */
    private static final ComponentId NO_SOURCE = new ComponentId("signals", "signals");

    private final Annunciator annunciator;
    private final PanelWatch panel;
    private final Time time;
    private final Deadlines<WatchedSignal> delays = new Deadlines<>();
    private final Map<ComponentId, Outage> outages = new LinkedHashMap<>();
    private final Map<WatchedSignal, Outage> outageOf = new HashMap<>();
    private final Map<String, Priority> priorities = new HashMap<>();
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

    BadSignalWatch(Annunciator annunciator, PanelWatch panel, Time time) {
        this.annunciator = annunciator;
        this.panel = panel;
        this.time = time;
    }

    /**
     * Defines an alarm for each signal that has no {@code bad} row, as urgent as the most urgent alarm that depends on
     * it, and answers their names.
     */
    Set<String> configure(List<AlarmRule> rules, Duration awayGrace, OptionalInt lamp) {
        grace = awayGrace;
        priorities.clear();
        BinaryOperator<Priority> moreUrgent = BinaryOperator.minBy(Comparator.naturalOrder());
        rules.forEach(rule -> rule.essentialSignals()
                .forEach(name -> priorities.merge(name, rule.definition().priority(), moreUrgent)));
        rules.stream()
                .filter(rule -> rule.condition().when() == AlarmCondition.When.BAD)
                .map(AlarmRule::signal)
                .forEach(priorities::remove);
        List.copyOf(outageOf.keySet()).stream()
                .filter(signal -> !priorities.containsKey(signal.name))
                .forEach(this::leaveOutage);
        priorities.forEach((signal, priority) -> annunciator.define(new AlarmDefinition(
                AlarmDefinition.SIGNAL_PREFIX + signal, "bad", signal + " bad", priority, Optional.of(signal), lamp)));
        return priorities.keySet().stream()
                .map(signal -> AlarmDefinition.SIGNAL_PREFIX + signal)
                .collect(Collectors.toSet());
    }

    void changed(WatchedSignal signal) {
        if (!signal.known || !priorities.containsKey(signal.name)) {
            return;
        }
        String alarm = AlarmDefinition.SIGNAL_PREFIX + signal.name;
        Observation seen = signal.observation;
        if (seen.value().isPresent()) {
            leaveOutage(signal);
            annunciator.observe(alarm, ConditionResult.normal(Duration.ZERO, () -> AlarmRule.describe(seen)));
        } else if (annunciator.isActive(alarm)) {
            raiseAlone(signal);
        } else {
            joinOutage(signal);
        }
    }

    long nextDue() {
        return delays.next();
    }

    void judgeNextDue() {
        WatchedSignal signal = delays.takeNext();
        Outage outage = Objects.requireNonNull(outageOf.get(signal));
        if (!haveOneCause(outage, outage.delayed.size() + outage.announced.size())) {
            leaveOutage(signal);
            raiseAlone(signal);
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

    /** Keeps the alarms of the sources up to date, and answers the sources whose alarms are in its hands. */
    Set<ComponentId> scan() {
        Set<ComponentId> held = new HashSet<>();
        outages.values().removeIf(outage -> outage.delayed.isEmpty() && outage.announced.isEmpty());
        for (Outage outage : outages.values()) {
            if (haveOneCause(outage, outage.announced.size())) {
                announce(outage, false);
            } else {
                // The source is back. Signals that do not follow it get alarms of their own.
                outage.announced.forEach(signal -> delays.set(signal, time.nanos() + grace.toNanos()));
                outage.delayed.addAll(outage.announced);
                outage.announced.clear();
            }
            if (!outage.announced.isEmpty() || outage.delayed.size() > 1) {
                held.add(outage.source);
            }
        }
        return held;
    }

    private boolean haveOneCause(Outage outage, int signals) {
        return signals >= MANY
                || (signals > 1
                        && !outage.source.equals(NO_SOURCE)
                        && panel.problemOf(outage.source).isPresent());
    }

    private void announce(Outage outage, boolean isNews) {
        Priority priority = outage.announced.stream()
                .map(signal -> priorities.getOrDefault(signal.name, Priority.LOW))
                .min(Comparator.naturalOrder())
                .orElseThrow();
        WatchedSignal first = outage.announced.iterator().next();
        String reason = panel.problemOf(outage.source)
                .filter(problem -> first.provided)
                .orElseGet(
                        () -> first.name + ": " + first.observation.asReading().reason());
        panel.lost(outage.source, priority, outage.announced.size() + " signals have no reading; " + reason, isNews);
    }

    private void raiseAlone(WatchedSignal signal) {
        Observation seen = signal.observation;
        annunciator.observe(
                AlarmDefinition.SIGNAL_PREFIX + signal.name,
                ConditionResult.abnormal(Duration.ZERO, () -> seen.asReading().reason()));
    }

    private void joinOutage(WatchedSignal signal) {
        // A signal that a bundle has published by itself shares its source with no other.
        ComponentId source =
                signal.source.orElseGet(() -> signal.provided ? new ComponentId("signal", signal.name) : NO_SOURCE);
        Outage outage = outages.computeIfAbsent(source, Outage::new);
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
