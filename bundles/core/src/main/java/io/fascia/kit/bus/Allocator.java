package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.bus.I2cLink;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.bus.Wiring;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Claims and opens the lines and channels of a wiring, all or none. Its caller holds the bus's lock. */
final class Allocator {
    private final Board board;
    private final LinePool pool;
    private final Consumer<Allocation> onBroken;
    private final Claims claims = new Claims();
    private final Map<Integer, SpiController> spiControllers = new HashMap<>();

    Allocator(Board board, Consumer<Allocation> onBroken) {
        this.board = board;
        this.pool = new LinePool(board);
        this.onBroken = onBroken;
    }

    /** What is in the way of a wiring, other than its owner's old one, whose claims stay. */
    List<Claims.Conflict> conflictsOf(LocatedWiring next, @Nullable Allocation old) {
        ComponentId owner = next.wiring().owner();
        claims.remove(owner);
        List<Claims.Conflict> conflicts = next.claim(claims);
        claims.remove(owner);
        if (old != null) {
            old.located().claim(claims);
        }
        return conflicts;
    }

    /** Moves a chip that stays set up to a wiring that has all its old lines. */
    Allocation extend(Allocation old, LocatedWiring next) throws IOException {
        claims.remove(next.wiring().owner());
        Allocation allocation = allocate(next, true);
        allocation.takeOver(old);
        old.close(false).await();
        pool.giveBack(old.lines());
        return allocation;
    }

    void free(Allocation closed) {
        ComponentId owner = closed.wiring().owner();
        board.remove(owner);
        pool.giveBack(closed.lines());
        claims.remove(owner);
    }

    /** Only opening a line or a channel shows whether the kernel will give it. */
    void tryOut(LocatedWiring next) throws IOException {
        pool.giveBack(pool.take(next.requests()));
        if (next.wiring().spi().isPresent()) {
            board.openSpi(next.wiring().spi().get()).close();
        }
        if (next.wiring().i2c().isPresent()) {
            board.openI2c(next.wiring().i2c().get()).close();
        }
    }

    Allocation allocate(LocatedWiring located, boolean sameChip) throws IOException {
        Wiring wiring = located.wiring();
        List<Claims.Conflict> conflicts = located.claim(claims);
        if (!conflicts.isEmpty()) {
            throw new IOException(conflicts.get(0).message());
        }
        Deque<Runnable> undo = new ArrayDeque<>();
        undo.push(() -> claims.remove(wiring.owner()));
        try {
            List<OpenPort.OpenLine> lines = pool.take(located.requests());
            undo.push(() -> pool.giveBack(lines));
            FramePlayer.Spi spi =
                    wiring.spi().isPresent() ? openSpi(wiring.spi().get(), undo) : null;
            Board.I2cChannel i2c =
                    wiring.i2c().isPresent() ? openI2c(wiring.i2c().get(), undo) : null;
            if (sameChip) {
                board.refit(wiring, located.ids());
            } else {
                board.fit(wiring, located.ids());
            }
            var allocation = new Allocation(board, wiring, lines, spi, i2c, onBroken);
            allocation.watchInputs();
            undo.clear();
            return allocation;
        } finally {
            undo.forEach(Runnable::run);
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
}
