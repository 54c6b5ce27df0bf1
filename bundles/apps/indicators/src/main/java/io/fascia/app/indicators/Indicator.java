package io.fascia.app.indicators;

import io.fascia.api.display.Flash;
import io.fascia.api.display.LampColour;
import io.fascia.kit.app.LampUse;
import io.fascia.kit.formula.PlacedFormula;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row of an indicator list: a lamp, or a bar of lamps.
 *
 * @param when without it, the row always applies
 * @param dead empty for what suits the bank
 */
record Indicator(
        LampUse lamps,
        Optional<PlacedFormula> when,
        Flash show,
        Optional<BarScale> bar,
        Optional<DeadLook> dead,
        Optional<String> label,
        Optional<LampColour> colour) {

    /** What the lamps do while an input is not good. */
    enum DeadLook {
        WINK,
        OFF,
        ON
    }

    /** A bar is dark at {@code from} and full at {@code to}, which may be the lower of the two. */
    record BarScale(PlacedFormula value, double from, double to) {
        /** To the nearest lamp. It is worked out in decimal, so that a value halfway always goes up. */
        int litLamps(double present, int count) {
            BigDecimal start = BigDecimal.valueOf(from);
            BigDecimal lit = BigDecimal.valueOf(present)
                    .subtract(start)
                    .multiply(BigDecimal.valueOf(count))
                    .divide(BigDecimal.valueOf(to).subtract(start), 0, RoundingMode.HALF_UP);
            return lit.max(BigDecimal.ZERO).min(BigDecimal.valueOf(count)).intValue();
        }
    }

    Stream<PlacedFormula> formulas() {
        return Stream.concat(when.stream(), bar.map(BarScale::value).stream());
    }
}
