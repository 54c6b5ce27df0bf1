package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Recording;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import io.fascia.kit.time.Scheduler;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@link Bus} over any {@link Board}. */
public final class LendingBus implements Bus, AutoCloseable {
    /** How long a chip keeps its picture with no driver: longer than an update's probation and rollback together. */
    public static final Duration GRACE = Duration.ofSeconds(20);

    private final Board board;
    private final Scheduler scheduler;
    private final LinePool pool;
    private final Claims claims = new Claims();
    private final Map<ComponentId, Allocation> allocations = new HashMap<>();
    private final Map<ComponentId, BlankingTimer> blankingTimers = new HashMap<>();
    private final Map<Integer, SpiController> spiControllers = new HashMap<>();
    private boolean closed;

    public LendingBus(Board board, Scheduler scheduler) {
        this.board = board;
        this.scheduler = scheduler;
        this.pool = new LinePool(board);
    }

    @Override
    public synchronized Lease lease(Wiring wiring) throws IOException {
        if (closed) {
            throw new WaitingException("the bus is not running");
        }
        ComponentId owner = wiring.owner();
        cancelBlanking(owner);
        Allocation allocation = allocations.get(owner);
        if (allocation == null || !allocation.wiring().equals(wiring)) {
            // The old lines go first, even if the new ones are refused, so that two devices can exchange pins.
            release(owner);
            allocation = allocate(wiring);
            allocations.put(owner, allocation);
        }
        return allocation.grantLease();
    }

    @Override
    public synchronized void leave(ComponentId owner) {
        Allocation allocation = allocations.get(owner);
        if (allocation != null) {
            allocation.revoke();
            blankingTimers.computeIfAbsent(owner, unused -> new BlankingTimer(allocation));
        }
    }

    @Override
    public synchronized void release(ComponentId owner) {
        Allocation allocation = allocations.get(owner);
        if (allocation != null) {
            allocation.revoke();
            allocation.blank();
            free(allocation);
        }
    }

    @Override
    public void blank(ComponentId owner) {
        allocationOf(owner).ifPresent(Allocation::blank);
    }

    private synchronized Optional<Allocation> allocationOf(ComponentId owner) {
        return Optional.ofNullable(allocations.get(owner));
    }

    @Override
    public synchronized Recording record(ComponentId owner) throws IOException {
        Allocation allocation = allocations.get(owner);
        if (allocation == null) {
            throw new IOException(owner + " holds no lines; fascia status says why");
        }
        return allocation.record();
    }

    /** Blanks every chip, frees every line and closes the board. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            // No line is let go while a farewell is still to come: a floating select could catch it.
            allocations.values().forEach(Allocation::revoke);
            allocations.values().forEach(Allocation::blank);
            List.copyOf(allocations.values()).forEach(this::free);
            board.close();
        }
    }

    private Allocation allocate(Wiring wiring) throws IOException {
        List<Board.Request> requests = new ArrayList<>();
        for (Line line : wiring.lines()) {
            requests.add(new Board.Request(locate(line), line.role(), line.idle()));
        }
        List<LineId> ids = requests.stream().map(Board.Request::id).toList();
        List<Claims.Conflict> conflicts =
                claims.add(wiring, ids.stream().map(LineId::toString).toList());
        if (!conflicts.isEmpty()) {
            throw new IOException(conflicts.get(0).message());
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        undo.push(() -> claims.remove(wiring.owner()));
        try {
            List<OpenPort.OpenLine> lines = pool.take(requests);
            undo.push(() -> pool.giveBack(lines));
            FramePlayer.Spi spi =
                    wiring.spi().isPresent() ? openSpi(wiring.spi().get(), undo) : null;
            Board.I2cChannel i2c =
                    wiring.i2c().isPresent() ? openI2c(wiring.i2c().get(), undo) : null;
            board.fit(wiring, ids);
            var allocation = new Allocation(board, wiring, lines, spi, i2c, this::freeBroken);
            allocation.watchInputs();
            undo.clear();
            return allocation;
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    private LineId locate(Line line) throws IOException {
        try {
            return board.locate(line.pin());
        } catch (WaitingException notYet) {
            throw notYet;
        } catch (IOException missing) {
            throw new IOException(line.key() + ": " + missing.getMessage(), missing);
        }
    }

    private FramePlayer.Spi openSpi(SpiLink link, Deque<Runnable> undo) throws IOException {
        Board.SpiChannel channel = board.openSpi(link);
        undo.push(channel::close);
        return new FramePlayer.Spi(
                link, channel, spiControllers.computeIfAbsent(link.bus(), unused -> new SpiController()));
    }

    private Board.I2cChannel openI2c(I2cLink link, Deque<Runnable> undo) throws IOException {
        Board.I2cChannel channel = board.openI2c(link);
        undo.push(channel::close);
        return channel;
    }

    /** A port stays open while anyone uses it, so those who share a broken one must let go of it too. */
    private synchronized void freeBroken(Allocation broken) {
        List.copyOf(allocations.values()).stream()
                .filter(allocation -> allocation.equals(broken) || allocation.sharesPortWith(broken))
                .forEach(this::free);
    }

    private void free(Allocation allocation) {
        ComponentId owner = allocation.wiring().owner();
        allocations.remove(owner);
        cancelBlanking(owner);
        allocation.revoke();
        allocation.closeChannels();
        board.remove(owner);
        pool.giveBack(allocation.lines());
        claims.remove(owner);
    }

    private void cancelBlanking(ComponentId owner) {
        BlankingTimer pending = blankingTimers.remove(owner);
        if (pending != null) {
            pending.timer.close();
        }
    }

    /** A driver's time away. The lines stay held after it, since a gamma chip's must never float. */
    private final class BlankingTimer {
        private final Subscription timer;

        BlankingTimer(Allocation allocation) {
            timer = scheduler.after(GRACE, () -> {
                synchronized (LendingBus.this) {
                    if (blankingTimers.remove(allocation.wiring().owner(), this)) {
                        allocation.blank();
                    }
                }
            });
        }
    }
}
