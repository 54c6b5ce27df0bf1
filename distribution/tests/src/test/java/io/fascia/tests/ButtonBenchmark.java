package io.fascia.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a button's edge to the write's arrival at pymodbus, less the debounce, while 1,000 tags are polled. */
class ButtonBenchmark {
    private static final int TAGS = 1000;
    /** They take turns, since one row may act only twice a second. The odd ones pulse. */
    private static final int BUTTONS = 8;

    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 75;
    private static final Duration DEBOUNCE = Duration.ofMillis(20);

    /** The edge is made by a command, and so lies between that command's start and its end. */
    private record Press(long before, long after) {}

    @Test
    void aPressWhileAThousandTagsArePolled(@TempDir Path home) throws IOException {
        try (var panel = new Installation(home);
                var plc = new Plc("tcp", home)) {
            plc.start();
            plc.type("churn " + TAGS);
            configure(panel, plc).start("--simulate", "--allow-writes").awaitOk();
            long served = plc.served();
            long began = System.nanoTime();
            List<Press> presses = pressInTurn(panel);
            double polls = (plc.served() - served) * 1e9 / TAGS / (System.nanoTime() - began);
            assertThat(polls).as("polls a second").isGreaterThan(9);

            List<List<Long>> arrivals = new ArrayList<>();
            for (int button = 0; button < BUTTONS; button++) {
                arrivals.add(plc.askAll("rises " + button));
                assertThat(arrivals.get(button)).as("one write for each press").hasSize(WARM_UP_ROUNDS + ROUNDS);
            }
            report("set", 0, presses, arrivals);
            report("pulse", 1, presses, arrivals);
        }
    }

    private static Installation configure(Installation panel, Plc plc) throws IOException {
        List<String> tags = new ArrayList<>(List.of("name,table,address,scale,write"));
        IntStream.range(0, TAGS).forEach(tag -> tags.add("t" + tag + ",holding," + (100 + tag) + ",0.1,"));
        List<String> actions = new ArrayList<>(List.of("when,do"));
        for (int button = 0; button < BUTTONS; button++) {
            panel.save("fascia.sensor-b" + button + ".cfg", "gpio = " + button, "pull = up", "active = low");
            tags.add("c" + button + ",coil," + button + ",,yes");
            actions.add("b" + button + (button % 2 == 0 ? ",set c" + button + " 1" : ",pulse c" + button + " 200ms"));
        }
        return panel.save("tags.csv", tags.toArray(String[]::new))
                .save("actions.csv", actions.toArray(String[]::new))
                .save("fascia.actions-buttons.cfg", "list = actions.csv")
                .save("fascia.modbus-plc.cfg", plc.settings(), "tags = tags.csv", "poll = 100ms");
    }

    /** The pauses are random, so that the presses meet every phase of the poll. */
    private static List<Press> pressInTurn(Installation panel) {
        var dice = new Random(1);
        List<Press> presses = new ArrayList<>();
        for (int press = 0; press < BUTTONS * (WARM_UP_ROUNDS + ROUNDS); press++) {
            panel.ask("simulate", "input", "b" + (press + BUTTONS / 2) % BUTTONS, "gpio", "high")
                    .succeeded();
            long before = System.nanoTime();
            Outcome pressed = panel.ask("simulate", "input", "b" + press % BUTTONS, "gpio", "low");
            presses.add(new Press(before, System.nanoTime()));
            pressed.succeeded();
            LockSupport.parkNanos(Duration.ofMillis(65 + dice.nextInt(40)).toNanos());
        }
        return presses;
    }

    private static void report(String action, int parity, List<Press> presses, List<List<Long>> arrivals) {
        List<Long> longest = new ArrayList<>();
        List<Long> shortest = new ArrayList<>();
        for (int press = BUTTONS * WARM_UP_ROUNDS + parity; press < presses.size(); press += 2) {
            long arrival = arrivals.get(press % BUTTONS).get(press / BUTTONS) - DEBOUNCE.toNanos();
            longest.add(arrival - presses.get(press).before());
            shortest.add(arrival - presses.get(press).after());
        }
        Row.of(
                        "A button's `" + action + "` at the PLC, beside 1,000 tags",
                        "%.1f ms at the 99th percentile, median %.1f ms",
                        millis(longest, 0.99),
                        millis(longest, 0.5))
                .beside("%.1f and %.1f ms without the pressing command", millis(shortest, 0.99), millis(shortest, 0.5))
                .atMost(millis(longest, 0.99), 20, "20 ms");
    }

    private static double millis(List<Long> nanos, double share) {
        return nanos.stream().sorted().toList().get((int) Math.ceil(share * nanos.size()) - 1) / 1e6;
    }
}
