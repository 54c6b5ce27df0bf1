package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.management.OperatingSystemMXBean;
import io.fascia.api.history.RecordedSample;
import io.fascia.api.history.SignalHistory;
import io.fascia.api.journal.JournalEntry;
import io.fascia.api.signal.Quality;
import io.fascia.api.signal.Signal;
import io.fascia.kit.signal.LiveSignal;
import io.fascia.recorder.RecorderComponent;
import io.fascia.recorder.database.RecordingFiles;
import io.fascia.recorder.database.RecordingWriter;
import io.fascia.recorder.database.Retention;
import io.fascia.recorder.database.SampleBatch;
import io.fascia.testkit.Rig;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The recorder's cost, with values of one decimal that move in every interval. */
class HistoryBenchmark {
    private static final Duration EVERY = Duration.ofSeconds(10);
    private static final Retention ALL = new Retention(Optional.empty(), Long.MAX_VALUE);

    /** On a real disk, which a folder for temporary files may not be. */
    private final Path folder = Archive.PROJECT.resolve("distribution/tests/target/history-" + System.nanoTime());

    private final Random dice = new Random(1);

    @Test
    void bytesWrittenInADay() throws IOException {
        try (var writer = new RecordingWriter(folder, folder.resolve("library"), loss -> {})) {
            writer.write(minutes(0, 1, 100), ALL);
            long before = bytesSentToTheDevice();
            for (int minute = 1; minute <= 1440; minute++) {
                writer.write(minutes(minute, 1, 100), ALL);
            }
            double megabytes = (bytesSentToTheDevice() - before) / 1e6;
            assertThat(megabytes).isPositive();
            Row.of("Written in a day for 100 signals", "%.0f MB", megabytes)
                    .beside("%.0f MB: the file's size", Files.size(folder.resolve("recordings.db")) / 1e6)
                    .atMost(megabytes, 50, "50 MB");
        }
    }

    @Test
    void aMonthOfOneSignal() throws IOException {
        try (var writer = new RecordingWriter(folder, folder.resolve("library"), loss -> {})) {
            for (int minute = 0; minute < 30 * 1440; minute += 30) {
                writer.write(minutes(minute, 30, 20), ALL);
            }
        }
        SignalHistory history = new RecordingFiles().in(folder);
        for (OptionalInt points : List.of(OptionalInt.of(1000), OptionalInt.empty())) {
            var count = new AtomicInteger();
            long began = System.nanoTime();
            history.read(
                    "s7", Rig.START, Rig.START.plus(Duration.ofDays(30)), points, sample -> count.incrementAndGet());
            double seconds = (System.nanoTime() - began) / 1e9;
            assertThat(count.get()).isGreaterThan(900);
            Row.of("A month of one signal among 20, as " + count + " samples", "%.2f s", seconds)
                    .atMost(seconds, 1, "1 s");
        }
    }

    @Test
    void tenTimesTheSignals() throws IOException {
        cpuSecondsForAnHour(100, "warm-up");
        double few = cpuSecondsForAnHour(100, "few");
        double many = cpuSecondsForAnHour(1000, "many");
        Row.of("CPU to record 1,000 signals for an hour", "%.1f s", many)
                .beside("%.1f s: 100 signals", few)
                .atMost(many / few, 10, "10 times");
    }

    private double cpuSecondsForAnHour(int signals, String name) {
        var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        try (var rig = new Rig(folder.resolve(name))) {
            List<LiveSignal> sources = IntStream.range(0, signals)
                    .mapToObj(index -> new LiveSignal("s" + index, "C", rig.time()))
                    .toList();
            sources.forEach(source -> rig.publish(Signal.class, source));
            Rig.Started recorder = rig.start("recorder", "every = 10s", RecorderComponent::new);
            long began = system.getProcessCpuTime();
            for (int second = 0; second < 3600; second += 2) {
                sources.forEach(source -> source.good(dice.nextInt(1000) / 10.0, EVERY));
                rig.advance(Duration.ofSeconds(2));
                if (second % 240 == 2) {
                    awaitTheDisk(rig);
                }
            }
            assertThat(rig.journal().take())
                    .noneMatch(recorded -> recorded.entry().event().equals(JournalEntry.LOST));
            recorder.stop();
            return (system.getProcessCpuTime() - began) / 1e9;
        }
    }

    /** The rig's minutes pass faster than any disk, whose queue would overflow. */
    private static void awaitTheDisk(Rig rig) {
        SignalHistory stored = new RecordingFiles().in(rig.home().panelData());
        await().pollInterval(Duration.ofMillis(20)).ignoreExceptions().until(() -> {
            var found = new AtomicInteger();
            stored.read(
                    "s0",
                    rig.time().now().minusSeconds(1),
                    rig.time().now(),
                    OptionalInt.empty(),
                    sample -> found.incrementAndGet());
            return found.get() > 0;
        });
    }

    private SampleBatch minutes(int first, int count, int signals) {
        Instant start = Instant.parse("2030-06-15T13:00:00Z").plus(Duration.ofMinutes(first));
        Map<String, List<RecordedSample>> samples = new HashMap<>();
        for (int signal = 0; signal < signals; signal++) {
            samples.put(
                    "s" + signal,
                    IntStream.rangeClosed(1, 6 * count)
                            .mapToObj(index -> noisy(start.plus(EVERY.multipliedBy(index))))
                            .toList());
        }
        return new SampleBatch(EVERY, samples);
    }

    private RecordedSample noisy(Instant time) {
        int tenths = 200 + dice.nextInt(700);
        var values = new RecordedSample.Numbers(
                tenths / 10.0, (tenths - 1 - dice.nextInt(9)) / 10.0, (tenths + dice.nextInt(9)) / 10.0);
        return new RecordedSample(time, Optional.of(values), Quality.GOOD, Optional.empty());
    }

    private static long bytesSentToTheDevice() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/io")).stream()
                .filter(line -> line.startsWith("write_bytes:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .sum();
    }
}
