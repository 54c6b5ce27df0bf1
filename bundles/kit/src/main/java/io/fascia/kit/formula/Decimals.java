package io.fascia.kit.formula;

import java.math.BigDecimal;
import java.math.MathContext;

/** The arithmetic of formulas. It is decimal, so that 0.1 * 3 is 0.3, and each number has a bounded size. */
final class Decimals {
    static final MathContext WORKING = MathContext.DECIMAL128;

    /** A signal holds a third only nearly, and three times that must still equal 1. */
    private static final MathContext COMPARING = new MathContext(15);

    private static final int MOST_WHOLE_DIGITS = 308;
    private static final int LARGEST_EXACT_EXPONENT = 999;

    private Decimals() {}

    static BigDecimal of(boolean truth) {
        return truth ? BigDecimal.ONE : BigDecimal.ZERO;
    }

    static boolean isWhole(BigDecimal number) {
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
    }

    /** What is too small for a signal to hold is 0, and what is too large is bad. */
    static BigDecimal bounded(BigDecimal number) throws NotGoodException {
        int wholeDigits = number.precision() - number.scale();
        if (number.signum() == 0 || wholeDigits < -MOST_WHOLE_DIGITS) {
            return BigDecimal.ZERO;
        }
        if (wholeDigits > MOST_WHOLE_DIGITS) {
            throw tooLarge();
        }
        return number.round(WORKING);
    }

    /** Without the error of a long division, so that a third times 3 is whole. A whole number stays exact. */
    static BigDecimal tidy(BigDecimal number) {
        return isWhole(number) ? number : number.round(COMPARING);
    }

    static int compare(BigDecimal one, BigDecimal other) {
        return tidy(one).compareTo(tidy(other));
    }

    static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) throws NotGoodException {
        if (divisor.signum() == 0) {
            throw new NotGoodException("the formula divides by zero; use IF for that case");
        }
        return dividend.divide(divisor, WORKING);
    }

    static BigDecimal power(BigDecimal base, BigDecimal exponent) throws NotGoodException {
        if (isWhole(exponent) && exponent.abs().doubleValue() <= LARGEST_EXACT_EXPONENT) {
            BigDecimal power = base.pow(Math.abs(exponent.intValue()), WORKING);
            return exponent.signum() < 0 ? divide(BigDecimal.ONE, power) : power;
        }
        double power = Math.pow(base.doubleValue(), exponent.doubleValue());
        if (Double.isNaN(power)) {
            throw new NotGoodException("the formula takes a root of a negative number");
        }
        if (Double.isInfinite(power)) {
            throw tooLarge();
        }
        return BigDecimal.valueOf(power);
    }

    private static NotGoodException tooLarge() {
        return new NotGoodException("the formula comes to a number that is too large");
    }
}
