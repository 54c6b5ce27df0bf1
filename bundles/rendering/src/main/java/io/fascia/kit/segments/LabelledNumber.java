package io.fascia.kit.segments;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Text with exactly one number in it, such as {@code Hi 21.5°C}. */
record LabelledNumber(String label, String number, String unit) {
    private static final Pattern PATTERN =
            Pattern.compile("([^0-9.:]*?)\\+?(-?(?:[0-9]+(?:\\.[0-9]+)?|\\.[0-9]+))([^0-9.:]*)");

    /** More than this after a number is the rest of a sentence. */
    private static final int LONGEST_UNIT = 4;

    static Optional<LabelledNumber> parse(String text) {
        return Optional.of(PATTERN.matcher(text.strip()))
                .filter(Matcher::matches)
                .map(parts -> new LabelledNumber(parts.group(1), parts.group(2), parts.group(3)));
    }

    /** With ever fewer decimals, but no more than the given number. Each is rounded from the original. */
    Stream<String> roundings(int mostDecimals) {
        int decimals = Math.min(mostDecimals, new BigDecimal(number).scale());
        return IntStream.iterate(decimals, fewer -> fewer >= 0, fewer -> fewer - 1)
                .mapToObj(fewer -> label + rounded(fewer) + unit);
    }

    /** Whether it is a measurement, not a message, and is too long for the digits even without its decimals. */
    boolean overflows(Predicate<String> hasRoom) {
        return label.isEmpty() && unit.length() <= LONGEST_UNIT && !hasRoom.test(rounded(0));
    }

    boolean isNegative() {
        return number.startsWith("-");
    }

    private String rounded(int decimals) {
        return new BigDecimal(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }
}
