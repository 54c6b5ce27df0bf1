package io.fascia.app.readout;

import io.fascia.api.display.Colour;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.app.readout.template.Piece;
import io.fascia.app.readout.template.RowFitter;
import io.fascia.kit.app.RowUse;
import io.fascia.kit.layers.TextRow;
import io.fascia.kit.signal.TemperatureUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A line with its values of this moment. */
record FilledLine(PageLine line, List<Piece> pieces, boolean red, boolean flashing) {
    TextRow.Target target() {
        RowUse row = line.row();
        return new TextRow.Target(row.display(), row.row(), colour(), row.place());
    }

    Text fittedTo(TextDisplay display) {
        int row = line.row().row();
        Optional<String> icon = signalUnit().flatMap(FilledLine::iconOf).filter(display.icons(row)::contains);
        Text.Align align = line.style().align().orElse(isOneNumber() ? Text.Align.RIGHT : Text.Align.LEFT);
        Text text = new RowFitter(display.describeDisplay(), row, align)
                .fit(
                        icon.isPresent() ? pieces.subList(0, 1) : pieces,
                        line.template().isSentence())
                .text()
                .withIcons(icon.map(Set::of).orElse(Set.of()))
                .withFlashing(flashing)
                .withSubject(line.template().written());
        return colour().map(text::withColour).orElse(text);
    }

    private Optional<Colour> colour() {
        return red ? Optional.of(Colour.RED) : line.style().colour();
    }

    private boolean isOneNumber() {
        return line.template().parts().size() == 1
                && (pieces.get(0) instanceof Piece.Figure || pieces.get(0) instanceof Piece.Dashes);
    }

    private Optional<String> signalUnit() {
        return pieces.size() == 2
                        && pieces.get(1) instanceof Piece.Caption unit
                        && unit.role() == Piece.Role.SIGNAL_UNIT
                ? Optional.of(unit.text())
                : Optional.empty();
    }

    private static Optional<String> iconOf(String unit) {
        if (unit.replace(" ", "").equalsIgnoreCase("%RH")) {
            return Optional.of(Text.HUMIDITY);
        }
        return TemperatureUnit.parse(unit).map(scale -> switch (scale) {
            case CELSIUS -> Text.CELSIUS;
            case FAHRENHEIT -> Text.FAHRENHEIT;
            case KELVIN -> Text.KELVIN;
        });
    }
}
