package io.fascia.tests.opcua;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.fascia.tests.Installation;
import io.fascia.tests.Memory;
import io.fascia.tests.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Subscribes to asyncua on the loopback address. Every value is scaled, and changes ten times a second. */
class OpcUaBenchmark {
    private static final int TAGS = 1000;
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final Duration WINDOW = Duration.ofSeconds(15);
    private static final String LINK = "fascia.opcua-plc.cfg";

    /** A server that falls behind must not make its client look cheap, so the cost is compared for each change. */
    private record Load(double changesPerSecond, double percentOfCore) {
        double perChange() {
            return percentOfCore / changesPerSecond;
        }
    }

    @Test
    void aThousandValuesBesideAsyncuasClient(@TempDir Path home) throws IOException {
        try (var plc = new Asyncua("plain", home);
                var panel = new Installation(home)) {
            plc.start(0);
            plc.ask("churn " + TAGS);
            panel.start("--simulate").awaitOk();
            double without = Memory.megabytes(panel.runtime(), "VmRSS");
            saveTags(panel, 1).save(LINK, plc.url(), "security = none", "tags = tags.csv");
            awaitGood(panel, 1);
            pass(WARM_UP);
            double withOne = Memory.megabytes(panel.runtime(), "VmRSS");
            awaitGood(saveTags(panel, TAGS), TAGS);
            Load ours = watch(panel.runtime(), plc);
            awaitGood(panel, TAGS);
            Row.of(
                            "OPC UA: resident memory added",
                            "%.0f MB with 1 tag, %.0f MB with 1,000",
                            withOne - without,
                            Memory.megabytes(panel.runtime(), "VmRSS") - without)
                    .beside("%.0f MB with no link", without)
                    .note();
            timeAFreeze(panel, plc);
            panel.stop();

            Load theirs = watchAsyncuasClient(plc);
            String format = "%.1f%% of a core at %.1f changes a second";
            Row.of("OPC UA: the runtime with 1,000 values", format, ours.percentOfCore(), ours.changesPerSecond())
                    .beside(format + ": asyncua's client", theirs.percentOfCore(), theirs.changesPerSecond())
                    .atMost(ours.perChange() / theirs.perChange(), 1, "less CPU");
        }
    }

    private static void timeAFreeze(Installation panel, Asyncua plc) {
        plc.signal("STOP");
        double gone = secondsUntilGood(panel, 0);
        pass(Duration.ofSeconds(20));
        plc.signal("CONT");
        double back = secondsUntilGood(panel, TAGS);
        Row.of("OPC UA: a frozen server's values", "gone after %.1f s, back %.1f s after it", gone, back)
                .holds(gone <= 10 && back <= 20, "10 s and 20 s");
    }

    private static Load watchAsyncuasClient(Asyncua plc) throws IOException {
        Process client = Asyncua.script("subscriber.py", plc.port(), TAGS)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            Load load = watch(client, plc);
            client.outputWriter().write("\n");
            client.outputWriter().flush();
            assertThat(client.inputReader().readLine())
                    .as("how many values it has")
                    .startsWith(TAGS + " ");
            return load;
        } finally {
            client.destroyForcibly();
        }
    }

    private static Installation saveTags(Installation panel, int count) throws IOException {
        Stream<String> rows =
                IntStream.range(0, count).mapToObj(index -> "t" + index + ",nsu=urn:plant;s=t" + index + ",0.1");
        return panel.save(
                "tags.csv", Stream.concat(Stream.of("name,node,scale"), rows).toArray(String[]::new));
    }

    private static double secondsUntilGood(Installation panel, int count) {
        long began = System.nanoTime();
        awaitGood(panel, count);
        return (System.nanoTime() - began) / 1e9;
    }

    private static void awaitGood(Installation panel, int count) {
        eventually(() -> assertThat(panel.ask("status")
                        .out()
                        .lines()
                        .filter(line -> line.matches("t[0-9]+ .* good.*"))
                        .count())
                .isEqualTo(count));
    }

    private static Load watch(Process client, Asyncua plc) throws IOException {
        pass(WARM_UP);
        long changes = Long.parseLong(plc.ask("changes"));
        long began = System.nanoTime();
        Duration cpu = client.info().totalCpuDuration().orElseThrow();
        pass(WINDOW);
        changes = Long.parseLong(plc.ask("changes")) - changes;
        double nanos = System.nanoTime() - began;
        return new Load(
                changes / (nanos / 1e9),
                100 * client.info().totalCpuDuration().orElseThrow().minus(cpu).toNanos() / nanos);
    }

    private static void pass(Duration time) {
        await().pollDelay(time).atMost(time.multipliedBy(2)).until(() -> true);
    }
}
