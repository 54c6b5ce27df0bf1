package io.fascia.simulator;

import io.fascia.api.Subscription;
import io.fascia.api.bus.SpiLink;
import io.fascia.api.simulation.Socket;
import io.fascia.kit.bus.LineId;
import io.fascia.kit.time.Scheduler;
import io.fascia.kit.time.Time;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/** The simulated board's nets and time. Whoever touches them, or a chip, is between {@link #enter} and {@link #exit}. */
final class Circuit {
    private final ReentrantLock lock = new ReentrantLock();
    private final SimulatedTime timeline;
    private final Scheduler scheduler;
    private final Map<String, Net> nets = new HashMap<>();
    private final Set<SimulatedChip> stirred = new LinkedHashSet<>();
    private Subscription timer = () -> {};

    Circuit(Time time, Scheduler scheduler) {
        this.timeline = new SimulatedTime(time);
        this.scheduler = scheduler;
    }

    SimulatedTime timeline() {
        return timeline;
    }

    /** The outermost entry lets the time pass that has passed outside. */
    // The matching unlock is in exit(), or below if a chip's model throws.
    @SuppressWarnings("LockNotBeforeTry")
    void enter() {
        lock.lock();
        try {
            if (lock.getHoldCount() == 1) {
                timeline.catchUp();
            }
        } catch (RuntimeException | Error defect) {
            lock.unlock();
            throw defect;
        }
    }

    void exit() {
        try {
            if (lock.getHoldCount() == 1) {
                timer.close();
                timer = timeline.untilNextWakeUp()
                        .map(delay -> scheduler.after(delay, () -> run(() -> {})))
                        .orElse(() -> {});
            }
        } finally {
            lock.unlock();
        }
    }

    void run(Runnable work) {
        enter();
        try {
            work.run();
        } finally {
            exit();
        }
    }

    <T> T get(Supplier<T> work) {
        enter();
        try {
            return work.get();
        } finally {
            exit();
        }
    }

    /** For calls into the runtime, which must not be made from inside. */
    void later(Runnable task) {
        scheduler.after(Duration.ZERO, task);
    }

    Net net(LineId line) {
        return net(line.toString());
    }

    /** The net of one of the SPI keys in {@link Socket}. */
    Net net(SpiLink link, String key) {
        return net(key + " of " + (key.equals(Socket.SPI_SELECT) ? link.node() : Integer.toString(link.bus())));
    }

    private Net net(String name) {
        return nets.computeIfAbsent(name, unused -> new Net(timeline));
    }

    /** The chips hear of it at the next {@link #settle}, together with all other moves since the last. */
    void drive(Net net, boolean high) {
        if (net.driveFromController(high)) {
            stirred.addAll(net.listeners());
        }
    }

    void settle() {
        try {
            stirred.forEach(SimulatedChip::react);
            stirred.forEach(SimulatedChip::checkForContention);
        } finally {
            stirred.clear();
            timeline.nextInstant();
        }
    }
}
