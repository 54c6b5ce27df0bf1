package io.fascia.kit.bus;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.bus.Bus;
import io.fascia.api.bus.Lease;
import io.fascia.api.bus.Recording;
import io.fascia.api.bus.Wiring;
import io.fascia.kit.host.WaitingException;
import io.fascia.kit.time.Scheduler;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link Bus} over any {@link Board}. */
public final class LendingBus implements Bus, AutoCloseable {
    /** How long a chip keeps its picture with no driver: longer than an update's probation and rollback together. */
    public static final Duration GRACE = Duration.ofSeconds(20);

    private final Board board;
    private final Scheduler scheduler;
    private final Allocator allocator;
    private final Map<ComponentId, Allocation> allocations = new HashMap<>();
    private final Map<ComponentId, BlankingTimer> blankingTimers = new HashMap<>();

    /** Those that wait for another's lines, and keep their old ones meanwhile. */
    private final Set<ComponentId> waitingToMove = new HashSet<>();

    private boolean closed;

    public LendingBus(Board board, Scheduler scheduler) {
        this.board = board;
        this.scheduler = scheduler;
        this.allocator = new Allocator(board, this::freeBroken);
    }

    @Override
    public synchronized Lease lease(Wiring wiring) throws IOException {
        try {
            return lend(wiring, false);
        } catch (IOException refused) {
            // The owner can no longer switch its old outputs off.
            release(wiring.owner());
            throw refused;
        }
    }

    @Override
    public synchronized Lease rewire(Wiring wiring, boolean sameChip) throws IOException {
        waitingToMove.remove(wiring.owner());
        return lend(wiring, sameChip);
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
    public void release(ComponentId owner) {
        beginRelease(owner).ifPresent(allocation -> allocation.close(true).then(() -> free(allocation)));
    }

    private synchronized Optional<Allocation> beginRelease(ComponentId owner) {
        Optional<Allocation> allocation = allocationOf(owner);
        allocation.ifPresent(present -> present.close(true));
        return allocation;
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
            allocations.values().forEach(allocation -> allocation.close(true));
            allocations.values().stream()
                    .filter(allocation -> allocation.close(true).await())
                    .toList()
                    .forEach(this::free);
            board.close();
        }
    }

    private Lease lend(Wiring wiring, boolean sameChip) throws IOException {
        if (closed) {
            throw new WaitingException("the bus is not running");
        }
        if (allocationOf(wiring.owner()).filter(Allocation::isClosing).isPresent()) {
            releaseNow(wiring.owner());
        }
        Allocation allocation = allocations.get(wiring.owner());
        if (allocation == null || !allocation.wiring().equals(wiring)) {
            allocation = replace(allocation, LocatedWiring.on(board, wiring), sameChip);
            allocations.put(wiring.owner(), allocation);
            waitingToMove.remove(wiring.owner());
        }
        cancelBlanking(wiring.owner());
        return allocation.grantLease();
    }

    /** The old lines go only when the new ones are known to be there and free. */
    private Allocation replace(@Nullable Allocation old, LocatedWiring next, boolean sameChip) throws IOException {
        List<ComponentId> inTheWay = holdersThatWillMove(next, old);
        if (old != null) {
            allocator.tryOut(next);
        }
        // Two devices that exchange pins would otherwise wait for each other for ever.
        for (ComponentId holder : inTheWay) {
            releaseNow(holder);
        }
        if (old == null || !(sameChip ? next.givesUpNothingOf(old.located()) : next.isRenamingOf(old.located()))) {
            releaseNow(next.wiring().owner());
            return allocator.allocate(next, false);
        }
        try {
            return allocator.extend(old, next);
        } catch (IOException | RuntimeException failure) {
            release(next.wiring().owner());
            throw failure;
        }
    }

    private void releaseNow(ComponentId owner) throws IOException {
        release(owner);
        if (allocations.containsKey(owner)) {
            throw new IOException("a transfer on the lines of " + owner + " is stuck; check the chip and its adapter");
        }
    }

    /** Fails if anything is held by a component that means to keep it. */
    private List<ComponentId> holdersThatWillMove(LocatedWiring next, @Nullable Allocation old) throws IOException {
        ComponentId owner = next.wiring().owner();
        List<Claims.Conflict> conflicts = allocator.conflictsOf(next, old);
        for (Claims.Conflict conflict : conflicts) {
            if (conflict.holder().equals(owner) || !waitingToMove.contains(conflict.holder())) {
                if (old != null) {
                    waitingToMove.add(owner);
                }
                throw new IOException(conflict.message());
            }
        }
        return conflicts.stream().map(Claims.Conflict::holder).toList();
    }

    /** A port stays open while anyone uses it, so those who share a broken one must let go of it too. */
    private synchronized void freeBroken(Allocation broken) {
        List<Allocation> affected = allocations.values().stream()
                .filter(allocation -> allocation.equals(broken) || allocation.sharesPortWith(broken))
                .toList();
        affected.forEach(allocation -> allocation.close(false));
        affected.forEach(allocation -> allocation.close(false).then(() -> free(allocation)));
    }

    /** For an allocation that is closed. Until then its lines stay claimed, since a transfer may still move them. */
    private synchronized void free(Allocation allocation) {
        ComponentId owner = allocation.wiring().owner();
        if (!allocations.remove(owner, allocation)) {
            return;
        }
        waitingToMove.remove(owner);
        cancelBlanking(owner);
        allocator.free(allocation);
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
            timer = scheduler.after(GRACE, () -> expire(allocation).ifPresent(DetachedWork::await));
        }

        private Optional<DetachedWork> expire(Allocation allocation) {
            synchronized (LendingBus.this) {
                return blankingTimers.remove(allocation.wiring().owner(), this)
                        ? Optional.of(allocation.blankDetached())
                        : Optional.empty();
            }
        }
    }
}
