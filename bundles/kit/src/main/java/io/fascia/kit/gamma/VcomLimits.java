package io.fascia.kit.gamma;

import io.fascia.api.gamma.Output;
import io.fascia.api.gamma.Profile;
import io.fascia.api.gamma.Scale;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Values;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The VCOM codes that may be written. A wrong VCOM puts a steady voltage across the liquid crystal, which damages it.
 *
 */
public record VcomLimits(Scale scale, int lowestCode, int highestCode) {
    private static final int HIGHEST_SUPPLY = 18;
    private static final Pattern VOLTS = Pattern.compile(" ?[Vv]$");
    private static final ValueType<Limit> LIMIT = new ValueType<>(
            "a voltage such as 4.5",
            List.of(),
            text -> new Limit(Types.number().parse(VOLTS.matcher(text).replaceFirst("")), text.matches("[0-9]+")));

    public static final Key<Optional<Limit>> MIN = Key.optional(
            "vcom.min",
            LIMIT,
            "The lowest VCOM that the TFT panel allows, in volts; or the lowest code, while VCOM is not known in volts.");
    public static final Key<Optional<Limit>> MAX =
            Key.optional("vcom.max", LIMIT, "The highest VCOM that the TFT panel allows, like vcom.min.");

    /**
     * One limit, as the user wrote it.
     *
     * @param couldBeCode whether it has neither a point nor a unit
     */
    public record Limit(double value, boolean couldBeCode) {}

    /** Allows every code, unless the scale would take it below 0 V, which no chip can put out. */
    public static VcomLimits of(Scale scale) {
        return between(scale, 0, Double.MAX_VALUE).orElseThrow();
    }

    /** Reads {@link #MIN} and {@link #MAX}. */
    public static VcomLimits read(Values values, Scale scale) {
        double min = limit(values, MIN, scale).orElse(0.0);
        double max = limit(values, MAX, scale).orElse(Double.MAX_VALUE);
        return between(scale, min, max)
                .orElseThrow(() -> values.abandon(
                        values.has(MIN) ? MIN : MAX,
                        "leaves no VCOM that the chip can make; keep vcom.min below vcom.max, and both within "
                                + of(scale).allowed()));
    }

    /** Why the profile's VCOM may not be written; empty if it may, or if it has none. */
    public Optional<String> objection(Profile profile) {
        return profile.code(Output.VCOM)
                .filter(code -> code < lowestCode || code > highestCode)
                .map(code -> "VCOM " + describe(scale, code) + " is outside its limits; use " + allowed());
    }

    /** A warning for a VCOM at an end of its scale, where no limit shows that this is meant. */
    public Optional<String> warning(Profile profile) {
        return profile.code(Output.VCOM)
                .filter(code -> (code == 0 || code == scale.topCode()) && equals(of(scale)))
                .map(code -> "VCOM " + describe(scale, code) + " is at an end of its scale, which can damage a TFT"
                        + " panel; set vcom.min and vcom.max from the panel's datasheet");
    }

    private String allowed() {
        return describe(scale, lowestCode) + " to " + describe(scale, highestCode);
    }

    private static Optional<Double> limit(Values values, Key<Optional<Limit>> key, Scale scale) {
        return values.get(key).map(limit -> {
            if (scale.transfer().isEmpty() && !limit.couldBeCode()) {
                throw values.abandon(
                        key, "cannot be in volts until the settings give the supply and resistors; or give a code");
            }
            if (limit.value() < 0
                    || limit.value()
                            > scale.transfer().map(known -> HIGHEST_SUPPLY).orElse(scale.topCode())) {
                throw values.abandon(
                        key,
                        "is a VCOM that the chip cannot make; use " + of(scale).allowed());
            }
            return limit.value();
        });
    }

    private static Optional<VcomLimits> between(Scale scale, double min, double max) {
        IntSummaryStatistics codes = IntStream.rangeClosed(0, scale.topCode())
                .filter(code -> level(scale, code) >= min && level(scale, code) <= max)
                .summaryStatistics();
        return codes.getCount() == 0
                ? Optional.empty()
                : Optional.of(new VcomLimits(scale, codes.getMin(), codes.getMax()));
    }

    private static double level(Scale scale, int code) {
        return scale.volts(code).orElse((double) code);
    }

    private static String describe(Scale scale, int code) {
        return "code " + code
                + scale.volts(code)
                        .map(volts -> String.format(Locale.ROOT, " (%.4f V)", volts))
                        .orElse("");
    }
}
