package io.fascia.app.indicators;

import io.fascia.api.display.Flash;
import io.fascia.api.display.LampColour;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.RejectedException;
import io.fascia.kit.settings.TextFile;
import io.fascia.kit.settings.Types;
import io.fascia.kit.table.Row;
import io.fascia.kit.table.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads one indicator list. */
final class IndicatorList {
    private static final int MOST_ROWS = 1000;

    /** The longest chain of lamp drivers. */
    private static final int MOST_LAMPS = 4096;

    private static final Key<Integer> LAMP =
            Key.required("lamp", Types.whole(0, MOST_LAMPS - 1), "A channel; for a bar, its first.");
    private static final Key<Optional<Formula>> WHEN = Key.optional("when", Formula.TYPE, "When the row applies.");
    private static final Key<Flash> SHOW = Key.withDefault(
            "show",
            Types.choice(List.of(Flash.STEADY, Flash.SLOW, Flash.FAST), Types::label),
            "steady",
            "How it is lit.");
    private static final Key<Optional<Formula>> VALUE = Key.optional("value", Formula.TYPE, "What a bar shows.");
    private static final Key<Double> FROM = Key.withDefault("from", Types.number(), "0", "The value of a dark bar.");
    private static final Key<Optional<Double>> TO = Key.optional("to", Types.number(), "The value of a full bar.");
    private static final Key<Optional<Integer>> COUNT =
            Key.optional("count", Types.whole(1, MOST_LAMPS), "How many lamps a bar has.");
    private static final Key<Optional<Indicator.DeadLook>> DEAD =
            Key.optional("dead", Types.choice(Indicator.DeadLook.class), "What shows while an input is not good.");
    private static final Key<Optional<String>> LABEL = Key.optional("label", Types.text(120), "For the page.");
    private static final Key<Optional<LampColour>> COLOUR =
            Key.optional("colour", Types.choice(LampColour.class), "For the page.");
    private static final Table TABLE = new Table(
            "an indicator list", List.of(LAMP, WHEN, SHOW, VALUE, FROM, TO, COUNT, DEAD, LABEL, COLOUR), MOST_ROWS);

    private final Map<Integer, Indicator> latestByLamp = new HashMap<>();

    private IndicatorList() {}

    static List<LampGroup> read(TextFile file) throws RejectedException {
        return TABLE.read(file, new IndicatorList()::indicator).stream()
                .collect(Collectors.groupingBy(row -> row.lamps().first(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(LampGroup::new)
                .toList();
    }

    private Indicator indicator(Row row) {
        Optional<Indicator.BarScale> bar = PlacedFormula.read(row, VALUE).map(value -> bar(row, value));
        if (bar.isEmpty()) {
            Stream.of(FROM, TO, COUNT)
                    .filter(row::has)
                    .forEach(
                            column -> row.reject(column, "is only for a bar; empty the cell, or give the bar's value"));
            row.require(WHEN, "give a condition, or 1 for a lamp that is always lit, or a value for a bar");
        }
        int count = bar.isPresent() ? row.require(COUNT, "say how many lamps the bar has") : 1;
        var indicator = new Indicator(
                new LampUse(row.get(LAMP), count, row.place(LAMP), false),
                PlacedFormula.read(row, WHEN),
                row.get(SHOW),
                bar,
                row.get(DEAD),
                row.get(LABEL),
                row.get(COLOUR));
        claimLamps(row, indicator);
        return indicator;
    }

    private static Indicator.BarScale bar(Row row, PlacedFormula value) {
        double to = row.require(TO, "give the value at which the bar is full");
        if (to == row.get(FROM)) {
            row.reject(TO, "equals from; give the value at which the bar is full");
        }
        return new Indicator.BarScale(value, row.get(FROM), to);
    }

    /** Rows may share lamps only if they have just the same ones, and the earlier has a condition. */
    private void claimLamps(Row row, Indicator indicator) {
        LampUse own = indicator.lamps();
        if (own.first() + own.count() > MOST_LAMPS) {
            throw row.abandon(COUNT, "takes the bar past lamp " + (MOST_LAMPS - 1) + "; use fewer lamps");
        }
        own.lamps().forEach(lamp -> {
            Indicator earlier = latestByLamp.put(lamp, indicator);
            if (earlier == null) {
                return;
            }
            LampUse other = earlier.lamps();
            if (other.first() != own.first() || other.count() != own.count()) {
                row.reject(
                        LAMP,
                        "lamp " + lamp + " is also used on line "
                                + other.place().line()
                                + "; a bar can share its lamps only with a bar of the same lamps");
            } else if (earlier.when().isEmpty()) {
                row.reject(
                        LAMP,
                        "lamp " + lamp + " is also used on line "
                                + other.place().line()
                                + ", which always wins; give that row a condition, or move this one above it");
            }
        });
    }
}
