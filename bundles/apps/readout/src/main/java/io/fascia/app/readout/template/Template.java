package io.fascia.app.readout.template;

import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Place;
import io.fascia.kit.settings.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row's text, with fields between braces.
 *
 * @param written as the user wrote it
 * @param isSentence whether it has too many words to be labels and units, so that it scrolls instead of losing them
 */
public record Template(String written, List<Part> parts, boolean isSentence) {
    public static final ValueType<Template> TYPE =
            new ValueType<>("a template such as P {pressure:0.0} bar", List.of(), TemplateParser::parse);

    public Template {
        parts = List.copyOf(parts);
    }

    /** What stands between the fields is a {@link Piece.Caption}. */
    public sealed interface Part permits Piece.Caption, ValueField, TimeField, BarField {}

    /** A formula's number or text. */
    public record ValueField(Formula formula, Optional<FieldFormat> format, boolean withUnit) implements Part {}

    /** The time of day, in a {@link DateTimeFormatter} pattern. */
    public record TimeField(String pattern) implements Part {}

    /** A bar that is empty at one value and full at another. */
    public record BarField(Formula value, Formula from, Formula to) implements Part {}

    /** The signal's value, with its unit. */
    public static Template ofSignal(String name) {
        return new Template(name, List.of(new ValueField(Formula.ofSignal(name), Optional.empty(), true)), false);
    }

    public List<Formula> formulas() {
        List<Formula> formulas = new ArrayList<>();
        for (Part part : parts) {
            if (part instanceof ValueField field) {
                formulas.add(field.formula());
            } else if (part instanceof BarField bar) {
                formulas.addAll(List.of(bar.value(), bar.from(), bar.to()));
            }
        }
        return formulas;
    }

    /** Finds unknown states and alarms, and text where a number is needed. */
    public void crossCheck(Place place, CrossCheck panel) {
        for (Part part : parts) {
            if (part instanceof ValueField field && field.format().isEmpty()) {
                field.formula().crossCheck(place, panel);
            } else if (part instanceof ValueField field) {
                field.formula().crossCheckNumber(place, panel);
            } else if (part instanceof BarField bar) {
                Stream.of(bar.value(), bar.from(), bar.to()).forEach(each -> each.crossCheckNumber(place, panel));
            }
        }
    }
}
