package io.fascia.kit.formula;

import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Need;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.Values;
import io.fascia.kit.table.Row;
import java.util.List;
import java.util.Optional;

/** A condition or a number in a component's settings, and where the user wrote it. */
public record PlacedFormula(Formula formula, Place place) {
    public static Optional<PlacedFormula> read(Row row, Key<Optional<Formula>> column) {
        return row.get(column).map(formula -> new PlacedFormula(formula, row.place(column)));
    }

    public static Optional<PlacedFormula> read(Values values, Key<Optional<Formula>> key) {
        return values.get(key).map(formula -> new PlacedFormula(formula, values.place(key)));
    }

    public List<Need> needs() {
        return formula.needs(place);
    }

    public void crossCheck(CrossCheck panel) {
        formula.crossCheckNumber(place, panel);
    }
}
