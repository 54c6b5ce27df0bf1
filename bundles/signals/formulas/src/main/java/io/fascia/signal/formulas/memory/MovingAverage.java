package io.fascia.signal.formulas.memory;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * {@code AVERAGE}: the mean over the time in which the input was good. It keeps two numbers for each slice of the period,
 * however often the input changes.
 */
final class MovingAverage implements FunctionMemory {
    private static final int SLICES = 60;

    /** Fewer digits than a double has, so that the mean of a constant is that constant. */
    private static final MathContext DIGITS = new MathContext(13);

    private final long sliceNanos;
    private final NavigableMap<Long, Slice> slices = new TreeMap<>();
    private Optional<HeldInput> held = Optional.empty();

    private record Slice(double mean, long nanos) {
        Slice with(Slice other) {
            double share = (double) other.nanos / (nanos + other.nanos);
            return new Slice(mean * (1 - share) + other.mean * share, nanos + other.nanos);
        }
    }

    MovingAverage(Duration period) {
        sliceNanos = period.toNanos() / SLICES;
    }

    @Override
    public OptionalDouble update(long now, OptionalDouble input, Optional<Boolean> reset) {
        long start = now - SLICES * sliceNanos;
        held.ifPresent(last -> add(last.value(), Math.max(start, now - last.nanosUntil(now)), now));
        held = HeldInput.of(input, now);
        long oldest = Math.floorDiv(start, sliceNanos);
        slices.headMap(oldest).clear();
        double oldestShare = 1 - (double) Math.floorMod(start, sliceNanos) / sliceNanos;
        return slices.entrySet().stream()
                .map(entry -> entry.getKey() == oldest
                        ? new Slice(entry.getValue().mean, (long) Math.ceil(entry.getValue().nanos * oldestShare))
                        : entry.getValue())
                .reduce(Slice::with)
                .map(all -> OptionalDouble.of(
                        Double.isFinite(all.mean) ? new BigDecimal(all.mean, DIGITS).doubleValue() : all.mean))
                .orElse(input);
    }

    @Override
    public String handOver() {
        return HeldInput.format(held)
                + slices.entrySet().stream()
                        .map(entry -> " " + entry.getKey() + " " + entry.getValue().mean + " " + entry.getValue().nanos)
                        .collect(Collectors.joining());
    }

    @Override
    public void resume(String note) {
        String[] words = note.split(" ", -1);
        held = HeldInput.parse(words[0]);
        for (int at = 1; at < words.length; at += 3) {
            slices.put(
                    Long.valueOf(words[at]),
                    new Slice(Double.parseDouble(words[at + 1]), Long.parseLong(words[at + 2])));
        }
    }

    private void add(double value, long from, long until) {
        for (long at = from; at < until; ) {
            long slice = Math.floorDiv(at, sliceNanos);
            long end = Math.min(until, (slice + 1) * sliceNanos);
            slices.merge(slice, new Slice(value, end - at), Slice::with);
            at = end;
        }
    }
}
