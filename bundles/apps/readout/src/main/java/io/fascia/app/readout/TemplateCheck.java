package io.fascia.app.readout;

import io.fascia.api.display.DisplayDescription;
import io.fascia.api.display.Text;
import io.fascia.api.signal.Observation;
import io.fascia.api.signal.Reading;
import io.fascia.api.signal.SignalDescription;
import io.fascia.app.readout.template.FieldValues;
import io.fascia.app.readout.template.Piece;
import io.fascia.app.readout.template.RowFitter;
import io.fascia.app.readout.template.Template;
import io.fascia.app.readout.template.TemplateFiller;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.settings.CrossCheck;
import io.fascia.kit.settings.Problem;
import io.fascia.kit.settings.Wording;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tries a line on its display with sample values, for {@code fascia check}. */
final class TemplateCheck {
    /** Two digits in every place, and long names. */
    private static final ZonedDateTime WIDEST_TIME = ZonedDateTime.of(2030, 9, 25, 22, 28, 28, 0, ZoneOffset.UTC);

    private final PageLine line;
    private final DisplayDescription display;
    private final CrossCheck panel;

    TemplateCheck(PageLine line, DisplayDescription display, CrossCheck panel) {
        this.line = line;
        this.display = display;
        this.panel = panel;
    }

    void run() {
        checkCharacters();
        RowFitter.Fitted least = fit(description -> 0);
        if (least.loss().compareTo(RowFitter.Loss.OVERFLOW) >= 0 && hasOnlyNumbers()) {
            panel.error(new Problem(line.place(), "cannot fit " + where() + " with any value; split it into pages"));
        } else if (least.loss() == RowFitter.Loss.SCROLLS) {
            warn("does not fit " + where() + ", and will scroll; to avoid that, shorten it or split it into pages");
        } else if (least.loss() != RowFitter.Loss.NONE && !isLoneSignal()) {
            warn("does not fit " + where() + ", which has room only for "
                    + Wording.quote(least.text().text()) + "; shorten it");
        } else {
            checkRangeEnds();
        }
    }

    private void checkRangeEnds() {
        Stream.<ToDoubleFunction<SignalDescription.Range>>of(
                        SignalDescription.Range::high, SignalDescription.Range::low)
                .map(end -> fit(description ->
                        description.range().map(end::applyAsDouble).orElse(0.0)))
                .filter(fitted -> fitted.loss().compareTo(RowFitter.Loss.OVERFLOW) >= 0)
                .findFirst()
                .ifPresent(fitted -> warn("does not fit " + where()
                        + " at the end of its signal's range; scale the value, or use a wider display"));
    }

    private void checkCharacters() {
        Stream<String> captions = line.template().parts().stream()
                .flatMap(part -> part instanceof Piece.Caption caption ? Stream.of(caption.text()) : Stream.empty());
        Stream<String> states = line.template().parts().stream()
                .flatMap(part -> part instanceof Template.ValueField field
                                && field.format().isEmpty()
                        ? field.formula().soleSignal().stream()
                        : Stream.empty())
                .flatMap(signal -> describe(signal).states().values().stream());
        String missing =
                display.missingCharacters(Stream.concat(captions, states).collect(Collectors.joining()));
        if (!missing.isEmpty()) {
            warn("display " + Wording.quote(line.row().display()) + " cannot draw " + Wording.quote(missing)
                    + "; use other characters");
        }
    }

    private RowFitter.Fitted fit(ToDoubleFunction<SignalDescription> sample) {
        List<Piece> pieces = TemplateFiller.fill(line.template(), new Samples(sample));
        return new RowFitter(display, line.row().row(), Text.Align.LEFT)
                .fit(pieces, line.template().isSentence());
    }

    /** Words can be read while they scroll, and a sentence is written to do so. */
    private boolean hasOnlyNumbers() {
        return !line.template().isSentence()
                && TemplateFiller.fill(line.template(), new Samples(description -> 0)).stream()
                        .noneMatch(Piece.Word.class::isInstance);
    }

    /** Nobody wrote its decimals into the file, so losing them is no surprise. */
    private boolean isLoneSignal() {
        return line.template().parts().get(0) instanceof Template.ValueField field && field.withUnit();
    }

    private SignalDescription describe(String signal) {
        return panel.find(signal, SignalDescription.class).orElse(SignalDescription.PLAIN);
    }

    private String where() {
        return "row " + line.row().row() + " of " + Wording.quote(line.row().display());
    }

    private void warn(String message) {
        panel.warn(new Problem(line.place(), message));
    }

    /** A signal with states gives its longest, and one with a text gives one letter. */
    private final class Samples implements FieldValues {
        private final ToDoubleFunction<SignalDescription> sample;

        Samples(ToDoubleFunction<SignalDescription> sample) {
            this.sample = sample;
        }

        @Override
        public Observation evaluate(Formula formula, boolean number) {
            Instant now = WIDEST_TIME.toInstant();
            SignalDescription description =
                    formula.soleSignal().map(this::describe).orElse(SignalDescription.PLAIN);
            Optional<String> text = formula.givesText(signal -> describe(signal).holdsText())
                    ? Optional.of("A")
                    : description.states().values().stream().max(Comparator.comparingInt(String::length));
            return text.isPresent() && !number
                    ? Observation.ofText(text.get(), now)
                    : Observation.of(Reading.of(sample.applyAsDouble(description), "", now), SignalDescription.PLAIN);
        }

        @Override
        public SignalDescription describe(String signal) {
            return TemplateCheck.this.describe(signal);
        }

        @Override
        public ZonedDateTime now() {
            return WIDEST_TIME;
        }

        @Override
        public void report(String problem) {}
    }
}
