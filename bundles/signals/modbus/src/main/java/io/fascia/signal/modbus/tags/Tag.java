package io.fascia.signal.modbus.tags;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.fascia.api.signal.Observation;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.signal.SignalDefinition;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.kit.signal.SignalSettings;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One row of a tag list.
 *
 * @param bit of a register's value, 0 being the least significant
 * @param length of a string, in characters; 0 for other types
 */
public record Tag(
        String name,
        AddressRange block,
        DataType type,
        RegisterOrder order,
        Optional<Integer> bit,
        int length,
        SignalSettings settings) {

    /** From here on, a float32 no longer holds every whole number. */
    private static final float ALL_WHOLE_NUMBERS = 0x1p24f;

    public SignalDefinition definition() {
        return new SignalDefinition(name, settings);
    }

    /** Its value in the answer for a range that begins at {@code firstAddress}. */
    public Observation valueIn(byte[] answer, int firstAddress, Instant time) {
        int index = block.address() - firstAddress;
        if (type == DataType.STRING) {
            return Observation.ofText(text(answer, index), time);
        }
        long bits = bits(answer, index);
        return settings.observe(type.numberIn(bits), OptionalLong.of(bits), time);
    }

    /** Whether it is a coil, a discrete input or one bit of a register. */
    public boolean isBit() {
        return type == DataType.BOOL || bit.isPresent();
    }

    /**
     * The raw bits to write for a value in the signal's unit.
     *
     * @throws InvalidValueException if the type cannot hold it; the message reads on from the tag's name
     */
    public long bitsFor(double value) throws InvalidValueException {
        if (type.isFloat()) {
            return floatBitsFor(value);
        }
        BigInteger whole = settings.wholeRaw(value).toBigInteger();
        if (!(isBit() ? DataType.BOOL : type).holds(whole)) {
            throw cannotHold(value);
        }
        return whole.longValue();
    }

    /** Its registers as they go on the wire, when they hold these bits. */
    public byte[] registers(long bits) {
        return order.split(bits, type.width());
    }

    /** A float takes the nearest that it has to a fraction, as it does in the PLC's own program. */
    private long floatBitsFor(double value) throws InvalidValueException {
        BigDecimal exact = settings.scaling().reverse(value);
        Number raw = type == DataType.FLOAT32 ? (Number) exact.floatValue() : (Number) exact.doubleValue();
        boolean losesWholeDigits = raw instanceof Float single
                && Math.abs(single) >= ALL_WHOLE_NUMBERS
                && settings.scaling().apply(raw) != value
                && single.doubleValue() != exact.doubleValue();
        if (!Double.isFinite(raw.doubleValue())
                || losesWholeDigits
                || (raw.doubleValue() == 0 && exact.signum() != 0)) {
            throw cannotHold(value);
        }
        return raw instanceof Float single ? Float.floatToIntBits(single) : Double.doubleToLongBits(raw.doubleValue());
    }

    private InvalidValueException cannotHold(double value) {
        return new InvalidValueException("cannot hold " + SignalFormat.number(value) + " in its "
                + (isBit() ? "bit" : Types.label(type)) + "; check the type, the scale and the write limits");
    }

    private long bits(byte[] answer, int index) {
        if (block.table().holdsBits()) {
            return (answer[index / Byte.SIZE] >> (index % Byte.SIZE)) & 1;
        }
        long bits = order.join(answer, index, type.width());
        return bit.isPresent() ? (bits >> bit.get()) & 1 : bits;
    }

    /** It ends at the first zero byte. PLCs do not say their encoding, but Latin-1 is seldom valid as UTF-8. */
    private String text(byte[] answer, int index) {
        byte[] bytes = order.characters(answer, index, length);
        int end = 0;
        while (end < length && bytes[end] != 0) {
            end++;
        }
        String text = new String(bytes, 0, end, UTF_8);
        return Wording.printable((text.contains("\uFFFD") ? new String(bytes, 0, end, ISO_8859_1) : text).strip());
    }
}
