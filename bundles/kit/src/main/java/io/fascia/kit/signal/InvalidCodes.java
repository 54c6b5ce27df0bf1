package io.fascia.kit.signal;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The raw codes by which a device says that it has no value. */
public record InvalidCodes(List<Code> codes) {
    public static final InvalidCodes NONE = new InvalidCodes(List.of());

    private static final int MOST_CODES = 16;
    private static final String EXPECTED = "up to " + MOST_CODES + " raw codes between spaces, such as 0x8000 -9999";
    private static final Pattern HEX = Pattern.compile("0[xX][0-9a-fA-F]{1,16}");
    private static final int BITS_PER_DIGIT = 4;

    /** Takes no comma, which could be a decimal mark. */
    static final ValueType<InvalidCodes> TYPE = new ValueType<>(EXPECTED, List.of(), InvalidCodes::parse);

    public InvalidCodes {
        codes = List.copyOf(codes);
    }

    /**
     * One code.
     *
     * @param text as the user wrote it
     * @param isPattern whether it was written in hexadecimal; its number is then the bits, with no sign
     */
    public record Code(String text, BigDecimal number, boolean isPattern) {
        private boolean matches(Number raw, OptionalLong bits) {
            if (isPattern && bits.isPresent()) {
                return number.longValue() == bits.getAsLong();
            }
            return equal(number, raw) || (isPattern && equal(signed(), raw));
        }

        /** Where only the number is known, the code's own digits give the width: 0xFFFF is also -1. */
        private BigDecimal signed() {
            int width = (text.length() - 2) * BITS_PER_DIGIT;
            BigInteger pattern = number.toBigInteger();
            return new BigDecimal(
                    pattern.testBit(width - 1) ? pattern.subtract(BigInteger.ONE.shiftLeft(width)) : pattern);
        }

        private static boolean equal(BigDecimal code, Number raw) {
            // A manual rounds a float's digits, and means the float that is nearest to them.
            return raw instanceof Float single
                    ? code.floatValue() == single
                    : code.doubleValue() == raw.doubleValue()
                            && (raw instanceof Double || code.compareTo(Scaling.decimal(raw)) == 0);
        }
    }

    /** The code that this raw value is, if any. Its bit pattern is given where the source knows it. */
    Optional<Code> find(Number raw, OptionalLong bits) {
        for (Code code : codes) {
            if (code.matches(raw, bits)) {
                return Optional.of(code);
            }
        }
        return Optional.empty();
    }

    private static InvalidCodes parse(String text) throws InvalidValueException {
        String[] words = text.split("[\\s;]+", MOST_CODES + 1);
        if (words.length > MOST_CODES) {
            throw InvalidValueException.expected(EXPECTED, text);
        }
        List<Code> codes = new ArrayList<>();
        for (String word : words) {
            if (HEX.matcher(word).matches()) {
                codes.add(new Code(word, new BigDecimal(new BigInteger(word.substring(2), 16)), true));
            } else if (isNumber(word)) {
                codes.add(new Code(word, new BigDecimal(word), false));
            } else {
                throw InvalidValueException.expected(EXPECTED, text);
            }
        }
        return new InvalidCodes(codes);
    }

    private static boolean isNumber(String word) {
        try {
            Types.number().parse(word);
            return true;
        } catch (InvalidValueException noNumber) {
            return false;
        }
    }
}
