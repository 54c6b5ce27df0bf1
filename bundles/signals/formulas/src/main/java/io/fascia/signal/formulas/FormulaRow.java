package io.fascia.signal.formulas;

import io.fascia.kit.formula.DependencyOrder;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.MemoryCall;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.signal.formulas.memory.Memories;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One row of a formula list.
 *
 * @param place of its formula
 */
record FormulaRow(String name, Formula formula, SignalSettings settings, Place place) {
    SignalDefinition definition() {
        return new SignalDefinition(name, settings);
    }

    static Map<String, List<String>> inputsOf(List<FormulaRow> rows) {
        return rows.stream()
                .collect(Collectors.toMap(FormulaRow::name, row -> row.formula().signals()));
    }

    /** Empty unless this row closes a circle. */
    Optional<Problem> circleIn(DependencyOrder order) {
        return order.circleAt(name)
                .map(circle -> new Problem(
                        place, "uses its own result, in the circle " + circle + "; change one of these formulas"));
    }

    /** Its functions with a memory, the inner ones first. */
    List<Memories.Use> memoryUses() {
        Map<MemoryCall.Type, Integer> counts = new EnumMap<>(MemoryCall.Type.class);
        List<Memories.Use> uses = new ArrayList<>();
        formula.memoryCalls().stream()
                .distinct()
                .forEach(call -> uses.add(new Memories.Use(name, call, counts.merge(call.type(), 1, Integer::sum))));
        return uses;
    }
}
