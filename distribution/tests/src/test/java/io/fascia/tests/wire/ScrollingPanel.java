package io.fascia.tests.wire;

import io.fascia.api.alarm.AlarmMonitor;
import io.fascia.api.display.Layer;
import io.fascia.api.display.Text;
import io.fascia.api.display.TextDisplay;
import io.fascia.api.signal.Signal;
import io.fascia.app.monitor.MonitorComponent;
import io.fascia.driver.dm632c.internal.Dm632cComponent;
import io.fascia.driver.gn1621.internal.Gn1621Component;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.ThreadScheduler;
import io.fascia.kit.time.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * For JMH: a monitor and its lamps, while two matrices of four boards scroll at their fastest and an LCD scrolls too.
 * The displays share their clock and data lines; a DM632C cannot.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 4, time = 5)
public class ScrollingPanel {
    private static final int LATCH = 5;
    private static final int CLOCK = 7;
    private static final int DATA = 8;
    private static final Duration LIFETIME = Duration.ofHours(1);
    private static final String LONG_TEXT = "A text that is much too long for its display, and so has to scroll";

    @Param("100")
    public int alarms;

    private final Random dice = new Random(1);
    private final Semaphore lit = new Semaphore(0);
    private final ThreadScheduler first = new ThreadScheduler("first");
    private final ThreadScheduler second = new ThreadScheduler("second");
    private BarePanel panel;
    private LiveSignal signal;
    private AlarmMonitor monitor;
    private int lastWord;
    private volatile boolean lampIsOn;

    @Setup
    public void start() throws IOException {
        Path home = Jmh.newFolder();
        var kernel = new StandInKernel(home);
        // The word that goes in last is channel 0's.
        kernel.onRise(CLOCK, () -> lastWord = (lastWord << 1 | (kernel.isHigh(DATA) ? 1 : 0)) & 0xFFFF);
        kernel.onRise(LATCH, () -> {
            lampIsOn = lastWord != 0;
            lit.release(lampIsOn ? 1 : 0);
        });
        panel = new BarePanel(home, kernel.board());
        new Dm632cComponent(panel, null, BarePanel.properties("dm632c", "lamps", "lat = 5|dck = 7|dai = 8"));
        String matrix = "wr = 6|data = 13|scroll.speed = 100|cs = ";
        new Ht1632cComponent(panel, null, BarePanel.properties("ht1632c", "upper", matrix + "20, 21, 22, 23"));
        new Ht1632cComponent(panel, null, BarePanel.properties("ht1632c", "lower", matrix + "24, 25, 26, 27"));
        new Gn1621Component(panel, null, BarePanel.properties("gn1621", "lcd", "cs = 4|wr = 6|data = 13"));
        for (String name : List.of("upper", "lower", "lcd")) {
            TextDisplay display = panel.service(TextDisplay.class, name);
            display.openText("benchmark", Layer.APPLICATION).hold(Text.of(0, LONG_TEXT, Text.Align.LEFT));
            display.flush();
        }
        startMonitor(home);
    }

    /** Puts the lamp out, and lets a random time pass so that the change meets the others' frames by chance. */
    @Setup(Level.Invocation)
    public void rest() throws IOException {
        signal.good(0, LIFETIME);
        monitor.acknowledgeAll("benchmark");
        LockSupport.parkNanos(dice.nextLong(TimeUnit.MILLISECONDS.toNanos(20)));
        if (lampIsOn) {
            throw new IllegalStateException(
                    "the lamp is still lit: " + monitor.alarms().get(0));
        }
        lit.drainPermits();
    }

    @Benchmark
    public void signalToLamp() throws InterruptedException {
        signal.good(1, LIFETIME);
        awaitLamp();
    }

    /** The baseline: as many threads wake each other, and do nothing else. */
    @Benchmark
    public void threadToThread() throws InterruptedException {
        first.after(Duration.ZERO, () -> second.after(Duration.ZERO, lit::release));
        awaitLamp();
    }

    @TearDown
    public void stop() {
        panel.close();
    }

    private void awaitLamp() throws InterruptedException {
        if (!lit.tryAcquire(10, TimeUnit.SECONDS)) {
            throw new IllegalStateException("the lamp stays dark: " + panel.statuses());
        }
    }

    private void startMonitor(Path home) throws IOException {
        List<String> list = new ArrayList<>(List.of("name,signal,when,limit,lamp"));
        List<LiveSignal> signals = new ArrayList<>();
        for (int alarm = 0; alarm < alarms; alarm++) {
            list.add("alarm-%d,signal-%1$d,above,0.5,%d".formatted(alarm, alarm % 16));
            signals.add(new LiveSignal("signal-" + alarm, "", Time.SYSTEM));
        }
        Files.write(Files.createDirectories(home.resolve("config")).resolve("alarms.csv"), list);
        new MonitorComponent(
                panel,
                panel::statuses,
                null,
                BarePanel.properties("monitor", "panel", "alarms = alarms.csv|lamps = lamps"));
        for (LiveSignal each : signals) {
            each.good(0, LIFETIME);
            panel.services().add(each, List.of(Signal.class.getName()), 0);
        }
        signal = signals.get(0);
        monitor = panel.service(AlarmMonitor.class, "panel");
    }
}
