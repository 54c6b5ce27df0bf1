package io.fascia.kit.bus;

import io.fascia.api.bus.Frame;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Recording;
import io.fascia.api.bus.Wiring;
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
        var next = new GrantedLease(this, board, player, edges);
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
            current.moved(line, high);
        }
    }

    boolean hasGranted(GrantedLease lease) {
        return lease.equals(granted.get());
    }

    boolean isSetUp() {
        return blanking != null;
    }

    void markSetUp(Frame farewell) {
        blanking = new Blanking(farewell.copy(), lines);
    }

    void reportBroken() {
        onBroken.accept(this);
    }
}
