package io.fascia.tests.wire;

import static org.awaitility.Awaitility.await;

import io.fascia.api.Device;
import io.fascia.api.Picture;
import io.fascia.api.signal.Signal;
import io.fascia.app.readout.ReadoutComponent;
import io.fascia.driver.ht1632c.internal.Ht1632cComponent;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.kit.time.Time;
import io.fascia.signal.formulas.FormulasComponent;
import io.fascia.tests.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a signal's new value, through three formulas in a row, to the last edge of its readout's frame on a matrix. */
class ReadoutBenchmark {
    private static final int SELECT = 5;
    private static final int WARM_UP = 500;
    private static final int SAMPLES = 1500;
    private static final Duration QUIET = Duration.ofMillis(5);

    @TempDir
    Path folder;

    private volatile long lastEdge;

    @Test
    void signalToFrame() throws IOException {
        report("in one list", measure(List.of("a,x + 1\nb,a * 2\nc,b - 2")));
        report("in three lists", measure(List.of("a,x + 1", "b,a * 2", "c,b - 2")));
    }

    private static void report(String how, double[] sorted) {
        double slow = sorted[SAMPLES * 99 / 100];
        Row.of(
                        "Signal change to its readout's frame, through three formulas " + how,
                        "%.1f ms at the 99th percentile of %d; median %.1f ms",
                        slow,
                        SAMPLES,
                        sorted[SAMPLES / 2])
                .atMost(slow, 10, "10 ms");
    }

    private double[] measure(List<String> lists) throws IOException {
        Path home = Files.createTempDirectory(folder, "home");
        Path config = Files.createDirectories(home.resolve("config"));
        var kernel = new StandInKernel(home);
        kernel.onRise(SELECT, () -> lastEdge = System.nanoTime());
        try (var panel = new BarePanel(home, kernel.board())) {
            var signal = new LiveSignal("x", "", Time.SYSTEM);
            panel.services().add(signal, List.of(Signal.class.getName()), 0);
            for (int list = 0; list < lists.size(); list++) {
                Files.writeString(config.resolve(list + ".csv"), "name,formula\n" + lists.get(list));
                new FormulasComponent(
                        panel, null, BarePanel.properties("formulas", "n" + list, "list = " + list + ".csv"));
            }
            new Ht1632cComponent(
                    panel, null, BarePanel.properties("ht1632c", "front", "cs = 5|wr = 6|data = 13|refresh = 1h"));
            new ReadoutComponent(panel, null, BarePanel.properties("readout", "c", "display = front|text = P {c:0.0}"));
            Device matrix = panel.service(Device.class, "front");
            panel.service(Signal.class, "c");
            double[] millis = new double[WARM_UP + SAMPLES];
            Arrays.setAll(millis, sample -> millisToShow(10 + 1.1 * (sample % 30), signal, matrix));
            return Arrays.stream(millis).skip(WARM_UP).sorted().toArray();
        }
    }

    /** A picture goes out in several runs, so its end is the last edge before the wire is quiet again. */
    private double millisToShow(double value, LiveSignal signal, Device matrix) {
        Picture before = matrix.picture();
        long changed = System.nanoTime();
        signal.good(value, Duration.ofHours(1));
        await().pollInSameThread()
                .pollInterval(QUIET)
                .until(() -> !matrix.picture().equals(before) && System.nanoTime() - lastEdge > QUIET.toNanos());
        return (lastEdge - changed) / 1e6;
    }
}
