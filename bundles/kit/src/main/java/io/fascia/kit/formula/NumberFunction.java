package io.fascia.kit.formula;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** The functions that make a number of numbers. Each uses all of its arguments, so none hides a dead input. */
enum NumberFunction {
    AND(1, Integer.MAX_VALUE, "(a, b, ...)"),
    OR(1, Integer.MAX_VALUE, "(a, b, ...)"),
    NOT(1, 1, "(a)"),
    MIN(1, Integer.MAX_VALUE, "(x, y, ...)"),
    MAX(1, Integer.MAX_VALUE, "(x, y, ...)"),
    ABS(1, 1, "(x)"),
    ROUND(1, 2, "(x, decimals)"),
    SQRT(1, 1, "(x)"),
    MOD(2, 2, "(x, divisor)"),
    BIT(2, 2, "(x, n)"),
    TABLE(5, Integer.MAX_VALUE, "(x, x1, y1, x2, y2, ...)");

    private static final int MOST_DECIMALS = 400;

    /** A signal holds whole numbers exactly only up to this many bits. */
    private static final int EXACT_BITS = 53;

    private final int fewest;
    private final int most;
    private final String parameters;

    NumberFunction(int fewest, int most, String parameters) {
        this.fewest = fewest;
        this.most = most;
        this.parameters = parameters;
    }

    boolean takes(int count) {
        return count >= fewest && count <= most && (this != TABLE || count % 2 == 1);
    }

    String usage() {
        return name() + parameters;
    }

    BigDecimal apply(List<BigDecimal> arguments) throws NotGoodException {
        BigDecimal x = arguments.get(0);
        return switch (this) {
            case AND -> Decimals.of(arguments.stream().allMatch(argument -> argument.signum() != 0));
            case OR -> Decimals.of(arguments.stream().anyMatch(argument -> argument.signum() != 0));
            case NOT -> Decimals.of(x.signum() == 0);
            case MIN -> Collections.min(arguments);
            case MAX -> Collections.max(arguments);
            case ABS -> x.abs();
            case ROUND -> round(x, arguments.size() == 1 ? 0 : arguments.get(1).doubleValue());
            case SQRT -> squareRoot(x);
            case MOD -> modulo(x, arguments.get(1));
            case BIT -> bit(Decimals.tidy(x), Decimals.tidy(arguments.get(1)));
            case TABLE -> interpolate(x, arguments.subList(1, arguments.size()));
        };
    }

    private static BigDecimal round(BigDecimal x, double decimals) {
        return Decimals.tidy(x)
                .setScale((int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals)), RoundingMode.HALF_UP);
    }

    private static BigDecimal squareRoot(BigDecimal x) throws NotGoodException {
        if (x.signum() < 0) {
            throw new NotGoodException("the formula takes SQRT of a negative number");
        }
        return x.sqrt(Decimals.WORKING);
    }

    /** The result has the divisor's sign. */
    private static BigDecimal modulo(BigDecimal x, BigDecimal divisor) throws NotGoodException {
        if (divisor.signum() == 0) {
            throw new NotGoodException("the formula takes MOD with a divisor of zero; use IF for that case");
        }
        return x.subtract(divisor.multiply(x.divide(divisor, 0, RoundingMode.FLOOR)));
    }

    /** A negative number is taken in two's complement, as a PLC holds it. */
    private static BigDecimal bit(BigDecimal x, BigDecimal n) throws NotGoodException {
        if (!Decimals.isWhole(n) || n.signum() < 0 || n.doubleValue() >= EXACT_BITS) {
            throw new NotGoodException(
                    "BIT needs a bit number from 0 to " + (EXACT_BITS - 1) + ", not " + n.doubleValue());
        }
        if (!Decimals.isWhole(x) || x.toBigInteger().bitLength() > EXACT_BITS) {
            throw new NotGoodException(
                    "BIT needs a whole number of at most " + EXACT_BITS + " bits, not " + x.doubleValue());
        }
        return Decimals.of(x.toBigInteger().testBit(n.intValue()));
    }

    private static BigDecimal interpolate(BigDecimal x, List<BigDecimal> points) throws NotGoodException {
        for (int at = 2; at < points.size(); at += 2) {
            if (points.get(at).compareTo(points.get(at - 2)) <= 0) {
                throw new NotGoodException("the points of TABLE must have rising x values; put them in order");
            }
        }
        if (x.compareTo(points.get(0)) <= 0) {
            return points.get(1);
        }
        for (int at = 2; at < points.size(); at += 2) {
            if (x.compareTo(points.get(at)) < 0) {
                BigDecimal rise = points.get(at + 1).subtract(points.get(at - 1));
                BigDecimal run = points.get(at).subtract(points.get(at - 2));
                return points.get(at - 1)
                        .add(Decimals.divide(x.subtract(points.get(at - 2)).multiply(rise), run));
            }
        }
        return points.get(points.size() - 1);
    }
}
