package io.fascia.app.readout.template;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a number is written, as in {@code +##0.00}.
 *
 * @param spaces how many places before the zeros are filled with spaces; the sign takes one of them
 * @param zeros the least number of digits before the point
 */
public record FieldFormat(boolean signed, int spaces, int zeros, int decimals) {
    private static final Pattern FORMAT = Pattern.compile("(\\+?)(#{0,20})(0{0,20})(?:\\.(0{1,12}))?");

    /** With no padding. */
    static FieldFormat withDecimals(int decimals) {
        return new FieldFormat(false, 0, 1, decimals);
    }

    static Optional<FieldFormat> parse(String text) {
        Matcher format = FORMAT.matcher(text);
        if (!format.matches() || format.end(3) == format.start(2)) {
            return Optional.empty();
        }
        int places = format.end(3) - format.start(2);
        int zeros = Math.max(1, format.group(3).length());
        int decimals = format.group(4) == null ? 0 : format.group(4).length();
        return Optional.of(new FieldFormat(!format.group(1).isEmpty(), places - zeros, zeros, decimals));
    }

    /** How many characters the shortest number takes. */
    int width() {
        return (signed ? 1 : 0) + spaces + zeros + (decimals > 0 ? decimals + 1 : 0);
    }

    /** Rounds half away from zero. Zero has no minus. A number that is wider than the format takes more room. */
    String print(BigDecimal value, int mostDecimals, boolean padded) {
        BigDecimal rounded = value.setScale(Math.min(decimals, mostDecimals), RoundingMode.HALF_UP);
        String digits = rounded.abs().toPlainString();
        String plus = signed ? "+" : "";
        String sign = rounded.signum() < 0 ? "-" : plus;
        if (!padded) {
            return sign + digits;
        }
        int whole = rounded.scale() > 0 ? digits.indexOf('.') : digits.length();
        String start = sign + "0".repeat(Math.max(0, zeros - whole));
        return " ".repeat(Math.max(0, plus.length() + spaces + zeros - start.length() - whole)) + start + digits;
    }
}
