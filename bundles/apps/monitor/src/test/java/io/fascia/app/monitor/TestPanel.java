package io.fascia.app.monitor;

import io.fascia.api.ComponentId;
import io.fascia.api.Subscription;
import io.fascia.api.alarm.Alarm;
import io.fascia.api.alarm.AlarmEvent;
import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.alarm.Phase;
import io.fascia.api.bus.Line;
import io.fascia.api.bus.Wiring;
import io.fascia.api.signal.Signal;
import io.fascia.api.status.Status;
import io.fascia.kit.host.Surroundings;
import io.fascia.kit.settings.Types;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.signal.formulas.FormulasComponent;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A monitor on the rig, with signals that the test sets and a disk whose speed it decides. */
final class TestPanel implements AutoCloseable {
    static final Duration GRACE = Duration.ofSeconds(10);
    private static final Duration FOR_EVER = Duration.ofDays(3650);

    final Rig rig;

    /** Stands for the deployer's roster: these override what the components say of themselves. */
    final Map<ComponentId, Status> roster = new HashMap<>();

    private final Map<String, LiveSignal> signals = new HashMap<>();
    private final Map<String, Subscription> publications = new HashMap<>();
    private final Queue<Runnable> writes = new ArrayDeque<>();
    /** Makes each scan fail, as a defect in a new version would. */
    boolean boardFails;

    /** The lines that the bus refuses, as the kernel does with a pin that has no interrupt. */
    Predicate<Line> refusedLines = line -> false;

    private boolean diskHangs;
    private int writesBegun;
    private Rig.Started monitor;
    private String settings = "";

    TestPanel(Path folder) {
        rig = new Rig(folder);
    }

    /** Starts the monitor on a list that has all the columns, in their usual order. */
    Rig.Started start(String moreSettings, String rows) {
        save(rows);
        settings = "alarms = alarms.csv\n" + moreSettings;
        return startWith(settings);
    }

    Rig.Started startWith(String allSettings) {
        return startWith("panel", allSettings);
    }

    Rig.Started startWith(String name, String allSettings) {
        monitor = rig.start(
                new MonitorKind(),
                name,
                allSettings,
                surroundings -> new Monitor(withPickyBus(surroundings), this::board, this::write));
        // Setting the spare room aside at the start is no write of alarms.
        writesBegun = 0;
        return monitor;
    }

    Rig.Started startFormulas(String rows) {
        rig.save("formulas.csv", "name,formula\n" + rows);
        return rig.start("line", "list = formulas.csv", FormulasComponent::new);
    }

    void edit(String rows) {
        save(rows);
        monitor.configure(settings);
    }

    AlarmMonitor service() {
        return rig.service(AlarmMonitor.class, "panel");
    }

    Alarm alarm(String name) {
        return service().alarms().stream()
                .filter(alarm -> alarm.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "no alarm " + name + " in " + service().alarms()));
    }

    /** The names of the alarms that are not normal. */
    List<String> standing() {
        return service().alarms().stream()
                .filter(alarm -> alarm.phase() != Phase.NORMAL)
                .map(Alarm::name)
                .toList();
    }

    /** Each event as "hot raised". */
    List<String> journal() {
        return events().stream()
                .map(event -> event.alarm() + " " + Types.label(event.type()))
                .toList();
    }

    /** What was recorded for the panel's journal since the last call, each as "gap: detail". */
    List<String> recorded() {
        rig.settle();
        return rig.journal().take().stream()
                .map(recorded ->
                        recorded.entry().event() + ": " + recorded.entry().detail())
                .toList();
    }

    List<AlarmEvent> events() {
        return service().eventsAfter(0, Integer.MAX_VALUE);
    }

    /** Publishes it, unread, if it is not there yet. */
    LiveSignal signal(String name) {
        return signals.computeIfAbsent(name, unused -> {
            var signal = new LiveSignal(name, "", rig.time());
            publications.put(name, rig.publish(Signal.class, signal));
            return signal;
        });
    }

    /** Gives a value, but no time to the monitor to see it. */
    void report(String name, double value) {
        signal(name).good(value, FOR_EVER);
    }

    void set(String name, double value) {
        report(name, value);
        rig.settle();
    }

    void withdraw(String name) {
        signals.remove(name);
        publications.remove(name).close();
        rig.settle();
    }

    /** Closes or opens a contact to ground. */
    void contact(String key, boolean closed) {
        rig.simulator().setInput(monitor.id(), key, !closed);
    }

    void press(String key) {
        contact(key, true);
        rig.advance(Duration.ofMillis(50));
        contact(key, false);
        rig.advance(Duration.ofMillis(50));
    }

    boolean hornIsHigh() {
        rig.settle();
        return rig.simulator().isHigh(monitor.id(), "horn");
    }

    void seconds(long seconds) {
        rig.advance(Duration.ofSeconds(seconds));
    }

    void setDiskHanging(boolean hangs) {
        diskHangs = hangs;
        while (!hangs && !writes.isEmpty()) {
            writes.remove().run();
        }
    }

    int writesBegun() {
        return writesBegun;
    }

    Path data(String file) {
        return rig.home().panelData().resolve("monitor-panel").resolve(file);
    }

    /** As kill -9 does: nothing more reaches the disk. */
    void kill() {
        diskHangs = true;
        rig.close();
    }

    @Override
    public void close() {
        rig.close();
    }

    private Surroundings withPickyBus(Surroundings real) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("lease")
                    && ((Wiring) arguments[0]).lines().stream().anyMatch(refusedLines)) {
                throw new IOException("the chip refuses the lines");
            }
            try {
                return method.invoke(real, arguments);
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        };
        return (Surroundings) Proxy.newProxyInstance(
                Surroundings.class.getClassLoader(), new Class<?>[] {Surroundings.class}, handler);
    }

    private void save(String rows) {
        rig.save(
                "alarms.csv",
                "name,signal,when,limit,deadband,delay,priority,lamp,text,delay.off,suppress,colour\n" + rows);
    }

    private List<Status> board() {
        if (boardFails) {
            throw new IllegalStateException("a defect, made for this test");
        }
        Map<ComponentId, Status> merged = new TreeMap<>();
        rig.statuses().forEach(status -> merged.put(status.component(), status));
        merged.putAll(roster);
        return List.copyOf(merged.values());
    }

    private void write(Runnable task) {
        writesBegun++;
        writes.add(task);
        setDiskHanging(diskHangs);
    }
}
