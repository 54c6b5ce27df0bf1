package io.fascia.signal.modbus.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.modbus.DataTable;
import io.fascia.api.signal.Observation;
import io.fascia.kit.formula.Formula;
import io.fascia.kit.formula.FormulaInputs;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.InvalidCodes;
import io.fascia.kit.signal.Scaling;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.signal.modbus.tags.AddressRange;
import io.fascia.signal.modbus.tags.DataType;
import io.fascia.signal.modbus.tags.Tag;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns values into words and back. A word is what one address holds: a register's sixteen bits, or one bit. */
final class TagWords {
    private TagWords() {}

    /**
     * The words of a formula's result. For one bit of a register, the other bits are 0.
     *
     * @throws InvalidValueException if it is dead or does not fit; the message reads on from the tag's name
     */
    static int[] of(Tag tag, Formula formula, FormulaInputs inputs) throws InvalidValueException {
        boolean isText = tag.type() == DataType.STRING;
        Observation result = isText ? formula.evaluate(inputs) : formula.evaluateNumber(inputs);
        if (!result.isGood()) {
            throw new InvalidValueException("has no value: " + result.reason());
        }
        if (isText) {
            return ofText(
                    tag,
                    result.text()
                            .orElseGet(() -> SignalFormat.number(result.value().orElseThrow())));
        }
        double value = result.value().orElseThrow();
        if (value < tag.settings().believable().low()
                || value > tag.settings().believable().high()) {
            throw new InvalidValueException("is " + SignalFormat.number(value) + ", which is outside its min and max");
        }
        return ofBits(tag, tag.bitsFor(nearestHeld(tag, value)));
    }

    /** The words of the tag's first {@code invalid} code, if it has one. */
    static Optional<int[]> ofInvalidCode(Tag tag) throws InvalidValueException {
        List<InvalidCodes.Code> codes = tag.settings().invalid().codes();
        return codes.isEmpty() ? Optional.empty() : Optional.of(ofBits(tag, bitsOf(codes.get(0), tag)));
    }

    /** The value in the tag's own words. */
    static Observation valueOf(Tag tag, int[] words, Instant time) {
        return tag.valueIn(pack(tag.block().table(), words), tag.block().address(), time);
    }

    /** The words as they go on the wire. */
    static byte[] pack(DataTable table, int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(new AddressRange(0, table, 0, words.length).bytes());
        for (int index = 0; index < words.length; index++) {
            if (table.holdsBits()) {
                int at = index / Byte.SIZE;
                bytes.put(at, (byte) (bytes.get(at) | (words[index] << (index % Byte.SIZE))));
            } else {
                bytes.putShort((short) words[index]);
            }
        }
        return bytes.array();
    }

    static int[] unpack(AddressRange range, byte[] bytes) {
        ByteBuffer registers = ByteBuffer.wrap(bytes);
        return IntStream.range(0, range.count())
                .map(index -> range.table().holdsBits()
                        ? (bytes[index / Byte.SIZE] >> (index % Byte.SIZE)) & 1
                        : Short.toUnsignedInt(registers.getShort(2 * index)))
                .toArray();
    }

    static int[] ofBits(Tag tag, long bits) {
        return tag.block().table().holdsBits()
                ? new int[] {(int) bits}
                : unpack(tag.block(), tag.registers(bits << tag.bit().orElse(0)));
    }

    /** A measured value seldom falls on a whole count. Unlike an operator's write, it is served as nearly as it can be. */
    private static double nearestHeld(Tag tag, double value) {
        Scaling scaling = tag.settings().scaling();
        return tag.isBit() || tag.type().isFloat()
                ? value
                : scaling.apply(scaling.reverse(value).setScale(0, RoundingMode.HALF_UP));
    }

    private static int[] ofText(Tag tag, String text) throws InvalidValueException {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length > tag.length()) {
            throw new InvalidValueException("cannot hold a text of " + bytes.length + " bytes; raise its length");
        }
        int size = tag.block().bytes();
        return unpack(tag.block(), tag.order().characters(Arrays.copyOf(bytes, size), 0, size));
    }

    private static long bitsOf(InvalidCodes.Code code, Tag tag) throws InvalidValueException {
        BigDecimal number = code.number();
        BigInteger whole = number.toBigInteger();
        if (code.isPattern()) {
            if (whole.bitLength() <= (tag.isBit() ? 1 : tag.type().width() * Short.SIZE)) {
                return whole.longValue();
            }
        } else if (tag.type() == DataType.FLOAT64) {
            return Double.doubleToLongBits(number.doubleValue());
        } else if (tag.type() == DataType.FLOAT32) {
            if (Float.isFinite(number.floatValue())) {
                return Float.floatToIntBits(number.floatValue());
            }
        } else if (number.compareTo(new BigDecimal(whole)) == 0
                && (tag.isBit() ? DataType.BOOL : tag.type()).holds(whole)) {
            return whole.longValue();
        }
        throw new InvalidValueException("is served as " + code.text() + " while it is dead, but its "
                + (tag.isBit() ? "bit" : Types.label(tag.type())) + " cannot hold that; change the first invalid code");
    }
}
