package io.fascia.signal.sensors;

import io.fascia.api.bus.Edge;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.HandOver;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.input.Debouncer;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A GPIO input, as 0 or 1. A level counts once it has lasted for the debounce time. */
record GpioInput(Line line, boolean activeLow, Duration debounce) implements SensorInput {
    /** The serial of the last edge whose effect has been reported. A successor goes on from there. */
    private static final String EDGE_NOTE = "edge";

    /** Longer than any update. Older edges have been reported by a version that left no note of it. */
    private static final Duration OLDEST_EDGE = Duration.ofMinutes(1);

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

    private Sample sampleOf(boolean high) {
        return new Sample(high != activeLow ? BigDecimal.ONE : BigDecimal.ZERO, "");
    }

    /** Follows the bus's record of edges, which has every pulse, even one while no sensor was running. */
    private final class Watcher implements SampleReader {
        private final Surroundings surroundings;
        private final HandOver notes;
        private final AtomicBoolean moved = new AtomicBoolean();
        private final List<Sample> reported = new ArrayList<>();
        private volatile @Nullable Lease lease;
        private @Nullable Debouncer bouncing;
        private long lastEdge;
        private long quietAt;

        Watcher(Surroundings surroundings) {
            this.surroundings = surroundings;
            this.notes = new HandOver(surroundings, 1);
            this.quietAt = surroundings.time().nanos();
        }

        @Override
        public Duration prepare() throws IOException {
            Lease current = surroundings.lease(Wiring.of(surroundings.id(), lines()));
            if (!current.equals(lease)) {
                current.onEdge((place, high) -> onEdge());
                lastEdge = notes.get(EDGE_NOTE)
                        .map(Long::parseLong)
                        .orElseGet(() -> current.edgesAfter(0).stream()
                                .mapToLong(Edge::serial)
                                .max()
                                .orElse(0));
                bouncing = null;
                lease = current;
            }
            moved.set(false);
            List<Edge> edges = current.edgesAfter(lastEdge);
            long now = surroundings.time().nanos();
            edges.stream().filter(edge -> edge.age().compareTo(OLDEST_EDGE) < 0).forEach(edge -> follow(edge, now));
            if (bouncing != null) {
                bouncing.takeChanges(now).forEach(high -> reported.add(sampleOf(high)));
            }
            if (now - quietAt < 0) {
                return Duration.ofNanos(quietAt - now);
            }
            bouncing = null;
            notes.put(EDGE_NOTE, Long.toString(lastEdge));
            return Duration.ZERO;
        }

        @Override
        public List<Sample> takeReported() {
            List<Sample> samples = List.copyOf(reported);
            reported.clear();
            return samples;
        }

        @Override
        public boolean hasNews() {
            return moved.get();
        }

        @Override
        public Optional<Sample> read() throws IOException {
            boolean high = Objects.requireNonNull(lease).isHigh(0);
            return moved.get() ? Optional.empty() : Optional.of(sampleOf(high));
        }

        private void follow(Edge edge, long now) {
            long at = now - edge.age().toNanos();
            if (bouncing == null) {
                bouncing = new Debouncer(debounce, !edge.high());
            }
            bouncing.moved(edge.high(), at);
            quietAt = at + debounce.toNanos();
            lastEdge = edge.serial();
        }

        private void onEdge() {
            moved.set(true);
            surroundings.wake();
        }
    }
}
