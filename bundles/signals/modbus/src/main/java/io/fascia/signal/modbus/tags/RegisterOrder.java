package io.fascia.signal.modbus.tags;

/** The order in which a value's bytes arrive; A is the most significant. */
public enum RegisterOrder {
    ABCD(false, false),
    CDAB(true, false),
    BADC(false, true),
    DCBA(true, true);

    private final boolean lowRegisterFirst;
    private final boolean lowByteFirst;

    RegisterOrder(boolean lowRegisterFirst, boolean lowByteFirst) {
        this.lowRegisterFirst = lowRegisterFirst;
        this.lowByteFirst = lowByteFirst;
    }

    /** The bits of the value in that many registers of an answer, from its register {@code first} on. */
    public long join(byte[] answer, int first, int registers) {
        long bits = 0;
        for (int place = 0; place < registers; place++) {
            int at = 2 * (first + (lowRegisterFirst ? registers - 1 - place : place));
            int high = Byte.toUnsignedInt(answer[lowByteFirst ? at + 1 : at]);
            int low = Byte.toUnsignedInt(answer[lowByteFirst ? at : at + 1]);
            bits = (bits << Short.SIZE) | ((long) high << Byte.SIZE) | low;
        }
        return bits;
    }

    /** The bytes of that many registers, which {@link #join} makes these bits of. */
    byte[] split(long bits, int registers) {
        byte[] bytes = new byte[2 * registers];
        for (int place = 0; place < registers; place++) {
            int at = 2 * (lowRegisterFirst ? place : registers - 1 - place);
            long word = bits >> (place * Short.SIZE);
            bytes[lowByteFirst ? at + 1 : at] = (byte) (word >> Byte.SIZE);
            bytes[lowByteFirst ? at : at + 1] = (byte) word;
        }
        return bytes;
    }

    /** The bytes of a text. It always starts in its first register, so only the order within a register counts. */
    public byte[] characters(byte[] answer, int first, int length) {
        byte[] bytes = new byte[length];
        for (int place = 0; place < length; place++) {
            bytes[place] = answer[2 * first + (lowByteFirst ? place ^ 1 : place)];
        }
        return bytes;
    }
}
