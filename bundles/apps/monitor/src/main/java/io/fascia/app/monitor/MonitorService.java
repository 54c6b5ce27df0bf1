package io.fascia.app.monitor;

import io.fascia.api.Device;
import io.fascia.api.Subscription;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.Layer;
import io.fascia.app.monitor.history.AlarmStore;
import io.fascia.app.monitor.logic.Annunciator;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Durations;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** The monitor as other threads see it. Questions read what the last step announced; operations run between steps. */
final class MonitorService implements AlarmMonitor {
    private static final System.Logger LOG = System.getLogger(MonitorService.class.getName());
    private static final Duration DISK_PATIENCE = Duration.ofSeconds(2);
    private static final Duration SHORTEST_SHELF = Duration.ofSeconds(1);

    private final Surroundings surroundings;
    private final Annunciator annunciator;
    private final AlarmStore store;
    private final AckPulse ackPulse;
    private final Runnable scanSoon;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Announced announced = new Announced(List.of(), Duration.ZERO, List::of);
    private volatile long aliveAt;

    private record Announced(List<Alarm> alarms, Duration longestShelf, Supplier<List<Device>> devices) {}

    MonitorService(
            Surroundings surroundings,
            Annunciator annunciator,
            AlarmStore store,
            AckPulse ackPulse,
            Runnable scanSoon) {
        this.surroundings = surroundings;
        this.annunciator = annunciator;
        this.store = store;
        this.ackPulse = ackPulse;
        this.scanSoon = scanSoon;
    }

    /** Without this for as long as the lamps last, the alarms no longer pass for live ones. */
    void stillAlive() {
        aliveAt = surroundings.time().nanos();
    }

    void announce(List<Alarm> alarms, Duration longestShelf, Supplier<List<Device>> devices) {
        announced = new Announced(alarms, longestShelf, devices);
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException defect) {
                LOG.log(Level.WARNING, "A listener to " + surroundings.id() + " failed", defect);
            }
        }
    }

    @Override
    public String name() {
        return surroundings.id().name();
    }

    @Override
    public List<Alarm> alarms() {
        List<Alarm> alarms = announced.alarms;
        boolean hangs = surroundings.time().nanos() - aliveAt > Layer.FEW_SECONDS.toNanos();
        return hangs ? alarms.stream().map(Alarm::unconfirmed).toList() : alarms;
    }

    @Override
    public List<AlarmEvent> eventsAfter(long id, int most) {
        return store.events().after(id, most);
    }

    @Override
    public long lastEvent() {
        return store.events().last();
    }

    @Override
    public long lastStoredEvent() {
        return store.events().lastStored();
    }

    @Override
    public Subscription onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public Duration longestShelf() {
        return announced.longestShelf;
    }

    @Override
    public int acknowledgeAll(String by) throws IOException {
        return acknowledge(() -> annunciator.acknowledgeAll(by), by);
    }

    @Override
    public int acknowledge(String alarm, String by) throws IOException {
        return acknowledge(() -> annunciator.acknowledge(alarm, by), by);
    }

    @Override
    public int silence(String by) throws IOException {
        return operate(() -> annunciator.silence(by));
    }

    @Override
    public int reset(String by) throws IOException {
        return operate(() -> annunciator.reset(by));
    }

    @Override
    public int shelve(String alarm, Duration duration, String by) throws IOException {
        Duration longest = longestShelf();
        if (longest.compareTo(SHORTEST_SHELF) < 0) {
            throw new IllegalArgumentException(surroundings.id() + " allows no shelving; its shelve.max says so");
        }
        if (duration.compareTo(SHORTEST_SHELF) < 0 || duration.compareTo(longest) > 0) {
            throw new IllegalArgumentException("shelve an alarm for " + Durations.format(SHORTEST_SHELF) + " to "
                    + Durations.format(longest) + ", which is the shelve.max of " + surroundings.id());
        }
        return operate(() -> annunciator.shelve(alarm, duration, by));
    }

    @Override
    public int unshelve(String alarm, String by) throws IOException {
        return operate(() -> annunciator.unshelve(alarm, by));
    }

    private int acknowledge(Surroundings.Task<Integer> acknowledgement, String by) throws IOException {
        return operate(() -> {
            int changed = acknowledgement.run();
            ackPulse.send(by);
            return changed;
        });
    }

    private int operate(Surroundings.Task<Integer> operation) throws IOException {
        int changed = surroundings.stepThen(operation);
        scanSoon.run();
        // This second step is the one that shows the change.
        Future<Void> stored = surroundings.stepThen(store::flush);
        announced.devices.get().forEach(MonitorService::flush);
        await(stored);
        return changed;
    }

    /** The operation stands even if a chip cannot show it, and that chip's status says why. */
    private static void flush(Device device) {
        try {
            device.flush();
        } catch (IOException undriven) {
            LOG.log(Level.DEBUG, () -> device.id() + " cannot show the alarms: " + undriven.getMessage());
        }
    }

    private static void await(Future<Void> stored) {
        try {
            stored.get(DISK_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException slow) {
            LOG.log(Level.DEBUG, "The alarms' states are not on the disk yet");
        } catch (ExecutionException defect) {
            LOG.log(Level.WARNING, "The alarms' states could not be written", defect);
        }
    }
}
