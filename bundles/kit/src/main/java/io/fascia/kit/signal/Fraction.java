package io.fascia.kit.signal;

import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.ValueType;
import io.fascia.kit.settings.Wording;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** A scale as users write it: {@code 0.1} or {@code 1/10}. */
record Fraction(BigDecimal numerator, BigDecimal denominator) {
    private static final String EXPECTED = "a number such as 0.1, or a fraction such as 1/10";

    /** What spreadsheets make of 1/10: 10-Jan, 01. Okt, Jan-00, 1/10/2030, 2030-01-10, 01.10.2030, 1月10日. */
    private static final Pattern DATE = Pattern.compile("[0-9]{1,2}[-./ ]{1,2}\\p{L}{3,9}\\.?([-./ ]{1,2}[0-9]{2,4})?"
            + "|\\p{L}{3,9}[-./ ]{1,2}[0-9]{1,4}"
            + "|[0-9]{1,4}([-./])[0-9]{1,2}\\2[0-9]{1,4}([ T][0-9:]{4,8}( ?[AP]M)?)?"
            + "|([0-9]{4}年)?[0-9]{1,2}月[0-9]{1,2}日");

    static final ValueType<Fraction> TYPE = new ValueType<>(EXPECTED, List.of(), Fraction::parse);

    private static Fraction parse(String text) throws InvalidValueException {
        if (DATE.matcher(text).matches()) {
            throw new InvalidValueException(Wording.quote(text)
                    + " is a date, which a spreadsheet makes of a fraction; for 1/10, empty this cell and write 10 in"
                    + " the column divisor");
        }
        String[] parts = text.split("/", 2);
        try {
            return new Fraction(number(parts[0]), parts.length == 1 ? BigDecimal.ONE : number(parts[1]));
        } catch (InvalidValueException noNumber) {
            throw InvalidValueException.expected(EXPECTED, text);
        }
    }

    private static BigDecimal number(String text) throws InvalidValueException {
        return BigDecimal.valueOf(Types.number().parse(text.strip()));
    }
}
