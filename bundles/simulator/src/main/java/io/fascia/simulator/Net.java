package io.fascia.simulator;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** One copper trace: who drives it, and when it last moved. */
final class Net {
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    private final SimulatedTime timeline;
    private final Set<SimulatedChip> listeners = new LinkedHashSet<>();
    private final Map<SimulatedChip, Boolean> chipDrivers = new HashMap<>();
    private Optional<Boolean> controller = Optional.empty();
    private Optional<Boolean> outside = Optional.empty();
    private Consumer<Boolean> watcher = high -> {};
    private boolean restsHigh;
    private boolean high;
    private long movedAt = LONG_AGO;
    private long movedBefore = LONG_AGO;
    private long edgeInstant = -1;

    Net(SimulatedTime timeline) {
        this.timeline = timeline;
    }

    Set<SimulatedChip> listeners() {
        return listeners;
    }

    boolean isHigh() {
        return high;
    }

    boolean hasEdge() {
        return edgeInstant == timeline.instant();
    }

    long steadyNanos() {
        return timeline.nanos() - (hasEdge() ? movedBefore : movedAt);
    }

    /** Answers whether that made an edge. */
    boolean driveFromController(boolean level) {
        controller = Optional.of(level);
        boolean moved = resolve();
        if (moved) {
            edgeInstant = timeline.instant();
        }
        return moved;
    }

    void releaseByController(boolean pullUp) {
        controller = Optional.empty();
        restsHigh = pullUp;
        resolve();
    }

    /** An empty level lets go. */
    void driveFromChip(SimulatedChip chip, Optional<Boolean> level) {
        chipDrivers.compute(chip, (unused, old) -> level.orElse(null));
        resolve();
    }

    void driveFromOutside(boolean level) {
        outside = Optional.of(level);
        resolve();
    }

    boolean isFoughtOverBy(SimulatedChip chip) {
        return controller.isPresent() && chipDrivers.containsKey(chip);
    }

    void watch(Consumer<Boolean> next) {
        watcher = next;
    }

    /** For a line that has just been taken: nothing can tell how long it had its level before. */
    void forgetPast() {
        movedAt = LONG_AGO;
        edgeInstant = -1;
    }

    private boolean resolve() {
        boolean level = controller.orElse(
                chipDrivers.isEmpty() ? outside.orElse(restsHigh) : !chipDrivers.containsValue(false));
        if (level == high) {
            return false;
        }
        high = level;
        movedBefore = movedAt;
        movedAt = timeline.nanos();
        watcher.accept(level);
        return true;
    }
}
