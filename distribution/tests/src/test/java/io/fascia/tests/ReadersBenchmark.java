package io.fascia.tests;

import static io.fascia.tests.Installation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What applications add to the start of a panel with many signals. Each is told only of the names that it uses. */
class ReadersBenchmark {
    private static final int TAGS = 10_000;
    private static final int MANY = 20;
    private static final int ROUNDS = 3;

    @TempDir
    Path folder;

    @Test
    void twentyThermometersBeside10000Tags() throws IOException {
        try (var plc = new Plc("tcp", folder)) {
            plc.start();
            double one = Double.MAX_VALUE;
            double many = Double.MAX_VALUE;
            for (int round = 0; round < ROUNDS; round++) {
                one = Math.min(one, secondsToStart(plc, 1, round));
                many = Math.min(many, secondsToStart(plc, MANY, round));
            }
            Row.of("Start of 20 thermometers beside 10,000 tags", "%.2f s: %.2f times", many, many / one)
                    .beside("%.2f s for one thermometer", one)
                    .atMost(many / one, 1.2, "1.2 times");
        }
    }

    /** From the launch until every thermometer shows its tag. Both panels have the same displays. */
    private double secondsToStart(Plc plc, int thermometers, int round) throws IOException {
        try (var panel = new Installation(folder.resolve(thermometers + "-" + round))) {
            Stream<String> tags =
                    IntStream.range(0, TAGS).mapToObj(tag -> "t%d,holding,%d,int16".formatted(tag, 100 + tag));
            panel.save(
                    "tags.csv",
                    Stream.concat(Stream.of("name,table,address,type"), tags).toArray(String[]::new));
            panel.save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv");
            for (int glass = 0; glass < MANY / 2; glass++) {
                panel.save(
                        "fascia.gn1621-lcd" + glass + ".cfg",
                        "glass = sonoff",
                        "cs = " + glass,
                        "wr = 20",
                        "data = 21");
            }
            for (int number = 0; number < thermometers; number++) {
                panel.save(
                        "fascia.thermometer-n" + number + ".cfg",
                        "display = lcd" + number / 2,
                        "row = " + number % 2,
                        "signal = t" + (TAGS - 1 - 500 * number));
            }
            long launched = System.nanoTime();
            panel.start("--simulate");
            eventually(() -> assertThat(panel.log().lines().filter(line -> line.contains(": ok: shows t")))
                    .hasSize(thermometers));
            return (System.nanoTime() - launched) / 1e9;
        }
    }
}
