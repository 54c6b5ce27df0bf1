package io.fascia.signal.formulas.memory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code RATE}: how much the input has changed over the last period. It starts afresh after the input was not good. */
final class RateOfChange implements FunctionMemory {
    private static final int SAMPLES = 60;

    /** Over less than this share of the period, noise would pass for a steep change. */
    private static final double SHORTEST_SHARE = 0.1;

    private final long periodNanos;
    private final List<HeldInput> samples = new ArrayList<>();

    RateOfChange(Duration period) {
        periodNanos = period.toNanos();
    }

    @Override
    public OptionalDouble update(long now, OptionalDouble input, Optional<Boolean> reset) {
        if (input.isEmpty()) {
            samples.clear();
            return OptionalDouble.empty();
        }
        if (samples.isEmpty() || now - samples.get(samples.size() - 1).since() >= periodNanos / SAMPLES) {
            samples.add(new HeldInput(input.getAsDouble(), now));
        }
        while (samples.size() > 1 && now - samples.get(1).since() >= periodNanos) {
            samples.remove(0);
        }
        HeldInput oldest = samples.get(0);
        long span = now - oldest.since();
        if (span < periodNanos * SHORTEST_SHARE) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(BigDecimal.valueOf(input.getAsDouble())
                .subtract(BigDecimal.valueOf(oldest.value()))
                .multiply(BigDecimal.valueOf(periodNanos))
                .divide(BigDecimal.valueOf(span), MathContext.DECIMAL64)
                .doubleValue());
    }

    @Override
    public String handOver() {
        return samples.stream().map(Optional::of).map(HeldInput::format).collect(Collectors.joining(" "));
    }

    @Override
    public void resume(String note) {
        Stream.of(note.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .forEach(word -> HeldInput.parse(word).ifPresent(samples::add));
    }
}
