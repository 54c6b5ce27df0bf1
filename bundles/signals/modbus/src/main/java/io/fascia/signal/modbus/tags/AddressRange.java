package io.fascia.signal.modbus.tags;

import io.fascia.api.modbus.DataTable;
import io.fascia.kit.settings.Types;
import java.util.BitSet;

/** A run of addresses in one table of one device. */
public record AddressRange(int device, DataTable table, int address, int count) {
    /** How many addresses a table has. */
    public static final int ADDRESSES = 65_536;

    /** The first address after it. */
    public int end() {
        return address + count;
    }

    /** How many bytes of data an answer has. */
    public int bytes() {
        return table.holdsBits() ? (count + Byte.SIZE - 1) / Byte.SIZE : 2 * count;
    }

    public boolean contains(AddressRange other) {
        return other.device == device && other.table == table && other.address >= address && other.end() <= end();
    }

    /** Its own bits, out of the answer for a range that contains it and begins at {@code firstAddress}. */
    public BitSet bitsIn(byte[] answer, int firstAddress) {
        int each = table.holdsBits() ? 1 : Short.SIZE;
        return BitSet.valueOf(answer).get((address - firstAddress) * each, (end() - firstAddress) * each);
    }

    /** Reads "holding 10 to 13". */
    public String describe() {
        return Types.label(table) + " " + address + (count > 1 ? " to " + (end() - 1) : "");
    }
}
