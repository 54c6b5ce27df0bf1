package io.fascia.input.actions;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.formula.AlarmNames;
import io.fascia.kit.formula.DependencyOrder;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.input.WriteTarget;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** Checks actions against the other files: what they write, and whether they would set each other off. */
final class ActionCheck {
    /** The name under which every list declares its rows. */
    static final String KEY = "actions";

    private static final List<Double> TRIED_VALUES = List.of(0.0, 1.0, -1e9, 1e9);
    private static final int MOST_TRIED_SIGNALS = 4;

    private final CrossCheck panel;

    ActionCheck(CrossCheck panel) {
        this.panel = panel;
    }

    void check(List<ActionRow> rows) {
        var order = new DependencyOrder(rowsSetOff(panel.all(KEY, ActionRow.class)));
        for (ActionRow row : rows) {
            row.when().crossCheckNumber(row.whenPlace(), panel);
            row.value().ifPresent(value -> value.crossCheck(row.place(), panel));
            row.target().ifPresent(target -> checkWrite(row, target));
            if (row.task() instanceof Task.OnAlarms
                    && AlarmNames.areAllDeclared(panel)
                    && panel.find(AlarmNames.KEY, AlarmNames.class).isEmpty()) {
                panel.error(new Problem(row.place(), "needs a monitor; add a file such as fascia.monitor-panel.cfg"));
            }
            order.circleAt(row.label())
                    .ifPresent(circle -> panel.error(new Problem(
                            row.place(),
                            "can set itself off again and again, through " + circle + "; change one of these rows")));
        }
    }

    private void checkWrite(ActionRow row, WriteTarget target) {
        try {
            if (row.value().isEmpty()) {
                target.checkPulse(panel);
            } else {
                target.check(panel, constant(row).stream().toArray());
            }
        } catch (InvalidValueException noState) {
            panel.error(new Problem(row.place(), String.valueOf(noState.getMessage())));
        }
    }

    /** What a {@code set} writes, if that is always the same. */
    private OptionalDouble constant(ActionRow row) throws InvalidValueException {
        Optional<Observation> result = row.value()
                .filter(value -> value.signals().isEmpty())
                .map(value -> value.evaluate(new AssumedInputs(Map.of(), panel)));
        Optional<SignalDescription> description =
                row.target().flatMap(target -> panel.find(target.name(), SignalDescription.class));
        Optional<String> text = result.flatMap(Observation::text);
        if (text.isPresent() && description.isPresent()) {
            return OptionalDouble.of(WriteTarget.parseValue(text.get(), description.get()));
        }
        return result.map(Observation::value).orElse(OptionalDouble.empty());
    }

    /** For each row, the rows whose condition its write could turn true. */
    private Map<String, List<String>> rowsSetOff(List<ActionRow> rows) {
        Map<String, List<ActionRow>> readers = new HashMap<>();
        rows.forEach(row -> sourcesOf(row.when())
                .forEach(signal -> readers.computeIfAbsent(signal, unused -> new ArrayList<>())
                        .add(row)));
        Map<String, List<String>> setOff = new HashMap<>();
        for (ActionRow row : rows) {
            row.target()
                    .ifPresent(target -> setOff.put(
                            row.label(),
                            readers.getOrDefault(target.name(), List.of()).stream()
                                    .filter(reader -> canSetOff(row, target.name(), reader))
                                    .map(ActionRow::label)
                                    .toList()));
        }
        return setOff;
    }

    /** The signals that it uses, also through formula lists. */
    private Set<String> sourcesOf(Formula formula) {
        Set<String> found = new HashSet<>();
        Deque<String> open = new ArrayDeque<>(formula.signals());
        while (!open.isEmpty()) {
            String signal = open.remove();
            if (found.add(signal)) {
                panel.find(signal, Formula.class).ifPresent(inner -> open.addAll(inner.signals()));
            }
        }
        return found;
    }

    private boolean canSetOff(ActionRow writer, String signal, ActionRow reader) {
        if (writer.value().isEmpty()) {
            return true;
        }
        // One write changes a true condition at most once, so it cannot turn that condition true again.
        if (writer.equals(reader)) {
            return false;
        }
        List<String> others = reader.when().signals().stream()
                .filter(name -> !name.equals(signal))
                .toList();
        try {
            OptionalDouble value = constant(writer);
            return value.isEmpty()
                    || others.size() > MOST_TRIED_SIGNALS
                    || canBeTrue(reader.when(), Map.of(signal, value.getAsDouble()), others);
        } catch (InvalidValueException neverWritten) {
            return false;
        }
    }

    /** Tries a few values for the other signals. A loop that this misses is stopped by the rate limit. */
    private boolean canBeTrue(Formula condition, Map<String, Double> assumed, List<String> others) {
        if (others.isEmpty()) {
            Observation result = condition.evaluateNumber(new AssumedInputs(assumed, panel));
            return !result.isGood() || Formula.isTrue(result);
        }
        return TRIED_VALUES.stream().anyMatch(value -> {
            Map<String, Double> more = new HashMap<>(assumed);
            more.put(others.get(0), value);
            return canBeTrue(condition, more, others.subList(1, others.size()));
        });
    }
}
