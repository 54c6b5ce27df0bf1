package io.fascia.kit.bus;

import io.fascia.api.bus.Edge;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** The last edges of one component's inputs, so that a pulse is not lost while its bundle is replaced. For any thread. */
final class EdgeHistory {
    private static final int MOST_EDGES = 512;
    private static final AtomicLong LAST_SERIAL = new AtomicLong();

    private final Board board;
    private final Deque<Seen> edges = new ArrayDeque<>(0);

    private record Seen(long serial, int line, boolean high, long nanos) {}

    EdgeHistory(Board board) {
        this.board = board;
    }

    void add(int line, boolean high) {
        long now = board.nanos();
        synchronized (this) {
            if (edges.size() == MOST_EDGES) {
                edges.remove();
            }
            edges.add(new Seen(LAST_SERIAL.incrementAndGet(), line, high, now));
        }
    }

    List<Edge> after(long serial) {
        long now = board.nanos();
        synchronized (this) {
            return edges.stream()
                    .filter(edge -> edge.serial > serial)
                    .map(edge -> new Edge(
                            edge.serial, edge.line, edge.high, Duration.ofNanos(Math.max(0, now - edge.nanos))))
                    .toList();
        }
    }
}
