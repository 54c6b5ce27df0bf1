package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Polls pymodbus on the loopback address every 100 ms. Every value is scaled, and has changed at every poll. */
class ModbusBenchmark {
    private static final Path POLLER =
            Archive.PROJECT.resolve("distribution/tests/src/test/resources/io/fascia/tests/poller.py");
    private static final int POLLS_A_SECOND = 10;
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final Duration WINDOW = Duration.ofSeconds(20);

    private record Load(double pollsPerSecond, double percentOfCore, long threads) {
        /** So that a run that falls behind does not look cheap. */
        double perPoll() {
            return percentOfCore / pollsPerSecond;
        }
    }

    @Test
    void aThousandTagsAndTenTimesAsMany(@TempDir Path folder) throws IOException {
        Load hundred = measure(100, folder.resolve("hundred"));
        Load thousand = measure(1000, folder.resolve("thousand"));
        Load tenThousand = measure(10_000, folder.resolve("ten-thousand"));

        Row.of("Modbus: polls of 1,000 tags", "%.2f a second", thousand.pollsPerSecond())
                .holds(thousand.pollsPerSecond() >= 0.99 * POLLS_A_SECOND, "10 a second, within 1%");
        compare("1,000", thousand, "100", hundred);
        compare("10,000", tenThousand, "1,000", thousand);

        Load decimal = measurePymodbus(10_000, "decimal", folder);
        Load binary = measurePymodbus(10_000, "binary", folder);
        String format = "%.1f%% of a core at %.1f polls a second";
        Row.of("Modbus: 10,000 tags beside pymodbus", format, tenThousand.percentOfCore(), tenThousand.pollsPerSecond())
                .beside(
                        format + ": pymodbus, scaling in decimal; %.1f%% at %.1f in binary",
                        decimal.percentOfCore(),
                        decimal.pollsPerSecond(),
                        binary.percentOfCore(),
                        binary.pollsPerSecond())
                .atMost(tenThousand.perPoll() / decimal.perPoll(), 0.5, "half the CPU");
    }

    private static void compare(String many, Load more, String few, Load less) {
        double ratio = more.perPoll() / less.perPoll();
        String format = "%.1f%% of a core at %.1f polls a second, %d threads";
        Row.of(
                        "Modbus: the runtime with " + many + " tags",
                        format,
                        more.percentOfCore(),
                        more.pollsPerSecond(),
                        more.threads())
                .beside(format + ": " + few + " tags", less.percentOfCore(), less.pollsPerSecond(), less.threads())
                .atMost(ratio, 10, "10 times the CPU");
    }

    private static Load measure(int tags, Path home) throws IOException {
        try (var panel = new Installation(home);
                var plc = new Plc("tcp", home)) {
            plc.start();
            plc.type("churn " + tags);
            Stream<String> rows =
                    IntStream.range(0, tags).mapToObj(index -> "t" + index + ",holding," + (100 + index) + ",0.1");
            panel.save(
                            "tags.csv",
                            Stream.concat(Stream.of("name,table,address,scale"), rows)
                                    .toArray(String[]::new))
                    .save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv", "poll = 100ms")
                    .simulate();
            Load load = watch(panel.runtime(), plc, tags);
            assertThat(panel.status().getAsJsonArray("signals"))
                    .hasSize(tags)
                    .allMatch(signal -> signal.getAsJsonObject()
                            .get("quality")
                            .getAsString()
                            .equals("good"));
            return load;
        }
    }

    private static Load measurePymodbus(int tags, String arithmetic, Path folder) throws IOException {
        try (var plc = new Plc("tcp", folder)) {
            plc.start();
            plc.type("churn " + tags);
            Process client = new ProcessBuilder(
                            "/usr/bin/python3",
                            POLLER.toString(),
                            Integer.toString(plc.port()),
                            Integer.toString(tags),
                            arithmetic)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            try {
                return watch(client, plc, tags);
            } finally {
                client.destroyForcibly();
            }
        }
    }

    private static Load watch(Process client, Plc plc, int tags) throws IOException {
        pass(WARM_UP);
        long served = plc.served();
        long began = System.nanoTime();
        Duration cpu = cpu(client);
        pass(WINDOW);
        double polls = (double) (plc.served() - served) / tags;
        double nanos = System.nanoTime() - began;
        return new Load(polls / (nanos / 1e9), 100.0 * cpu(client).minus(cpu).toNanos() / nanos, threads(client));
    }

    private static Duration cpu(Process process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private static long threads(Process process) throws IOException {
        try (Stream<Path> tasks = Files.list(Path.of("/proc/" + process.pid() + "/task"))) {
            return tasks.count();
        }
    }

    private static void pass(Duration time) {
        await().pollDelay(time).atMost(time.multipliedBy(2)).until(() -> true);
    }
}
