package io.fascia.app.monitor.watch;

import io.fascia.api.alarm.Priority;
import io.fascia.api.signal.Observation;
import io.fascia.app.monitor.list.AlarmCondition;
import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.AlarmDefinition;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import java.time.Duration;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** The {@code signal:} alarms: one for each signal of the list that has no {@code bad} row. */
final class SignalAlarms {
    private final Annunciator annunciator;
    private final Map<String, Priority> priorities = new HashMap<>();
    private OptionalInt lamp = OptionalInt.empty();

    SignalAlarms(Annunciator annunciator) {
        this.annunciator = annunciator;
    }

    /** Defines each as urgent as the most urgent alarm that depends on its signal, and answers their names. */
    Set<String> configure(List<AlarmRule> rules, OptionalInt builtInLamp) {
        lamp = builtInLamp;
        priorities.clear();
        BinaryOperator<Priority> moreUrgent = BinaryOperator.minBy(Comparator.naturalOrder());
        rules.forEach(rule -> rule.essentialSignals()
                .forEach(name -> priorities.merge(name, rule.definition().priority(), moreUrgent)));
        rules.stream()
                .filter(rule -> rule.condition().when() == AlarmCondition.When.BAD)
                .map(AlarmRule::signal)
                .forEach(priorities::remove);
        priorities.forEach(this::define);
        return priorities.keySet().stream().map(SignalAlarms::alarmOf).collect(Collectors.toSet());
    }

    boolean has(WatchedSignal signal) {
        return priorities.containsKey(signal.name);
    }

    boolean isActive(WatchedSignal signal) {
        return annunciator.isActive(alarmOf(signal.name));
    }

    Priority mostUrgent(Collection<WatchedSignal> signals) {
        return signals.stream()
                .map(signal -> priorities.getOrDefault(signal.name, Priority.LOW))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** Raises one signal's alarm for all of these. */
    void raise(WatchedSignal signal, Collection<WatchedSignal> deadWithIt) {
        define(signal.name, mostUrgent(deadWithIt));
        renew(signal);
    }

    void renew(WatchedSignal signal) {
        Observation seen = signal.observation;
        annunciator.observe(
                alarmOf(signal.name),
                ConditionResult.abnormal(Duration.ZERO, () -> seen.asReading().reason()));
    }

    void clear(WatchedSignal signal) {
        Observation seen = signal.observation;
        annunciator.observe(
                alarmOf(signal.name), ConditionResult.normal(Duration.ZERO, () -> AlarmRule.describe(seen)));
    }

    private void define(String signal, Priority priority) {
        annunciator.define(
                new AlarmDefinition(alarmOf(signal), "bad", signal + " bad", priority, Optional.of(signal), lamp));
    }

    private static String alarmOf(String signal) {
        return AlarmDefinition.SIGNAL_PREFIX + signal;
    }
}
