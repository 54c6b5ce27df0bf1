package io.fascia.signal.formulas.memory;

import io.fascia.kit.formula.MemoryCall;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** {@code TOTAL}, {@code COUNT} and {@code ONTIME}. The sum is decimal, so that a year of small parts loses none. */
public final class Accumulator implements FunctionMemory {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    private final MemoryCall.Type type;
    private final BigDecimal periodNanos;
    private StoredTotal total = StoredTotal.NEW;
    private Optional<HeldInput> held = Optional.empty();

    Accumulator(MemoryCall.Type type, Duration period) {
        this.type = type;
        this.periodNanos = BigDecimal.valueOf((period.isZero() ? Duration.ofSeconds(1) : period).toNanos());
    }

    @Override
    public OptionalDouble update(long now, OptionalDouble input, Optional<Boolean> reset) {
        BigDecimal amount =
                total.amount().add(held.map(last -> gainedSince(last, now)).orElse(BigDecimal.ZERO), DIGITS);
        if (reset.orElse(false) && !total.resetWasTrue()) {
            amount = BigDecimal.ZERO;
        }
        if (type == MemoryCall.Type.COUNT
                && input.orElse(0) != 0
                && held.filter(last -> last.value() == 0).isPresent()) {
            amount = amount.add(BigDecimal.ONE);
        }
        total = new StoredTotal(amount.stripTrailingZeros(), reset.orElse(total.resetWasTrue()));
        held = HeldInput.of(input, now);
        return OptionalDouble.of(amount.doubleValue());
    }

    public StoredTotal total() {
        return total;
    }

    public void restore(StoredTotal stored) {
        total = stored;
    }

    @Override
    public String handOver() {
        return HeldInput.format(held);
    }

    @Override
    public void resume(String note) {
        held = HeldInput.parse(note);
    }

    private BigDecimal gainedSince(HeldInput last, long now) {
        if (type == MemoryCall.Type.COUNT || last.value() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal rate = type == MemoryCall.Type.TOTAL ? BigDecimal.valueOf(last.value()) : BigDecimal.ONE;
        return rate.multiply(BigDecimal.valueOf(last.nanosUntil(now))).divide(periodNanos, DIGITS);
    }
}
