package io.fascia.signal.modbus.tags;

import io.fascia.api.modbus.DataTable;
import java.util.Optional;

/** Manuals often give a reference, such as 40001: a digit for the table, then a number that counts from 1. */
public final class ManualReferences {
    private static final int FIVE_DIGITS = 10_000;
    private static final int SIX_DIGITS = 100_000;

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
        return Optional.of("addresses count from 0 and have no digit for the table, so a manual's " + address
                + " is usually address " + meant);
    }

    /** Why a block that ends beyond its table cannot be. */
    public static String pastTheEnd(AddressRange block) {
        return block.describe() + " is past the last address, " + (AddressRange.ADDRESSES - 1) + "; "
                + hint(block.table(), block.address()).orElse("check the address and the table");
    }
}
