package io.fascia.app.readout.template;

import io.fascia.api.signal.Observation;
import io.fascia.api.signal.SignalDescription;
import io.fascia.kit.app.CalendarTypes;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.signal.SignalFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Puts values into a template's fields. Each field that is not good becomes dashes by itself. */
public final class TemplateFiller {
    private static final int USUAL_DASHES = 4;

    /** A value with more decimals than this, and no word on how many to show, is a measurement that nobody rounded. */
    private static final int MOST_OWN_DECIMALS = 4;

    private static final MathContext UNROUNDED_DIGITS = new MathContext(4);
    private static final int MOST_DECIMALS = 12;
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private TemplateFiller() {}

    public static List<Piece> fill(Template template, FieldValues values) {
        List<Piece> pieces = new ArrayList<>();
        for (Template.Part part : template.parts()) {
            if (part instanceof Template.ValueField field) {
                pieces.addAll(value(field, values));
            } else if (part instanceof Template.TimeField time) {
                pieces.add(time(time.pattern(), values));
            } else if (part instanceof Template.BarField bar) {
                pieces.add(new Piece.Filling(share(bar, values)));
            } else {
                pieces.add((Piece.Caption) part);
            }
        }
        return pieces;
    }

    private static List<Piece> value(Template.ValueField field, FieldValues values) {
        Optional<FieldFormat> format = field.format();
        Observation result = values.evaluate(field.formula(), format.isPresent());
        if (!result.isGood()) {
            return List.of(new Piece.Dashes(format.map(FieldFormat::width).orElse(USUAL_DASHES)));
        }
        if (format.isEmpty() && result.text().isPresent()) {
            return List.of(new Piece.Word(CONTROLS.matcher(result.text().get()).replaceAll(" ")));
        }
        double value = result.value().orElseThrow();
        SignalDescription description =
                field.formula().soleSignal().map(values::describe).orElse(SignalDescription.PLAIN);
        var figure = new Piece.Figure(
                BigDecimal.valueOf(value),
                format.orElseGet(() -> FieldFormat.withDecimals(decimals(value, description))));
        return field.withUnit() && !result.unit().isEmpty()
                ? List.of(figure, new Piece.Caption(Piece.Role.SIGNAL_UNIT, result.unit()))
                : List.of(figure);
    }

    private static int decimals(double value, SignalDescription description) {
        BigDecimal own = SignalFormat.rounded(value, description);
        boolean unrounded = description.decimals().isEmpty() && own.scale() > MOST_OWN_DECIMALS;
        return Math.max(0, Math.min(MOST_DECIMALS, (unrounded ? own.round(UNROUNDED_DIGITS) : own).scale()));
    }

    private static Piece time(String pattern, FieldValues values) {
        ZonedDateTime now = values.now();
        String time = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(now);
        Optional<String> problem = CalendarTypes.problemWith(now.toInstant());
        problem.ifPresent(values::report);
        return new Piece.Word(problem.isPresent() ? time.replaceAll("[\\p{L}\\p{N}]", "-") : time);
    }

    private static double share(Template.BarField bar, FieldValues values) {
        double value = number(bar.value(), values);
        double from = number(bar.from(), values);
        double span = number(bar.to(), values) - from;
        if (span == 0) {
            values.report("both ends of a bar are " + SignalFormat.number(from) + ", so it cannot be drawn");
            return Double.NaN;
        }
        return (value - from) / span;
    }

    private static double number(Formula formula, FieldValues values) {
        return values.evaluate(formula, true).value().orElse(Double.NaN);
    }
}
