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

/** The {@link Bus} over any {@link Board}. */
public final class LendingBus implements Bus, AutoCloseable {
    /** How long a chip keeps its picture with no driver: longer than an update's probation and rollback together. */
    public static final Duration GRACE = Duration.ofSeconds(20);

    private final Board board;
    private final Scheduler scheduler;
    private final LinePool pool;
    private final Claims claims = new Claims();
    private final Map<ComponentId, Tenancy> tenancies = new HashMap<>();
    private final Map<ComponentId, Absence> absences = new HashMap<>();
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
        endAbsence(owner);
        Tenancy tenancy = tenancies.get(owner);
        if (tenancy == null || !tenancy.wiring().equals(wiring)) {
            // The old lines go first, even if the new ones are refused, so that two devices can exchange pins.
            release(owner);
            tenancy = admit(wiring);
            tenancies.put(owner, tenancy);
        }
        return tenancy.lend();
    }

    @Override
    public synchronized void leave(ComponentId owner) {
        Tenancy tenancy = tenancies.get(owner);
        if (tenancy != null) {
            tenancy.revoke();
            absences.computeIfAbsent(owner, unused -> new Absence(tenancy));
        }
    }

    @Override
    public synchronized void release(ComponentId owner) {
        Tenancy tenancy = tenancies.get(owner);
        if (tenancy != null) {
            tenancy.revoke();
            tenancy.sayFarewell();
            evict(tenancy);
        }
    }

    @Override
    public synchronized Recording record(ComponentId owner) throws IOException {
        Tenancy tenancy = tenancies.get(owner);
        if (tenancy == null) {
            throw new IOException(owner + " holds no lines; fascia status says why");
        }
        return tenancy.record();
    }

    /** Blanks every chip, frees every line and closes the board. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            // No line is let go while a farewell is still to come: a floating select could catch it.
            tenancies.values().forEach(Tenancy::revoke);
            tenancies.values().forEach(Tenancy::sayFarewell);
            List.copyOf(tenancies.values()).forEach(this::evict);
            board.close();
        }
    }

    private Tenancy admit(Wiring wiring) throws IOException {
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
            List<HeldPort.HeldLine> lines = pool.take(requests);
            undo.push(() -> pool.giveBack(lines));
            FramePlayer.Spi spi =
                    wiring.spi().isPresent() ? openSpi(wiring.spi().get(), undo) : null;
            Board.I2cChannel i2c =
                    wiring.i2c().isPresent() ? openI2c(wiring.i2c().get(), undo) : null;
            board.fit(wiring, ids);
            var tenancy = new Tenancy(board, wiring, lines, spi, i2c, this::evictBroken);
            tenancy.watchInputs();
            undo.clear();
            return tenancy;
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
    private synchronized void evictBroken(Tenancy broken) {
        List.copyOf(tenancies.values()).stream()
                .filter(tenancy -> tenancy.equals(broken) || tenancy.sharesPortWith(broken))
                .forEach(this::evict);
    }

    private void evict(Tenancy tenancy) {
        ComponentId owner = tenancy.wiring().owner();
        tenancies.remove(owner);
        endAbsence(owner);
        tenancy.revoke();
        tenancy.closeChannels();
        board.remove(owner);
        pool.giveBack(tenancy.lines());
        claims.remove(owner);
    }

    private void endAbsence(ComponentId owner) {
        Absence absence = absences.remove(owner);
        if (absence != null) {
            absence.timer.close();
        }
    }

    /** A driver's time away. The lines stay held after it, since a gamma chip's must never float. */
    private final class Absence {
        private final Subscription timer;

        Absence(Tenancy tenancy) {
            timer = scheduler.after(GRACE, () -> {
                synchronized (LendingBus.this) {
                    if (absences.remove(tenancy.wiring().owner(), this)) {
                        tenancy.sayFarewell();
                    }
                }
            });
        }
    }
}
