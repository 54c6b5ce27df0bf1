package io.fascia.kit.formula;

import io.fascia.kit.settings.InvalidValueException;

/**
 * One word or sign of a formula.
 *
 * @param text without its quotes or square brackets
 * @param at where it starts, counted from 0
 * @param end where the text after it starts
 */
record Token(Type type, String text, int at, int end) {
    enum Type {
        NUMBER,
        PERIOD,
        NAME,
        BRACKETED_NAME,
        QUOTED,
        SIGN,
        END
    }

    boolean is(String sign) {
        return type == Type.SIGN && text.equals(sign);
    }

    static String place(int at) {
        return "character " + (at + 1);
    }

    static InvalidValueException mistake(int at, String message) {
        return new InvalidValueException(place(at) + ": " + message);
    }
}
