package io.fascia.app.readout;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Text;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.PlacedFormula;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import io.fascia.kit.table.Row;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a row is drawn. A readout's file has these keys, and a page list has them as columns, which win. */
record LineStyle(
        Optional<Text.Align> align,
        Optional<Colour> colour,
        Optional<PlacedFormula> redWhen,
        Optional<PlacedFormula> flashWhen) {

    private static final ValueType<Text.Align> CHOICE = Types.choice(Text.Align.class);
    private static final Key<Optional<Text.Align>> ALIGN = Key.optional(
            "align",
            new ValueType<>(
                    CHOICE.expected(),
                    CHOICE.choices(),
                    text -> text.equalsIgnoreCase("center") ? Text.Align.CENTRE : CHOICE.parse(text)),
            "Without it, one number is at the right, and all else at the left.");
    private static final Key<Optional<Formula>> RED_WHEN =
            Key.optional("red.when", Formula.TYPE, "A condition that turns the text red, on a bicolour matrix.");
    private static final Key<Optional<Formula>> FLASH_WHEN =
            Key.optional("flash.when", Formula.TYPE, "A condition that makes the text flash.");

    static final List<Key<?>> KEYS = List.of(ALIGN, TextRow.COLOUR, RED_WHEN, FLASH_WHEN);

    static LineStyle read(Values values) {
        return new LineStyle(
                values.get(ALIGN),
                values.get(TextRow.COLOUR),
                PlacedFormula.read(values, RED_WHEN),
                PlacedFormula.read(values, FLASH_WHEN));
    }

    LineStyle overriddenBy(Row row) {
        return new LineStyle(
                row.get(ALIGN).or(() -> align),
                row.get(TextRow.COLOUR).or(() -> colour),
                PlacedFormula.read(row, RED_WHEN).or(() -> redWhen),
                PlacedFormula.read(row, FLASH_WHEN).or(() -> flashWhen));
    }

    Stream<PlacedFormula> conditions() {
        return Stream.concat(redWhen.stream(), flashWhen.stream());
    }
}
