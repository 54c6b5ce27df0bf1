package io.fascia.kit.formula;

import java.time.Duration;
import java.util.Optional;

/**
 * One use of a function with a memory.
 *
 * @param period zero for the functions that have none
 */
public record MemoryCall(Type type, Formula input, Duration period, Optional<Formula> reset) {
    /** The functions with a memory. */
    public enum Type {
        AVERAGE,
        RATE,
        TOTAL,
        COUNT,
        ONTIME
    }
}
