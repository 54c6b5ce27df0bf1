package io.fascia.kit.settings;

import java.util.Optional;

/**
 * The declaration of one setting.
 *
 * @param name in lower case; users may write it in any
 * @param defaultText what an absent key reads as
 * @param whenAbsent the value of an absent key; empty if the key is required
 */
public record Key<T>(
        String name, ValueType<T> type, String description, Optional<String> defaultText, Optional<T> whenAbsent) {

    public static <T> Key<T> required(String name, ValueType<T> type, String description) {
        return new Key<>(name, type, description, Optional.empty(), Optional.empty());
    }

    public static <T> Key<T> withDefault(String name, ValueType<T> type, String defaultText, String description) {
        try {
            return new Key<>(name, type, description, Optional.of(defaultText), Optional.of(type.parse(defaultText)));
        } catch (InvalidValueException wrong) {
            throw new IllegalArgumentException("the default of " + name + " is wrong", wrong);
        }
    }

    /** A key whose absence means something of its own, which the description should give. */
    public static <T> Key<Optional<T>> optional(String name, ValueType<T> type, String description) {
        return new Key<>(name, type.map(Optional::of), description, Optional.empty(), Optional.of(Optional.empty()));
    }

    public boolean isRequired() {
        return whenAbsent.isEmpty();
    }
}
