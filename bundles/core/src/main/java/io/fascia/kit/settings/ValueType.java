package io.fascia.kit.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How the text of a setting, or of a list's cell, becomes a value. {@link Types} has the usual ones.
 *
 * @param expected completes "the value is ...", as in "a whole number from 1 to 16"
 * @param choices every allowed value, if they can be listed
 */
public record ValueType<T>(String expected, List<String> choices, Conversion<String, T> parser) {
    /** A step that can refuse its input. */
    @FunctionalInterface
    public interface Conversion<A, B> {
        B apply(A value) throws InvalidValueException;
    }

    /** A type whose parser answers empty for any text that is not what is expected. */
    public static <T> ValueType<T> of(String expected, Function<String, Optional<T>> parser) {
        return new ValueType<>(
                expected,
                List.of(),
                text -> parser.apply(text).orElseThrow(() -> InvalidValueException.expected(expected, text)));
    }

    public T parse(String text) throws InvalidValueException {
        return parser.apply(text);
    }

    public <R> ValueType<R> map(Conversion<T, R> conversion) {
        return new ValueType<>(expected, choices, text -> conversion.apply(parse(text)));
    }
}
