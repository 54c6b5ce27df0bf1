package io.fascia.signal.sensors;

import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.Surroundings;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A GPIO input, as 0 or 1. It counts once it has stood still for the debounce time. */
record GpioInput(Line line, boolean activeLow, Duration debounce) implements SensorInput {
    @Override
    public SampleReader open(Surroundings surroundings) {
        return new Watcher(surroundings);
    }

    @Override
    public String describe() {
        return "reads pin " + line.pin();
    }

    @Override
    public List<Line> lines() {
        return List.of(line);
    }

    private final class Watcher implements SampleReader {
        private final Surroundings surroundings;
        private final AtomicBoolean moved = new AtomicBoolean();
        private volatile long quietAt;
        private volatile @Nullable Lease lease;

        Watcher(Surroundings surroundings) {
            this.surroundings = surroundings;
            this.quietAt = surroundings.time().nanos();
        }

        @Override
        public Duration prepare() throws IOException {
            Lease current = surroundings.lease(Wiring.of(surroundings.id(), lines()));
            if (!current.equals(lease)) {
                current.onEdge((place, high) -> onEdge());
                lease = current;
            }
            moved.set(false);
            return Duration.ofNanos(Math.max(0, quietAt - surroundings.time().nanos()));
        }

        @Override
        public boolean hasNews() {
            return moved.get();
        }

        @Override
        public Optional<Sample> read() throws IOException {
            boolean on = Objects.requireNonNull(lease).isHigh(0) != activeLow;
            return moved.get() ? Optional.empty() : Optional.of(new Sample(on ? BigDecimal.ONE : BigDecimal.ZERO, ""));
        }

        private void onEdge() {
            quietAt = surroundings.time().nanos() + debounce.toNanos();
            moved.set(true);
            surroundings.wake();
        }
    }
}
