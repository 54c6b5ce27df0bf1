package io.fascia.kit.signal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The value is raw x scale / divisor + offset. It is worked out in decimal, because in binary 603 x 0.1 is above a
 * limit of 60.3.
 */
public final class Scaling {
    public static final Scaling NONE = new Scaling(BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ZERO);

    /** Below this, a double holds every whole number. */
    private static final double EXACT = 0x1p53;

    private static final int MOST_DECIMALS = 6;

    private final BigDecimal scale;
    private final BigDecimal divisor;
    private final BigDecimal offset;

    // The same rule in whole numbers: (raw x factor + addend) / denominator.
    private final double factor;
    private final double addend;
    private final double denominator;

    public Scaling(BigDecimal scale, BigDecimal divisor, BigDecimal offset) {
        if (scale.signum() == 0 || divisor.signum() == 0) {
            throw new IllegalArgumentException("neither scale nor divisor can be 0");
        }
        this.scale = scale.stripTrailingZeros();
        this.divisor = divisor.stripTrailingZeros();
        this.offset = offset.stripTrailingZeros();
        BigDecimal sum = this.offset.multiply(this.divisor);
        int places = Stream.of(this.scale, this.divisor, sum)
                .mapToInt(BigDecimal::scale)
                .reduce(0, Math::max);
        this.factor = this.scale.movePointRight(places).doubleValue();
        this.addend = sum.movePointRight(places).doubleValue();
        this.denominator = this.divisor.movePointRight(places).doubleValue();
    }

    /** A number as people write it: a float of 21.7 is 21.7, and not 21.700000762939453. It must be finite. */
    public static BigDecimal decimal(Number number) {
        return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    }

    /** The double that is nearest to the decimal result. NaN and infinity stay as they are. */
    public double apply(Number raw) {
        double value = raw.doubleValue();
        if (raw instanceof Long || raw instanceof Integer) {
            double product = value * factor;
            // Each step is exact but the division, which rounds once. So this is the decimal result, only faster.
            if (Math.abs(product) + Math.abs(addend) < EXACT && Math.abs(denominator) < EXACT) {
                return (product + addend) / denominator + 0.0;
            }
        } else if (!Double.isFinite(value)) {
            return value;
        } else if (factor == 1 && addend == 0 && denominator == 1) {
            return (raw instanceof Float ? Double.parseDouble(raw.toString()) : value) + 0.0;
        }
        return decimal(raw)
                .multiply(scale)
                .divide(divisor, MathContext.DECIMAL128)
                .add(offset)
                .doubleValue();
    }

    /** This scaling, applied to a raw value that is first turned into raw x factor + addend. */
    public Scaling after(BigDecimal firstFactor, BigDecimal firstAddend) {
        return new Scaling(
                scale.multiply(firstFactor),
                divisor,
                offset.add(firstAddend.multiply(scale).divide(divisor, MathContext.DECIMAL128)));
    }

    /** The raw number that gives this value, to 34 digits. It need not be whole. */
    public BigDecimal reverse(double value) {
        return BigDecimal.valueOf(value).subtract(offset).multiply(divisor).divide(scale, MathContext.DECIMAL128);
    }

    /** How many decimals show a step of one raw count; empty if the steps are whole. */
    OptionalInt decimals() {
        BigDecimal step = step();
        int toFirstDigit = step.scale() - step.precision() + 1;
        int decimals = isUneven() ? Math.max(1, toFirstDigit) : step.scale();
        return decimals > 0 ? OptionalInt.of(Math.min(decimals, MOST_DECIMALS)) : OptionalInt.empty();
    }

    /** Whether its steps have more decimals than anyone types, as those of 1/3 do. */
    boolean isUneven() {
        return step().scale() > MOST_DECIMALS;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scaling that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "x " + scale + " / " + divisor + " + " + offset;
    }

    private BigDecimal step() {
        return scale.divide(divisor, MathContext.DECIMAL64).stripTrailingZeros();
    }

    private List<BigDecimal> parts() {
        return List.of(scale, divisor, offset);
    }
}
