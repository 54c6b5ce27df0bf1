package io.fascia.app.monitor.watch;

import io.fascia.app.monitor.list.AlarmRule;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.app.monitor.logic.ConditionResult;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Judges the rows of the list. A change costs only the rows that depend on its signal. */
final class RowJudge {
    private static final ConditionResult SUPPRESSED = ConditionResult.normal(Duration.ZERO, () -> "suppressed");

    private final Annunciator annunciator;
    private final Time time;
    private final Function<String, WatchedSignal> signals;
    private final FormulaInputs inputs;
    private final FirstOutDoubts doubts;
    private final Deadlines<String> delays = new Deadlines<>();
    private final Map<String, AlarmRule> rules = new LinkedHashMap<>();
    private final Map<String, List<AlarmRule>> bySignal = new HashMap<>();
    private final Map<String, RemovedRow> removed = new LinkedHashMap<>();
    private List<AlarmRule> withoutCalls = List.of();
    private Duration grace = Duration.ZERO;

    private record Verdict(AlarmRule rule, ConditionResult result) {}

    /** A row that may yet return, as it does when a save stalls. A trip in between must not be lost. */
    private static final class RemovedRow {
        final AlarmRule rule;
        final long since;
        boolean abnormal;
        Optional<ConditionResult> trip = Optional.empty();

        RemovedRow(AlarmRule rule, long since, boolean abnormal) {
            this.rule = rule;
            this.since = since;
            this.abnormal = abnormal;
        }
    }

    RowJudge(Annunciator annunciator, Time time, Function<String, WatchedSignal> signals, FormulaInputs inputs) {
        this.annunciator = annunciator;
        this.time = time;
        this.signals = signals;
        this.inputs = inputs;
        this.doubts = new FirstOutDoubts(time);
    }

    /** Call it while the annunciator still has the alarms of the rows that go. It is given those of the new list. */
    void configure(List<AlarmRule> list, Duration awayGrace) {
        grace = awayGrace;
        rules.values()
                .forEach(rule -> removed.put(
                        rule.name(), new RemovedRow(rule, time.nanos(), annunciator.isActive(rule.name()))));
        rules.clear();
        delays.clear();
        for (AlarmRule rule : list) {
            rules.put(rule.name(), rule);
            annunciator.define(rule.definition());
            if (!removed.containsKey(rule.name())) {
                doubts.expect(rule.name());
            }
            Optional.ofNullable(removed.remove(rule.name()))
                    .filter(row -> row.rule
                            .definition()
                            .condition()
                            .equals(rule.definition().condition()))
                    .flatMap(row -> row.trip)
                    .ifPresent(trip -> annunciator.observe(rule.name(), trip));
        }
        doubts.retain(rules.keySet());
        withoutCalls = list.stream()
                .filter(rule -> rule.suppress()
                        .filter(formula -> formula.usesAlarms() || formula.usesTimeOfDay())
                        .isPresent())
                .toList();
        index();
    }

    List<AlarmRule> justRemoved() {
        return removed.values().stream().map(row -> row.rule).toList();
    }

    /** Answers whether it has forgotten any, so that fewer signals are needed. */
    boolean forgetRemovedRows() {
        long now = time.nanos();
        boolean any = removed.values().removeIf(row -> now - row.since >= Annunciator.ROW_MAY_RETURN_FOR.toNanos());
        if (any) {
            index();
        }
        return any;
    }

    Set<String> signalNames() {
        Set<String> names = new LinkedHashSet<>();
        allRules().flatMap(AlarmRule::signals).forEach(names::add);
        return names;
    }

    /** Whether a row that is in the list depends on this signal. */
    boolean needs(String signal) {
        return bySignal.getOrDefault(signal, List.of()).stream().anyMatch(rule -> rules.containsKey(rule.name()));
    }

    void changed(WatchedSignal signal) {
        judge(bySignal.getOrDefault(signal.name, List.of()));
    }

    void judgeAll() {
        judge(rules.values());
    }

    /** Judges the rows whose suppression depends on alarms or on the time of day, which no signal announces. */
    void judgeSuppressions() {
        judge(withoutCalls);
    }

    /** Says that nobody has watched the signals before now. */
    void begin() {
        doubts.begin(grace);
    }

    /** Says that a predecessor has watched them. */
    void resume() {
        doubts.resume();
    }

    long nextDue() {
        return delays.next();
    }

    void judgeNextDue() {
        AlarmRule rule = Objects.requireNonNull(rules.get(delays.takeNext()));
        apply(verdictOn(rule), true);
    }

    private void judge(Collection<AlarmRule> touched) {
        List<Verdict> verdicts = new ArrayList<>(touched.size());
        for (AlarmRule rule : touched) {
            if (rule.signals().map(signals).allMatch(signal -> signal.known)) {
                Optional.ofNullable(removed.get(rule.name()))
                        .ifPresentOrElse(row -> judgeRemoved(rule, row), () -> verdicts.add(verdictOn(rule)));
            }
        }
        verdicts.forEach(verdict -> apply(verdict, verdict.result.delay().isZero()));
    }

    private void judgeRemoved(AlarmRule rule, RemovedRow row) {
        ConditionResult result = resultOf(rule, row.abnormal);
        row.trip = !row.abnormal && !isSuppressed(rule) && isTrip(result) ? Optional.of(result) : row.trip;
        row.abnormal = result.equals(ConditionResult.UNKNOWN) ? row.abnormal : result.isAbnormal();
    }

    private Verdict verdictOn(AlarmRule rule) {
        boolean active = annunciator.isActive(rule.name());
        ConditionResult result = isSuppressed(rule) ? SUPPRESSED : resultOf(rule, active);
        doubts.note(rule.name(), result, active);
        return new Verdict(rule, result);
    }

    private void apply(Verdict verdict, boolean delayIsOver) {
        String name = verdict.rule.name();
        // A suppression can depend on an alarm that the same change has raised a moment ago.
        boolean suppressed = isSuppressed(verdict.rule);
        ConditionResult result =
                suppressed == verdict.result.equals(SUPPRESSED) ? verdict.result : verdictOn(verdict.rule).result;
        annunciator.setSuppressed(name, suppressed);
        if (delayIsOver && result.isAbnormal() && !annunciator.isActive(name) && doubts.mayNotBeFirst(name)) {
            annunciator.withholdFirstOut();
        }
        annunciator
                .observe(name, result)
                .ifPresentOrElse(left -> delays.set(name, time.nanos() + left.toNanos()), () -> delays.cancel(name));
    }

    private ConditionResult resultOf(AlarmRule rule, boolean active) {
        Duration patience = signals.apply(rule.signal()).hasBeenGood ? Duration.ZERO : grace;
        return rule.judge(name -> signals.apply(name).observation, active, patience);
    }

    /** A formula that is not good suppresses nothing. */
    private boolean isSuppressed(AlarmRule rule) {
        return rule.suppress()
                .filter(formula -> Formula.isTrue(formula.evaluateNumber(inputs)))
                .isPresent();
    }

    private static boolean isTrip(ConditionResult result) {
        return result.isAbnormal() && result.delay().isZero();
    }

    private Stream<AlarmRule> allRules() {
        return Stream.concat(rules.values().stream(), justRemoved().stream());
    }

    private void index() {
        bySignal.clear();
        allRules()
                .forEach(rule -> rule.signals()
                        .forEach(name -> bySignal.computeIfAbsent(name, unused -> new ArrayList<>(1))
                                .add(rule)));
    }
}
