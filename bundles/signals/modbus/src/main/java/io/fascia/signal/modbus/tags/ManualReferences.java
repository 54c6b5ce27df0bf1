package io.fascia.signal.modbus.tags;

import io.fascia.api.modbus.DataTable;
import java.util.Optional;
import java.util.regex.Pattern;

/** Manuals often give a reference, such as 40001: a digit for the table, then a number that counts from 1. */
public final class ManualReferences {
    private static final int FIVE_DIGITS = 10_000;
    private static final int SIX_DIGITS = 100_000;
    private static final Pattern COIL_REFERENCE = Pattern.compile("0[0-9]{4,5}");

    private ManualReferences() {}

    /** What to write instead, if the address looks like a reference into this table. */
    public static Optional<String> hint(DataTable table, int address) {
        int digit =
                switch (table) {
                    case COIL -> 0;
                    case DISCRETE -> 1;
                    case INPUT -> 3;
                    case HOLDING -> 4;
                };
        int place = address < SIX_DIGITS ? FIVE_DIGITS : SIX_DIGITS;
        int meant = address % place - 1;
        if (digit == 0 || address / place != digit || meant < 0 || meant >= AddressRange.ADDRESSES) {
            return Optional.empty();
        }
        return Optional.of(advice(Integer.toString(address), meant));
    }

    /** The same for a coil, whose digit is 0: 00017 or 000017. */
    static Optional<String> coilHint(String text) {
        return Optional.of(text)
                .filter(COIL_REFERENCE.asMatchPredicate())
                .map(Integer::parseInt)
                .filter(number -> number > 0)
                .map(number -> advice(text, number - 1));
    }

    private static String advice(String reference, int meant) {
        return "addresses count from 0 and have no digit for the table, so a manual's " + reference
                + " is usually address " + meant;
    }

    /** Why a block that ends beyond its table cannot be. */
    public static String pastTheEnd(AddressRange block) {
        return block.describe() + " is past the last address, " + (AddressRange.ADDRESSES - 1) + "; "
                + hint(block.table(), block.address()).orElse("check the address and the table");
    }
}
