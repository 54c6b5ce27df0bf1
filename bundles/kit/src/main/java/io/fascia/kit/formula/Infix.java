package io.fascia.kit.formula;

import java.math.BigDecimal;

/** The signs that stand between two operands. */
enum Infix {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    POWER("^"),
    EQUAL("="),
    UNEQUAL("<>"),
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String sign;

    Infix(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }

    boolean compares() {
        return compareTo(EQUAL) >= 0;
    }

    boolean takesText() {
        return this == EQUAL || this == UNEQUAL;
    }

    BigDecimal apply(BigDecimal left, BigDecimal right) throws NotGoodException {
        return switch (this) {
            case PLUS -> left.add(right);
            case MINUS -> left.subtract(right);
            case TIMES -> left.multiply(right);
            case DIVIDE -> Decimals.divide(left, right);
            case POWER -> Decimals.power(left, right);
            case EQUAL -> Decimals.of(Decimals.compare(left, right) == 0);
            case UNEQUAL -> Decimals.of(Decimals.compare(left, right) != 0);
            case BELOW -> Decimals.of(Decimals.compare(left, right) < 0);
            case AT_MOST -> Decimals.of(Decimals.compare(left, right) <= 0);
            case ABOVE -> Decimals.of(Decimals.compare(left, right) > 0);
            case AT_LEAST -> Decimals.of(Decimals.compare(left, right) >= 0);
        };
    }
}
