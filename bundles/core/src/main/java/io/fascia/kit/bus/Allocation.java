package io.fascia.kit.bus;

import io.fascia.api.bus.Edge;
import io.fascia.api.bus.EdgeListener;
import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.NoAnswerException;
import io.fascia.api.bus.Recording;
import io.fascia.api.bus.SpiControllerType;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What one component holds on the bus. It lasts through any number of leases, and so through a driver's swap. */
final class Allocation {
    private static final System.Logger LOG = System.getLogger("fascia");

    private final Board board;
    private final Wiring wiring;
    private final List<OpenPort.OpenLine> lines;
    private final FramePlayer.@Nullable Spi spi;
    private final Board.@Nullable I2cChannel i2c;
    private final TraceRecorder recorder;
    private final FramePlayer player;
    private final EdgeHistory edges;
    private final Consumer<Allocation> onBroken;
    private final AtomicReference<@Nullable GrantedLease> granted = new AtomicReference<>();
    private final AtomicReference<@Nullable DetachedWork> closing = new AtomicReference<>();
    private volatile @Nullable Blanking blanking;

    /** The frame that blanks the chip, and the lines that its masks stand for. */
    private record Blanking(Frame frame, List<OpenPort.OpenLine> lines) {}

    Allocation(
            Board board,
            Wiring wiring,
            List<OpenPort.OpenLine> lines,
            FramePlayer.@Nullable Spi spi,
            Board.@Nullable I2cChannel i2c,
            Consumer<Allocation> onBroken) {
        this.board = board;
        this.wiring = wiring;
        this.lines = lines;
        this.spi = spi;
        this.i2c = i2c;
        this.recorder = new TraceRecorder(board, wiring);
        this.player = new FramePlayer(board, lines, spi, i2c, recorder);
        this.edges = new EdgeHistory(board);
        this.onBroken = onBroken;
    }

    void watchInputs() {
        lines.stream()
                .filter(line -> line.request.role() == Line.Role.WATCHED_INPUT)
                .map(OpenPort.OpenLine::port)
                .distinct()
                .forEach(port -> {
                    int[] places =
                            port.lines().stream().mapToInt(lines::indexOf).toArray();
                    port.watch((line, high) -> moved(places[line], high));
                });
    }

    Wiring wiring() {
        return wiring;
    }

    List<OpenPort.OpenLine> lines() {
        return lines;
    }

    boolean sharesPortWith(Allocation other) {
        return lines.stream()
                .anyMatch(line ->
                        other.lines.stream().map(OpenPort.OpenLine::port).anyMatch(line.port()::equals));
    }

    LocatedWiring located() {
        return new LocatedWiring(
                wiring, lines.stream().map(line -> line.request.id()).toList());
    }

    /** Carries on with a chip that is set up. The earlier allocation's lines must all be among these. */
    void takeOver(Allocation earlier) {
        blanking = earlier.blanking;
    }

    Lease grantLease() {
        var next = new GrantedLease();
        granted.set(next);
        return next;
    }

    void revoke() {
        granted.set(null);
    }

    Recording record() {
        return recorder.record();
    }

    /** Blanks the chip, if it was set up. Its next driver then starts it cold. */
    synchronized void blank() {
        play(takeBlanking());
    }

    /** The same for a chip whose driver is away, with no wait for the wire. A driver that comes first has the chip. */
    DetachedWork blankDetached() {
        Blanking last = takeBlanking();
        return new DetachedWork(wiring.owner(), () -> {
            synchronized (this) {
                play(granted.get() == null ? last : null);
            }
        });
    }

    /** Takes the lease back, and closes the channels once a transfer that is under way has ended. The first call counts. */
    DetachedWork close(boolean blankFirst) {
        revoke();
        synchronized (closing) {
            if (closing.get() == null) {
                closing.set(new DetachedWork(wiring.owner(), () -> closeChannels(blankFirst)));
            }
            return Objects.requireNonNull(closing.get());
        }
    }

    boolean isClosing() {
        return closing.get() != null;
    }

    private @Nullable Blanking takeBlanking() {
        Blanking last = blanking;
        blanking = null;
        return last;
    }

    private void play(@Nullable Blanking last) {
        try {
            if (last != null && !last.frame().isEmpty()) {
                new FramePlayer(board, last.lines(), spi, i2c, recorder).play(last.frame());
            }
        } catch (IOException | RuntimeException failure) {
            LOG.log(Level.WARNING, wiring.owner() + ": could not be blanked: " + failure.getMessage());
        }
    }

    private synchronized void closeChannels(boolean blankFirst) {
        if (blankFirst) {
            blank();
        }
        if (spi != null) {
            spi.channel().close();
        }
        if (i2c != null) {
            i2c.close();
        }
    }

    private void moved(int line, boolean high) {
        recorder.levels(1 << line, high ? 1 << line : 0);
        edges.add(line, high);
        GrantedLease current = granted.get();
        if (current != null) {
            current.listener.moved(line, high);
        }
    }

    private final class GrantedLease implements Lease {
        private volatile EdgeListener listener = (line, high) -> {};

        @Override
        public Wiring wiring() {
            return wiring;
        }

        @Override
        public boolean isValid() {
            return this.equals(granted.get());
        }

        @Override
        public void send(Frame frame) throws IOException {
            try {
                synchronized (Allocation.this) {
                    requireValid();
                    player.play(frame);
                }
            } catch (NoAnswerException silent) {
                throw silent;
            } catch (IOException failure) {
                throw broken(failure);
            }
        }

        @Override
        public boolean isHigh(int line) throws IOException {
            try {
                synchronized (Allocation.this) {
                    requireValid();
                    return player.isHigh(line);
                }
            } catch (IOException failure) {
                throw broken(failure);
            }
        }

        @Override
        public void exchange(byte[] request, byte[] answer) throws IOException {
            try {
                synchronized (Allocation.this) {
                    requireValid();
                    player.exchange(request, answer);
                }
            } catch (NoAnswerException silent) {
                throw silent;
            } catch (IOException failure) {
                throw broken(failure);
            }
        }

        @Override
        public void onEdge(EdgeListener next) {
            listener = next;
        }

        @Override
        public List<Edge> edgesAfter(long serial) {
            return edges.after(serial);
        }

        @Override
        public SpiControllerType spiController() {
            return wiring.spi().map(board::spiController).orElse(SpiControllerType.UNKNOWN);
        }

        @Override
        public boolean isSetUp() {
            return blanking != null;
        }

        @Override
        public void markSetUp(Frame frame) {
            if (isValid()) {
                blanking = new Blanking(frame.copy(), lines);
            }
        }

        private void requireValid() throws IOException {
            if (!isValid()) {
                throw new WaitingException("the bus has taken back the lines of " + wiring.owner());
            }
        }

        /** The device may have gone and come back under another number, so nothing that is open can be trusted. */
        private IOException broken(IOException failure) {
            if (isValid()) {
                onBroken.accept(Allocation.this);
            }
            return failure;
        }
    }
}
