package io.fascia.kit.signal;

import io.fascia.api.signal.SignalDescription;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A signal's numbers as text. They are rounded in decimal, and are never a negative zero. */
public final class SignalFormat {
    private static final MathContext DIGITS = new MathContext(10);

    /** Up to here, a double's whole digits are all true. */
    private static final double MOST_WHOLE = 1e15;

    private SignalFormat() {}

    /** With up to ten digits, or with all of a longer whole number; and no zeros at its end. */
    public static String number(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= MOST_WHOLE) {
            return Double.toString(value);
        }
        return rounded(value, SignalDescription.PLAIN).toPlainString();
    }

    /** A finite value with the signal's decimals, or as {@link #number} has it if the signal gives none. */
    public static BigDecimal rounded(double value, SignalDescription description) {
        BigDecimal exact = BigDecimal.valueOf(value);
        if (description.decimals().isPresent()) {
            return exact.setScale(description.decimals().getAsInt(), RoundingMode.HALF_UP);
        }
        return (value == Math.rint(value) ? exact : exact.round(DIGITS)).stripTrailingZeros();
    }
}
