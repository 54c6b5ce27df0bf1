package io.fascia.app.thermometer;

import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.kit.signal.TemperatureUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fits a value to one row. It gives up a long label first, then the unit's text, then decimals. */
record TemperatureText(ThermometerKind.Settings settings, TextDisplay display) {
    private static final int LONGEST_PLAIN_NUMBER = 32;

    private record Unit(Optional<String> icon, List<String> texts) {}

    /** Whether a signal's values can be converted. */
    static Optional<TemperatureUnit> scaleOf(String unit) {
        return unit.isEmpty() ? Optional.of(TemperatureUnit.CELSIUS) : TemperatureUnit.parse(unit);
    }

    /** Empty if the row has no room for the value with any of the labels. */
    Optional<Text> labelled(double value, String signalUnit, List<String> labels) {
        BigDecimal shown = convert(value, signalUnit);
        Unit unit = unit(signalUnit);
        Optional<String> icon =
                unit.icon().filter(display.icons(settings.target().row())::contains);
        List<String> suffixes = icon.isEmpty() && settings.unitAsText() ? unit.texts() : List.of("");
        for (int decimals = settings.decimals(); decimals >= 0; decimals--) {
            String number = round(shown, decimals);
            Optional<String> fitting = suffixes.stream()
                    .flatMap(suffix -> labels.stream().map(label -> label + number + suffix))
                    .filter(this::fits)
                    .findFirst();
            if (fitting.isPresent()) {
                return Optional.of(
                        text(fitting.get()).withIcons(icon.map(Set::of).orElse(Set.of())));
            }
        }
        return Optional.empty();
    }

    /** A whole number that is still too long is left to the display: digits show an overflow mark. */
    Text plain(double value, String signalUnit) {
        return labelled(value, signalUnit, List.of("")).orElseGet(() -> text(round(convert(value, signalUnit), 0)));
    }

    Text dashes() {
        return text(
                Stream.of("----", "---", "--").filter(this::fits).findFirst().orElse("-"));
    }

    private BigDecimal convert(double value, String signalUnit) {
        BigDecimal exact = BigDecimal.valueOf(value);
        return scaleOf(signalUnit)
                .map(scale -> scale.convert(exact, shownScale()))
                .orElse(exact);
    }

    private TemperatureUnit shownScale() {
        return settings.unit().orElse(TemperatureUnit.CELSIUS);
    }

    private Unit unit(String signalUnit) {
        if (scaleOf(signalUnit).isEmpty()) {
            return signalUnit.replace(" ", "").equalsIgnoreCase("%RH")
                    ? new Unit(Optional.of(Text.HUMIDITY), List.of("%RH", "%", ""))
                    : new Unit(Optional.empty(), List.of(signalUnit, ""));
        }
        String icon =
                switch (shownScale()) {
                    case CELSIUS -> Text.CELSIUS;
                    case FAHRENHEIT -> Text.FAHRENHEIT;
                    case KELVIN -> Text.KELVIN;
                };
        return new Unit(
                Optional.of(icon), List.of(shownScale().symbol(), shownScale().letter(), ""));
    }

    /** A BigDecimal has no negative zero, so -0.04 becomes 0.0. */
    private static String round(BigDecimal value, int decimals) {
        String plain = value.setScale(decimals, RoundingMode.HALF_UP).toPlainString();
        return plain.length() <= LONGEST_PLAIN_NUMBER
                ? plain
                : value.round(new MathContext(3)).toString();
    }

    private boolean fits(String text) {
        return text.length() <= Text.MAX_LENGTH
                && display.fits(settings.target().row(), text);
    }

    private Text text(String shown) {
        return settings.target().text(shown, Text.Align.RIGHT);
    }
}
