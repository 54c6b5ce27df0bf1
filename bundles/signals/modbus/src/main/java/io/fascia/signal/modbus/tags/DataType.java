package io.fascia.signal.modbus.tags;

import java.math.BigDecimal;
import java.math.BigInteger;

/** How a value is held. */
public enum DataType {
    INT16(1),
    UINT16(1),
    INT32(2),
    UINT32(2),
    INT64(4),
    UINT64(4),
    FLOAT32(2),
    FLOAT64(4),
    /** A coil, a discrete input or one bit of a register. */
    BOOL(1),
    /** Two characters in each register. The tag gives the length. */
    STRING(1);

    private final int width;

    DataType(int width) {
        this.width = width;
    }

    /** How many addresses it takes up, at least. */
    public int width() {
        return width;
    }

    public boolean isNumber() {
        return this != BOOL && this != STRING;
    }

    /** The number in these bits, with no digit lost. */
    public Number numberIn(long bits) {
        return switch (this) {
            case INT16 -> Long.valueOf((short) bits);
            case INT32 -> Integer.valueOf((int) bits);
            case UINT16, UINT32, INT64, BOOL, STRING -> Long.valueOf(bits);
            case UINT64 -> new BigDecimal(Long.toUnsignedString(bits));
            case FLOAT32 -> Float.valueOf(Float.intBitsToFloat((int) bits));
            case FLOAT64 -> Double.valueOf(Double.longBitsToDouble(bits));
        };
    }

    /** Whether a type of whole numbers can hold this one. */
    public boolean holds(BigInteger whole) {
        int bits = this == BOOL ? 1 : width * Short.SIZE;
        boolean signed = this == INT16 || this == INT32 || this == INT64;
        return signed ? whole.bitLength() < bits : whole.signum() >= 0 && whole.bitLength() <= bits;
    }

    public boolean isFloat() {
        return this == FLOAT32 || this == FLOAT64;
    }
}
