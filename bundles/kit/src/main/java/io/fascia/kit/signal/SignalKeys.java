package io.fascia.kit.signal;

import io.fascia.api.signal.SignalDescription;
import io.fascia.api.signal.SignalDescription.Range;
import io.fascia.api.signal.SignalDescription.WriteLimits;
import io.fascia.kit.settings.Key;
import io.fascia.kit.settings.Types;
import io.fascia.kit.settings.Values;
import io.fascia.kit.settings.Wording;
import io.fascia.kit.table.Row;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The columns that every source has in its list, or the keys in its file. A source declares those that it offers, and
 * {@code read} takes the others as absent.
 */
public final class SignalKeys {
    private static final Key<Fraction> SCALE =
            Key.withDefault("scale", Fraction.TYPE, "1", "What the raw value is multiplied by, such as 0.1 or 1/10.");
    private static final Key<Double> DIVISOR =
            Key.withDefault("divisor", Types.number(), "1", "What the raw value is divided by.");
    private static final Key<Double> OFFSET =
            Key.withDefault("offset", Types.number(), "0", "What is added after scaling.");
    private static final Key<Optional<InvalidCodes>> INVALID = Key.optional(
            "invalid", InvalidCodes.TYPE, "Raw codes that mean no value, such as 0x8000 0xFFFF. They are bad.");

    public static final Key<Optional<String>> UNIT =
            Key.optional("unit", Types.text(16).map(Wording::printable), "The signal's unit.");
    public static final Key<Optional<Integer>> DECIMALS = Key.optional(
            "decimals", Types.whole(0, 9), "How many decimals are shown; without it, as many as the scale gives.");
    public static final Key<Optional<String>> LABEL =
            Key.optional("label", Types.text(128).map(Wording::printable), "What people call the signal.");
    public static final Key<Optional<Double>> MIN =
            number("min", "The lowest believable value, after scaling; a lower one is bad.");
    public static final Key<Optional<Double>> MAX =
            number("max", "The highest believable value, after scaling; a higher one is bad.");
    public static final Key<Optional<Double>> RANGE_LOW = number("range.low", "The low end of its gauge and trend.");
    public static final Key<Optional<Double>> RANGE_HIGH = number("range.high", "The high end of its gauge and trend.");
    public static final Key<Optional<Map<Long, String>>> STATES =
            Key.optional("states", StateTexts.TYPE, "Texts for whole numbers, such as 0=STOP; 1=AUTO.");
    public static final Key<Boolean> WRITE =
            Key.withDefault("write", Types.flag(), "no", "Whether the signal may be written.");
    public static final Key<Optional<Double>> WRITE_MIN = number("write.min", "The lowest value that may be written.");
    public static final Key<Optional<Double>> WRITE_MAX = number("write.max", "The highest value that may be written.");
    public static final Key<Optional<Double>> STEP =
            number("step", "How far a button moves the value; without it, by one in the last decimal.");

    /** For a source that only reads. */
    public static final List<Key<?>> READING =
            List.of(SCALE, DIVISOR, OFFSET, UNIT, DECIMALS, LABEL, MIN, MAX, RANGE_LOW, RANGE_HIGH, INVALID, STATES);

    /** For a source that also writes. */
    public static final List<Key<?>> ALL = Stream.concat(READING.stream(), Stream.of(WRITE, WRITE_MIN, WRITE_MAX, STEP))
            .toList();

    private SignalKeys() {}

    /** A source's own keys, and then shared ones such as {@link #READING}. */
    public static List<Key<?>> join(List<Key<?>> own, List<Key<?>> shared) {
        return Stream.concat(own.stream(), shared.stream()).toList();
    }

    public static SignalSettings read(Row row) {
        return read(row, ValueForm.NUMBER);
    }

    public static SignalSettings read(Row row, ValueForm form) {
        Fields fields = Fields.of(row);
        return form == ValueForm.TEXT ? text(fields) : read(fields, form, fields.get(WRITE));
    }

    public static SignalSettings read(Values values) {
        return read(Fields.of(values), ValueForm.NUMBER, values.get(WRITE));
    }

    /** For a kind whose signal is always writable, and that so has no key {@code write}. */
    public static SignalSettings readWritable(Values values) {
        return read(Fields.of(values), ValueForm.NUMBER, true);
    }

    /** Whether the user gave a scale or a divisor, even one of 1. */
    public static boolean isScaled(Values values) {
        return values.has(SCALE) || values.has(DIVISOR);
    }

    private static SignalSettings read(Fields fields, ValueForm form, boolean writable) {
        Scaling scaling = scaling(fields);
        OptionalInt decimals = fields.get(DECIMALS).map(OptionalInt::of).orElseGet(scaling::decimals);
        Map<Long, String> states = fields.get(STATES).orElse(Map.of());
        var believable = new Range(
                fields.get(MIN).orElse(Double.NEGATIVE_INFINITY),
                fields.get(MAX).orElse(Double.POSITIVE_INFINITY));
        if (believable.low() >= believable.high()) {
            fields.reject(MAX, "must be above min");
        }
        Optional<Range> gauge = range(fields, RANGE_LOW, RANGE_HIGH);
        if (gauge.filter(ends -> ends.low() >= ends.high()).isPresent()) {
            fields.reject(RANGE_HIGH, "must be above range.low");
        }
        Optional<WriteLimits> limits = writable ? writeLimits(fields, form, states, decimals) : Optional.empty();
        return new SignalSettings(
                scaling,
                fields.get(UNIT).orElse(""),
                believable,
                fields.get(INVALID).orElse(InvalidCodes.NONE),
                new SignalDescription(fields.get(LABEL).orElse(""), decimals, gauge, states, false, limits),
                !states.isEmpty() && !fields.has(WRITE_MIN));
    }

    private static SignalSettings text(Fields fields) {
        ALL.stream()
                .filter(key -> fields.has(key) && !key.equals(LABEL) && !key.equals(WRITE))
                .forEach(key -> fields.reject(key, "has no meaning for a text; empty this cell"));
        if (fields.get(WRITE)) {
            fields.reject(WRITE, "cannot be yes for a text; only numbers and states are written");
        }
        return SignalSettings.of(
                "",
                new SignalDescription(
                        fields.get(LABEL).orElse(""),
                        OptionalInt.empty(),
                        Optional.empty(),
                        Map.of(),
                        true,
                        Optional.empty()));
    }

    private static Scaling scaling(Fields fields) {
        Fraction scale = fields.get(SCALE);
        double divisor = fields.get(DIVISOR);
        if (scale.numerator().signum() == 0) {
            fields.reject(SCALE, "is 0, which would make a constant look like a live value; give another number");
        } else if (divisor == 0 || scale.denominator().signum() == 0) {
            fields.reject(divisor == 0 ? DIVISOR : SCALE, "would divide by 0; give another number");
        } else {
            return new Scaling(
                    scale.numerator(),
                    scale.denominator().multiply(BigDecimal.valueOf(divisor)),
                    BigDecimal.valueOf(fields.get(OFFSET)));
        }
        return Scaling.NONE;
    }

    private static Optional<WriteLimits> writeLimits(
            Fields fields, ValueForm form, Map<Long, String> states, OptionalInt decimals) {
        Optional<Range> given = range(fields, WRITE_MIN, WRITE_MAX);
        Optional<Range> ends = given.or(() -> impliedLimits(form, states));
        if (ends.isEmpty() && !fields.has(WRITE_MAX) && !fields.has(WRITE_MIN)) {
            fields.reject(WRITE_MIN, "is missing; a writable number needs write.min and write.max, or states");
        }
        if (ends.filter(range -> range.low() > range.high()).isPresent()) {
            fields.reject(WRITE_MAX, "must not be below write.min");
        }
        double lastDecimal = BigDecimal.ONE.movePointLeft(decimals.orElse(0)).doubleValue();
        double step = fields.get(STEP).orElse(given.isPresent() ? lastDecimal : 1);
        if (step <= 0) {
            fields.reject(STEP, "must be above 0");
        }
        return ends.map(range -> new WriteLimits(range.low(), range.high(), step));
    }

    private static Optional<Range> impliedLimits(ValueForm form, Map<Long, String> states) {
        if (states.isEmpty()) {
            return form == ValueForm.BIT ? Optional.of(new Range(0, 1)) : Optional.empty();
        }
        return Optional.of(new Range(
                Collections.min(states.keySet()).doubleValue(),
                Collections.max(states.keySet()).doubleValue()));
    }

    private static Optional<Range> range(Fields fields, Key<Optional<Double>> low, Key<Optional<Double>> high) {
        if (fields.has(low) != fields.has(high)) {
            fields.reject(fields.has(low) ? high : low, "is missing; give both " + low.name() + " and " + high.name());
        }
        return fields.get(low).flatMap(from -> fields.get(high).map(to -> new Range(from, to)));
    }

    private static Key<Optional<Double>> number(String name, String description) {
        return Key.optional(name, Types.number(), description);
    }
}
