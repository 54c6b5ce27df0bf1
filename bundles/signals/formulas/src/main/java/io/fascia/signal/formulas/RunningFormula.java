package io.fascia.signal.formulas;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.formula.MemoryCall;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.signal.formulas.memory.FunctionMemory;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row while it runs: its signal, its memories and its last result. */
final class RunningFormula implements FormulaInputs {
    /** The list renews every result well within this, so that only those of a list that hangs or stops grow stale. */
    private static final Duration LIFETIME = Duration.ofSeconds(5);

    private final FormulaRow row;
    private final LiveSignal signal;
    private final FormulaInputs panel;
    private final Map<MemoryCall, FunctionMemory> memories;
    private final Map<MemoryCall, Observation> recalled = new HashMap<>();
    private final Optional<String> circle;
    private @Nullable Observation result;

    /** The memories are in the order of {@link FormulaRow#memoryUses}. */
    RunningFormula(
            FormulaRow row,
            LiveSignal signal,
            FormulaInputs panel,
            Map<MemoryCall, FunctionMemory> memories,
            Optional<String> circle) {
        this.row = row;
        this.signal = signal;
        this.panel = panel;
        this.memories = memories;
        this.circle = circle;
    }

    FormulaRow row() {
        return row;
    }

    boolean changesWithTime() {
        return row.formula().usesTimeOfDay()
                || memories.keySet().stream().anyMatch(call -> call.type() != MemoryCall.Type.COUNT);
    }

    /** Works the formula out and publishes the result. Answers whether that has changed. */
    boolean workOut(long now) {
        Observation before = result;
        // A memory follows its input even in the branch of an IF that is not taken.
        memories.forEach((call, memory) -> recalled.put(call, update(call, memory, now)));
        Observation next = circle.isPresent()
                ? plain(Reading.bad("", now().toInstant(), "its formula " + circle.get()))
                : asSignal(row.formula().evaluate(this));
        result = next;
        renew();
        return before == null
                || !before.value().equals(next.value())
                || !before.text().equals(next.text())
                || !before.reason().equals(next.reason());
    }

    void renew() {
        if (result != null) {
            signal.report(result, LIFETIME);
        }
    }

    @Override
    public Observation observe(String name) {
        return panel.observe(name);
    }

    @Override
    public Observation countAlarms(AlarmState state, Optional<String> alarm) {
        return panel.countAlarms(state, alarm);
    }

    @Override
    public ZonedDateTime now() {
        return panel.now();
    }

    @Override
    public Observation recall(MemoryCall call) {
        return Objects.requireNonNull(recalled.get(call));
    }

    private Observation update(MemoryCall call, FunctionMemory memory, long now) {
        Observation input = call.input().evaluateNumber(this);
        Optional<Observation> reset = call.reset().map(condition -> condition.evaluateNumber(this));
        OptionalDouble value = memory.update(
                now, input.value(), reset.filter(Observation::isGood).map(Formula::isTrue));
        return Stream.concat(Stream.of(input), reset.stream())
                .filter(used -> !used.isGood())
                .findFirst()
                .orElseGet(() -> plain(
                        value.isPresent()
                                ? Reading.of(value.getAsDouble(), "", input.time())
                                : Reading.stale(
                                        "",
                                        input.time(),
                                        call.type() + " has not watched its input for long enough yet")));
    }

    /** Applies the row's own columns. */
    private Observation asSignal(Observation worked) {
        SignalSettings settings = row.settings();
        if (!worked.isGood()) {
            return plain(
                    new Reading(worked.value(), settings.unit(), worked.time(), worked.quality(), worked.reason()));
        }
        if (worked.value().isEmpty() || settings.description().holdsText()) {
            return Observation.ofText(
                    Wording.printable(worked.text()
                            .orElseGet(() -> SignalFormat.number(worked.value().orElseThrow()))),
                    worked.time());
        }
        return plain(settings.reading(worked.value().getAsDouble(), worked.time()));
    }

    private static Observation plain(Reading reading) {
        return Observation.of(reading, SignalDescription.PLAIN);
    }
}
