package io.fascia.kit.bus;

import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lines that are open together, with the levels that they were last given. Lock it to use it. */
final class OpenPort {
    final ReentrantLock lock = new ReentrantLock();

    private final Board board;
    private final long serial;
    private final List<OpenLine> lines = new ArrayList<>();
    private final AtomicReference<@Nullable EdgeListener> listener = new AtomicReference<>();
    private Board.Port port;
    private int levels;
    private int listening;

    OpenPort(Board board, long serial, List<Board.Request> requests) throws IOException {
        this.board = board;
        this.serial = serial;
        this.port = board.open(requests);
        for (Board.Request request : requests) {
            var line = new OpenLine(request, 1 << lines.size());
            levels |= request.idle() == Line.Idle.HIGH && !request.role().isInput() ? line.bit : 0;
            lines.add(line);
        }
    }

    /** One of the port's lines. */
    final class OpenLine {
        final Board.Request request;
        int bit;
        int users;

        private OpenLine(Board.Request request, int bit) {
            this.request = request;
            this.bit = bit;
        }

        OpenPort port() {
            return OpenPort.this;
        }

        boolean isDrivenHigh() {
            return (levels & bit) != 0;
        }
    }

    /** Ports are always locked in this order, so two frames cannot wait for each other. */
    long serial() {
        return serial;
    }

    List<OpenLine> lines() {
        return lines;
    }

    void move(int mask, int wanted) throws IOException {
        int changed = (levels ^ wanted) & mask;
        levels ^= changed;
        if ((listening & mask) != 0) {
            listening &= ~mask;
            port.turn(listening, levels);
        } else if (changed != 0) {
            port.write(changed, levels & changed);
        }
    }

    void listen(int mask) throws IOException {
        if ((listening & mask) != mask) {
            listening |= mask;
            port.turn(listening, levels);
        }
    }

    void stopListening() throws IOException {
        move(listening, levels);
    }

    boolean isHigh(int mask) throws IOException {
        return port.read(mask) != 0;
    }

    /** Replaces the listener. */
    void watch(EdgeListener next) {
        if (listener.getAndSet(next) == null) {
            port.watch((line, high) -> Objects.requireNonNull(listener.get()).moved(line, high));
        }
    }

    /**
     * Frees the lines that nobody uses. The kernel frees only whole requests, so the rest are taken again at their
     * levels; they are shared lines, which a chip ignores while it is not selected.
     */
    void freeUnused() throws IOException {
        if (!lines.removeIf(line -> line.users == 0)) {
            return;
        }
        port.close();
        List<Board.Request> kept = new ArrayList<>();
        int keptLevels = 0;
        for (OpenLine line : lines) {
            boolean high = line.isDrivenHigh();
            line.bit = 1 << kept.size();
            keptLevels |= high ? line.bit : 0;
            kept.add(new Board.Request(line.request.id(), line.request.role(), high ? Line.Idle.HIGH : Line.Idle.LOW));
        }
        levels = keptLevels;
        if (!kept.isEmpty()) {
            port = new Closed();
            port = board.open(kept);
        }
    }

    /** Stands in for a port that could not be taken again, so that its users fail and start afresh. */
    private static final class Closed implements Board.Port {
        @Override
        public void write(int mask, int levels) throws IOException {
            throw lost();
        }

        @Override
        public int read(int mask) throws IOException {
            throw lost();
        }

        @Override
        public void turn(int inputs, int levels) throws IOException {
            throw lost();
        }

        @Override
        public void watch(EdgeListener listener) {}

        @Override
        public void close() {}

        private static IOException lost() {
            return new IOException("a shared line was lost when another device left it; it is being taken again");
        }
    }
}
