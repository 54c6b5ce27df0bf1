package io.fascia.signal.formulas.memory;

import io.fascia.kit.formula.MemoryCall;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** What one use of a function with a memory remembers. Times are on the steady clock. */
public sealed interface FunctionMemory permits Accumulator, MovingAverage, RateOfChange {
    /** A value is taken to have stayed as it was for at most this long: through an update, but not through a hang. */
    Duration LONGEST_GAP = Duration.ofSeconds(30);

    static FunctionMemory of(MemoryCall call) {
        return switch (call.type()) {
            case AVERAGE -> new MovingAverage(call.period());
            case RATE -> new RateOfChange(call.period());
            case TOTAL, COUNT, ONTIME -> new Accumulator(call.type(), call.period());
        };
    }

    /**
     * Takes the input as it is from now on.
     *
     * @param input empty while it is not good
     * @param reset empty while it is not good, or if there is none
     * @return empty if there is no result yet
     */
    OptionalDouble update(long now, OptionalDouble input, Optional<Boolean> reset);

    /** What it knows of its input, on one line, for a successor in the same JVM. */
    String handOver();

    void resume(String note);
}
