package io.fascia.signal.formulas;

import io.fascia.api.Subscription;
import io.fascia.kit.app.SignalFollower;
import io.fascia.kit.formula.DependencyOrder;
import io.fascia.kit.formula.MemoryCall;
import io.fascia.kit.formula.PanelInputs;
import io.fascia.kit.host.Behaviour;
import io.fascia.kit.host.Departure;
import io.fascia.kit.host.Directory;
import io.fascia.kit.host.Outcome;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.signal.PublishedSignals;
import io.fascia.signal.formulas.memory.FunctionMemory;
import io.fascia.signal.formulas.memory.Memories;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs one list: follows its inputs, and publishes its results. */
final class FormulaList implements Behaviour<FormulasKind.Settings> {
    private static final Duration TICK = Duration.ofSeconds(1);

    /** A formula can trip the alarm that it counts. This keeps such a loop from taking a whole core. */
    private static final Duration BETWEEN_ALARM_COUNTS = Duration.ofMillis(20);

    private final Surroundings surroundings;
    private final SignalFollower follower;
    private final PanelInputs panel;
    private final PublishedSignals signals;
    private final Directory<ListDependencies> lists;
    private final AtomicBoolean listsChanged = new AtomicBoolean();
    private Subscription dependencies = () -> {};
    private Recalculation recalculation = new Recalculation(List.of());
    private Optional<String> circle = Optional.empty();
    private Outcome outcome = Outcome.ok();
    private @Nullable Memories memories;
    private FormulasKind.@Nullable Settings current;
    private long nextTick;
    private long nextAlarmCount;

    FormulaList(Surroundings surroundings) {
        this.surroundings = surroundings;
        this.follower = new SignalFollower(surroundings);
        this.panel = new PanelInputs(surroundings, follower::follow);
        this.signals = new PublishedSignals(surroundings);
        this.lists = surroundings.directory(ListDependencies.class, "formula list");
        this.nextAlarmCount = surroundings.time().nanos();
        lists.onChange(() -> {
            listsChanged.set(true);
            surroundings.wake();
        });
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Comparing 10,000 rows would cost more than the change that woke it.
    public Outcome step(FormulasKind.Settings settings) {
        long now = surroundings.time().nanos();
        Memories kept = memories == null ? new Memories(surroundings) : memories;
        memories = kept;
        // The changes that came before an edit belong to the formulas that were in force.
        catchUp(now);
        if (settings != current) {
            configure(settings);
        }
        if (listsChanged.getAndSet(false)) {
            arrange(settings, kept, now);
            catchUp(now);
        }
        if (now - nextTick >= 0) {
            nextTick = now + TICK.toNanos();
            recalculation.timePassed(now);
            kept.saveIfDue();
            outcome = judge(settings, kept);
        }
        return outcome.againWithin(Duration.ofNanos(nextTick - now))
                .againWithin(follower.untilDue())
                .againWithin(countAlarms(now));
    }

    @Override
    public void stop(Departure departure) {
        if (current != null) {
            long now = surroundings.time().nanos();
            catchUp(now);
            recalculation.timePassed(now);
        }
        follower.handOver();
        panel.close();
        signals.handOver();
        if (memories != null) {
            memories.close();
        }
    }

    private void catchUp(long now) {
        if (current != null) {
            follower.catchUp(changed -> recalculation.signalChanged(changed.name(), now));
        }
    }

    private void configure(FormulasKind.Settings settings) {
        Map<String, List<String>> inputs = FormulaRow.inputsOf(settings.rows());
        panel.in(settings.zone());
        signals.define(settings.rows().stream().map(FormulaRow::definition).toList());
        follower.followOnly(inputs.values().stream()
                .flatMap(List::stream)
                .filter(name -> !inputs.containsKey(name))
                .distinct()
                .toList());
        Subscription outdated = dependencies;
        dependencies = surroundings.publish(
                new ListDependencies(surroundings.id().toString(), inputs), List.of(ListDependencies.class));
        outdated.close();
        listsChanged.set(true);
        current = settings;
    }

    /** Puts the rows in order, beside those of all other lists, and works each out. */
    private void arrange(FormulasKind.Settings settings, Memories kept, long now) {
        Map<String, List<String>> inputs = new HashMap<>();
        lists.all().forEach(list -> inputs.putAll(list.inputs()));
        inputs.putAll(FormulaRow.inputsOf(settings.rows()));
        var order = new DependencyOrder(inputs);
        Map<Memories.Use, FunctionMemory> assigned = kept.assign(settings.rows().stream()
                .flatMap(row -> row.memoryUses().stream())
                .toList());
        var seen = new ListInputs(signals, panel);
        recalculation = new Recalculation(settings.rows().stream()
                .sorted(Comparator.comparingInt(row -> order.position(row.name())))
                .map(row -> new RunningFormula(
                        row,
                        signals.get(row.name()),
                        seen,
                        memoriesOf(row, assigned),
                        row.circleIn(order).map(Problem::message)))
                .toList());
        circle = settings.rows().stream()
                .flatMap(row -> row.circleIn(order).map(Problem::toString).stream())
                .findFirst();
        recalculation.everything(now);
        nextTick = now;
    }

    private static Map<MemoryCall, FunctionMemory> memoriesOf(
            FormulaRow row, Map<Memories.Use, FunctionMemory> assigned) {
        Map<MemoryCall, FunctionMemory> memories = new LinkedHashMap<>();
        row.memoryUses().forEach(use -> memories.put(use.call(), Objects.requireNonNull(assigned.get(use))));
        return memories;
    }

    /** Gives the time until it must be called again. */
    private Duration countAlarms(long now) {
        if (!recalculation.usesAlarms() || !panel.haveAlarmsChanged()) {
            return TICK;
        }
        if (now - nextAlarmCount < 0) {
            return Duration.ofNanos(nextAlarmCount - now);
        }
        nextAlarmCount = now + BETWEEN_ALARM_COUNTS.toNanos();
        recalculation.alarmsChanged(now);
        return TICK;
    }

    /** A dead input is its source's fault, and shows in the results. Only one that is not there at all is reported. */
    private Outcome judge(FormulasKind.Settings settings, Memories kept) {
        int count = settings.rows().size();
        return circle.or(kept::problem)
                .map(Outcome::fault)
                .or(() -> follower.describeFirstMissing().map(Outcome::waiting))
                .orElseGet(() -> Outcome.ok("works out " + count + (count == 1 ? " signal" : " signals")));
    }
}
