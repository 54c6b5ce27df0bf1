package io.fascia.signal.opcua.client;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ubyte;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;
import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.ushort;

import io.fascia.api.signal.Reading;
import io.fascia.kit.settings.InvalidValueException;
import io.fascia.kit.signal.SignalFormat;
import io.fascia.kit.signal.SignalSettings;
import io.fascia.signal.opcua.tags.NodeTag;
import io.fascia.signal.opcua.tags.NodeType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.eclipse.milo.opcua.stack.core.types.builtin.ExtensionObject;
import org.eclipse.milo.opcua.stack.core.types.builtin.LocalizedText;
import org.eclipse.milo.opcua.stack.core.types.builtin.Matrix;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UByte;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UInteger;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.ULong;
import org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.UShort;
import org.jspecify.annotations.Nullable;

/** Turns a server's values into a signal's, and back. */
final class NodeValues {
    private static final int LONGEST_TEXT = 1024;

    private static final Map<Class<?>, Whole> WHOLE_TYPES = Map.of(
            Boolean.class, new Whole("Boolean", 1, false, number -> number.signum() != 0),
            Byte.class, new Whole("SByte", Byte.SIZE, true, BigInteger::byteValue),
            UByte.class, new Whole("Byte", Byte.SIZE, false, number -> ubyte(number.intValue())),
            Short.class, new Whole("Int16", Short.SIZE, true, BigInteger::shortValue),
            UShort.class, new Whole("UInt16", Short.SIZE, false, number -> ushort(number.intValue())),
            Integer.class, new Whole("Int32", Integer.SIZE, true, BigInteger::intValue),
            UInteger.class, new Whole("UInt32", Integer.SIZE, false, number -> uint(number.longValue())),
            Long.class, new Whole("Int64", Long.SIZE, true, BigInteger::longValue),
            ULong.class, new Whole("UInt64", Long.SIZE, false, ULong::valueOf));

    private record Whole(String name, int bits, boolean signed, Function<BigInteger, Object> encoder) {
        boolean holds(BigInteger number) {
            return signed ? number.bitLength() < bits : number.signum() >= 0 && number.bitLength() <= bits;
        }
    }

    private NodeValues() {}

    /** Empty for what no signal can hold. */
    static Optional<NodeType> typeOf(@Nullable Object value) {
        if (value instanceof Number) {
            return Optional.of(NodeType.NUMBER);
        } else if (value instanceof Boolean) {
            return Optional.of(NodeType.BOOLEAN);
        }
        return value instanceof String || value instanceof LocalizedText
                ? Optional.of(NodeType.TEXT)
                : Optional.empty();
    }

    /** For a value that has no {@link #typeOf type}. */
    static String describeUnusable(Object value) {
        if (value.getClass().isArray() || value instanceof Matrix) {
            return "an array";
        }
        return value instanceof ExtensionObject
                ? "a structure"
                : "a " + value.getClass().getSimpleName();
    }

    static String text(Object value) {
        String text =
                value instanceof LocalizedText localized ? Objects.toString(localized.text(), "") : value.toString();
        return text.length() > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, text.codePointCount(0, LONGEST_TEXT))) + "..."
                : text;
    }

    /** For a number or a boolean. */
    static Reading reading(Object value, SignalSettings settings, Instant time) {
        if (!(value instanceof Number number)) {
            return settings.reading(value.equals(true) ? 1L : 0L, time);
        }
        Whole whole = WHOLE_TYPES.get(value.getClass());
        if (whole == null) {
            return settings.reading(number, time);
        }
        long bits = number.longValue() & (-1L >>> (Long.SIZE - whole.bits()));
        Number raw =
                value instanceof ULong large ? new BigDecimal(large.toBigInteger()) : Long.valueOf(number.longValue());
        return settings.reading(raw, OptionalLong.of(bits), time);
    }

    /**
     * The value to send, in the node's own type, since servers convert nothing.
     *
     * @throws InvalidValueException whose message reads on from the signal's name
     */
    static Object encode(double value, NodeTag tag, Class<?> type) throws InvalidValueException {
        if (tag.writesOnlyBoolean() && type != Boolean.class) {
            throw new InvalidValueException("is no boolean, so its row needs write.min and write.max");
        }
        SignalSettings settings = tag.settings();
        if (type == Float.class || type == Double.class) {
            BigDecimal exact = settings.scaling().reverse(value);
            Number raw = type == Float.class ? (Number) exact.floatValue() : (Number) exact.doubleValue();
            double back = settings.scaling().apply(raw);
            if (!Double.isFinite(back) || !looksTheSame(back, value, settings)) {
                throw new InvalidValueException(
                        "cannot hold " + SignalFormat.number(value) + " in its type, " + type.getSimpleName());
            }
            return raw;
        }
        Whole whole = WHOLE_TYPES.get(type);
        if (whole == null) {
            throw new InvalidValueException("holds no number; only numbers and booleans are written");
        }
        BigInteger raw = settings.wholeRaw(value).toBigInteger();
        if (!whole.holds(raw)) {
            throw new InvalidValueException(
                    "cannot hold " + SignalFormat.number(value) + " in its type, " + whole.name());
        }
        return whole.encoder().apply(raw);
    }

    /** A float has about seven digits. It may lose the far decimals of 1/3, but none that the panel shows. */
    private static boolean looksTheSame(double back, double value, SignalSettings settings) {
        return Math.abs(back - value)
                < 0.5 * Math.pow(10, -settings.description().decimals().orElse(0));
    }
}
