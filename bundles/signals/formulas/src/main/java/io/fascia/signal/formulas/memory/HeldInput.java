package io.fascia.signal.formulas.memory;

import java.util.Optional;
import java.util.OptionalDouble;

/** An input that has had one value since some time. */
record HeldInput(double value, long since) {
    private static final String NONE = "none";

    static Optional<HeldInput> of(OptionalDouble input, long now) {
        return input.isPresent() ? Optional.of(new HeldInput(input.getAsDouble(), now)) : Optional.empty();
    }

    /** For how long it is known to have had that value. */
    long nanosUntil(long now) {
        long elapsed = now - since;
        return elapsed < 0 || elapsed > FunctionMemory.LONGEST_GAP.toNanos() ? 0 : elapsed;
    }

    static String format(Optional<HeldInput> input) {
        return input.map(held -> held.value + "@" + held.since).orElse(NONE);
    }

    static Optional<HeldInput> parse(String word) {
        return Optional.of(word)
                .filter(text -> !text.equals(NONE))
                .map(text -> text.split("@", 2))
                .map(parts -> new HeldInput(Double.parseDouble(parts[0]), Long.parseLong(parts[1])));
    }
}
