package io.fascia.kit.table;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as one file's spreadsheet wrote them, for types that know only the decimal point. A column counts as
 * numeric where its type refuses a comma, so names and texts are never touched.
 */
final class Numerals {
    /** A number with one mark in it, then perhaps an exponent or a unit. */
    private static final Pattern MARKED = Pattern.compile("([+-]?[0-9]*+)([.,])([0-9]++)([^.,]*+)");

    private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9eE]).*");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[0-9]{1,3}([.,' \u2019][0-9]{3}){1,6}([.,][0-9]+)?");
    private static final char MINUS_SIGN = '\u2212';

    private final char separator;
    private final Set<String> decimalMarks = new HashSet<>();

    Numerals(char separator) {
        this.separator = separator;
    }

    /** Notes the decimal mark of a number that can be read in one way only, such as 0,5. */
    void learnFrom(ValueType<?> type, String cell) {
        String text = cell.replace(MINUS_SIGN, '-');
        Matcher number = MARKED.matcher(text);
        if (number.matches() && !THOUSANDS.matcher(text).matches() && isNumeric(type, number)) {
            decimalMarks.add(number.group(2));
        }
    }

    <T> T parse(ValueType<T> type, String cell) throws InvalidValueException {
        String text = cell.replace(MINUS_SIGN, '-');
        Matcher number = MARKED.matcher(text);
        if (number.matches() && isNumeric(type, number)) {
            if (THOUSANDS.matcher(text).matches() && !isDecimalMark(number.group(2))) {
                throw ambiguous(number);
            }
            return type.parse(accepts(type, withMark(number, ".")) ? withMark(number, ".") : whole(number));
        }
        if (accepts(type, cell)) {
            return type.parse(cell);
        }
        if (!number.matches() && GROUPED.matcher(text).matches()) {
            throw new InvalidValueException(
                    Wording.quote(cell) + " has a thousands separator; format the cell without one");
        }
        return type.parse(text);
    }

    /** Whether the type takes the cell with either decimal mark. */
    static boolean mayAccept(ValueType<?> type, String cell) {
        return accepts(type, cell) || accepts(type, cell.replace(',', '.'));
    }

    /** Commas between cells go with decimal points, unless the file's own numbers say otherwise. */
    private boolean isDecimalMark(String mark) {
        return decimalMarks.isEmpty() ? separator == ',' && mark.equals(".") : decimalMarks.equals(Set.of(mark));
    }

    private static boolean isNumeric(ValueType<?> type, Matcher number) {
        boolean zeroFraction = number.group(3).chars().allMatch(digit -> digit == '0');
        // A formula has only decimal points in any language, and may take a comma for a separator.
        return !accepts(type, "(1)")
                && !accepts(type, withMark(number, ","))
                && (accepts(type, withMark(number, ".")) || (zeroFraction && accepts(type, whole(number))));
    }

    private static InvalidValueException ambiguous(Matcher number) {
        return new InvalidValueException(Wording.quote(number.group())
                + " could hold a thousands separator or a decimal"
                + " mark; write " + withMark(number, "") + " for the one, or "
                + number.group(1) + number.group(2) + number.group(3) + "0" + number.group(4) + " for the other");
    }

    private static String withMark(Matcher number, String mark) {
        return number.group(1) + mark + number.group(3) + number.group(4);
    }

    private static String whole(Matcher number) {
        return number.group(1) + number.group(4);
    }

    private static boolean accepts(ValueType<?> type, String text) {
        try {
            type.parse(text);
            return true;
        } catch (InvalidValueException refused) {
            return false;
        }
    }
}
