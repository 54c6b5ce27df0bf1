package io.fascia.app.indicators;

import io.fascia.api.display.Lamp;
import io.fascia.api.display.LampColour;
import io.fascia.api.signal.Observation;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.formula.Formula;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The rows for one lamp or one bar, in the list's order. */
record LampGroup(List<Indicator> rows) {
    LampGroup {
        rows = List.copyOf(rows);
    }

    /**
     * What the lamps do now.
     *
     * @param row the one that decided; the first if none did
     * @param lit how many lamps are lit, from the first; empty if an input is not good
     */
    record Decision(Indicator row, OptionalInt lit) {}

    LampUse lamps() {
        return rows.get(0).lamps();
    }

    /** The first true row wins. A dead one before it might be true, so nothing after that can be trusted. */
    Decision decide(Function<Formula, Observation> evaluator) {
        for (Indicator row : rows) {
            Optional<Observation> when = row.when().map(condition -> evaluator.apply(condition.formula()));
            if (when.isPresent() && !when.get().isGood()) {
                return new Decision(row, OptionalInt.empty());
            }
            if (when.map(Formula::isTrue).orElse(true)) {
                return new Decision(row, litLamps(row, evaluator));
            }
        }
        return new Decision(rows.get(0), OptionalInt.of(0));
    }

    /** Lamps that are dark are set too, so that the page can label them. */
    void setLamps(Decision decision, boolean relays, Map<Integer, Lamp> byChannel) {
        Indicator row = decision.row();
        Optional<LampColour> colour = row.colour().or(() -> firstGiven(Indicator::colour));
        String label = row.label().or(() -> firstGiven(Indicator::label)).orElse("");
        for (int index = 0; index < lamps().count(); index++) {
            Lamp lamp = lampAt(index, decision, relays).withLegend(index == 0 ? label : "");
            byChannel.put(lamps().first() + index, colour.map(lamp::withColour).orElse(lamp));
        }
    }

    private Lamp lampAt(int index, Decision decision, boolean relays) {
        if (decision.lit().isPresent()) {
            return index < decision.lit().getAsInt()
                    ? Lamp.flashing(decision.row().show())
                    : Lamp.OFF;
        }
        Indicator.DeadLook usual = relays ? Indicator.DeadLook.OFF : Indicator.DeadLook.WINK;
        return switch (decision.row()
                .dead()
                .or(() -> firstGiven(Indicator::dead))
                .orElse(usual)) {
            case WINK -> index == 0 || index == lamps().count() - 1 ? Lamp.WINKING : Lamp.OFF;
            case OFF -> Lamp.OFF;
            case ON -> Lamp.ON;
        };
    }

    private static OptionalInt litLamps(Indicator row, Function<Formula, Observation> evaluator) {
        if (row.bar().isEmpty()) {
            return OptionalInt.of(1);
        }
        Indicator.BarScale bar = row.bar().get();
        return evaluator.apply(bar.value().formula()).value().stream()
                .mapToInt(value -> bar.litLamps(value, row.lamps().count()))
                .findFirst();
    }

    private <T> Optional<T> firstGiven(Function<Indicator, Optional<T>> cell) {
        return rows.stream().flatMap(row -> cell.apply(row).stream()).findFirst();
    }
}
